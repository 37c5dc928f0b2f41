import { expect, test } from 'vitest';
import { javaTest, plan, threadGroup } from '../support/jmx.ts';
import { withMark } from '../support/saved-text.ts';
import { loadTest, workspace } from './support/harness.ts';
import { testSavedFiles } from './support/saved-files.ts';

const PLAN = plan(threadGroup({}, javaTest('Checkout'), javaTest('${__P(city,none)}')));
const yaml = (spec) => loadTest({ plan: { path: 'p.jmx' }, ...spec });

testSavedFiles('Native');

test.each([
  ['UTF-16', (text) => withMark(text.replaceAll('\n', '\r\n'), 'utf-16le'), []],
  ['a code page', (text) => Buffer.from(text, 'latin1'), ['t.yaml', 'a.properties']],
])('a LoadTest and its property file in %s', async (_, save, warned) => {
  const { kubemeter } = workspace({
    'p.jmx': PLAN,
    'a.properties': save('city=Köln\n'),
    't.yaml': save(yaml({ propertyFiles: ['a.properties'], thresholds: [{ label: 'Köln', expect: 'samples > 0' }] })),
  });
  const { code, stderr } = await kubemeter('run', 't.yaml');
  expect(code, stderr).toBe(0);
  expect(stderr.match(/[\w.]+(?=:\d+.*Windows-1252)/g) ?? []).toEqual(warned);
});

test('a LoadTest whose lines end in CR', async () => {
  const lines = [
    'apiVersion: kubemeter.dev/v1alpha1',
    'kind: LoadTest',
    'metadata: {name: a}',
    'spec:',
    '  plan: {path: p.jmx}',
  ];
  const { stdout } = await workspace({ 'p.jmx': PLAN, 't.yaml': lines.join('\r') }).kubemeter('check', 't.yaml');
  expect(stdout).toBe('t.yaml: ok\n');
});

test('YAML that does not parse names the invisible cause', async () => {
  const files = { 'a.yaml': 'kind:\u00a0LoadTest\nspec: {}\n', 'b.yaml': Buffer.from('kind: "\x95\\\x83"', 'latin1') };
  const { stdout } = await workspace(files).kubemeter('check', 'a.yaml', 'b.yaml');
  expect(stdout).toMatch(/a\.yaml:1: .*no-break space.*b\.yaml:1: .*Windows-1252/s);
});

test('check suggests what a mistyped field, value or threshold means', async () => {
  const cases = [
    [yaml({ replica: 2 }), 'error', 'replicas'],
    [yaml({ thresholds: [{ expect: 'p95 < 1s' }, { expect: 'p95 < 1s', lable: 'a' }] }), 'error', 'label'],
    [yaml({ path: 'p.jmx' }), 'error', 'spec.plan.path'],
    [yaml({}).replace('"spec"', '"thresholds": [], "spec"'), 'error', 'spec.thresholds'],
    [yaml({ engine: 'Jmeter' }), 'error', 'JMeter'],
    [yaml({}).replace('LoadTest', 'Loadtest'), 'error', 'LoadTest'],
    [yaml({ thresholds: [{ expect: 'errorrate < 1%' }] }), 'error', 'errorRate'],
    [yaml({ thresholds: [{ expect: 'p59 < 3s' }] }), 'warning', 'p95'],
    [yaml({ thresholds: [{ expect: 'p95 < 3s', label: 'Chekout' }] }), 'warning', 'Checkout'],
  ];
  const files = Object.fromEntries(cases.map(([text], index) => [`${index}.yaml`, text]));
  const { stdout } = await workspace({ 'p.jmx': PLAN, ...files }).kubemeter('check', '--json', ...Object.keys(files));
  expect(JSON.parse(stdout).map(({ problems }) => problems)).toMatchObject(
    cases.map(([, severity, meant]) => [{ severity, message: expect.stringContaining(`Did you mean "${meant}"?`) }]),
  );
});

test('run suggests a figure before any load, and a label before and after it', async () => {
  const { kubemeter } = workspace({ 'p.jmx': PLAN });
  const refused = await kubemeter('run', 'p.jmx', '--threshold', 'troughput > 1');
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('Did you mean "throughput"?') });

  const { code, stdout, stderr } = await kubemeter('run', 'p.jmx', '--json', '--threshold', 'checkout: max < 9m');
  expect([code, stderr]).toEqual([1, expect.stringMatching(/Did you mean "Checkout"\?.*Running/s)]);
  expect(JSON.parse(stdout)).toMatchObject({
    message: expect.stringContaining('Did you mean "Checkout"?'),
    thresholds: [{ similarLabel: 'Checkout', passed: false }],
  });
});
