import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { fragment, include, loop, moduleAt, when } from '../support/controller-jmx.ts';
import { element, javaTest, plan, threadGroup } from '../support/jmx.ts';
import { loadTest, workspace } from './support/harness.ts';

const tree = element('ResultCollector', 'Tree', { guiclass: 'ViewResultsFullVisualizer' });
const problemsOf = ({ stdout }) => JSON.parse(stdout)[0].problems;

test('advice fails only with --strict, unless its code is ignored', async () => {
  const { kubemeter } = workspace({ 'p.jmx': plan(threadGroup({}, javaTest('Pay'), tree)) });
  const check = (...args) => kubemeter('check', 'p.jmx', ...args);
  expect(await check()).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^info: p.jmx:5: "Tree".*\[heavy-listener\]/),
  });
  expect(await check('--strict')).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('fails --strict, 1 finding'),
  });
  expect(await check('--strict', '--ignore', 'never-ends,heavy-listener')).toMatchObject({
    code: 0,
    stdout: 'p.jmx: ok\n',
  });
  expect(await check('--ignore', 'heavy-listeners')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean'),
  });
  expect(await check('--threshold', 'p95 <')).toMatchObject({ code: 2, stdout: '' });
});

test('overrides and thresholds come from the LoadTest, with their lines, and from the flags', async () => {
  const yaml = loadTest({
    plan: { path: 'p.jmx' },
    properties: { thread: 2 },
    liveProperties: { rate: 1 },
    thresholds: [{ label: 'pay', expect: 'p95 < 1s' }],
    timeout: '1m',
  });
  const jmx = plan(threadGroup({ users: '${__P(threads,1)}', loops: -1 }, javaTest('Pay')));
  const { kubemeter } = workspace({ 't.yaml': yaml, 'p.jmx': jmx });
  const lineOf = (text) => yaml.split('\n').findIndex((line) => line.includes(text)) + 1;
  const found = problemsOf(await kubemeter('check', 't.yaml', '--json', '-Jhost=a', '--threshold', 'Cart: p95 < 1s'));
  expect(found.map(({ code, line }) => [code, line])).toEqual([
    ['unknown-threshold-label', 0],
    ['unused-override', 0],
    ['unused-override', lineOf('"thread"')],
    ['unused-override', lineOf('"rate"')],
    ['unknown-threshold-label', lineOf('"label"')],
  ]);
});

test('the examples and an imported plan pass --strict', async () => {
  const { kubemeter } = workspace({ 'call.txt': "curl http://localhost:1/cart -H 'Cookie: a=b' -d item=1" });
  expect(await kubemeter('import', 'call.txt', '-o', 'p.jmx')).toMatchObject({ code: 0 });
  const examples = ['shop/shop.jmx', 'shop/loadtest.yaml', 'gitops/load-test/smoke.jmx'];
  const { code, stdout } = await kubemeter(
    'check',
    '--strict',
    'p.jmx',
    ...examples.map((path) => resolve('examples', path)),
  );
  expect(code, stdout).toBe(0);
});

test('the GitOps example passes --strict, with the ConfigMaps that kustomize gives it', async () => {
  const read = (name) => readFileSync(resolve('examples/gitops/load-test', name), 'utf8');
  const configMap = (name, data) => JSON.stringify({ apiVersion: 'v1', kind: 'ConfigMap', metadata: { name }, data });
  const maps = [
    configMap('smoke-plan', { 'smoke.jmx': read('smoke.jmx') }),
    configMap('smoke-settings', { host: 'shop' }),
  ];
  const { kubemeter } = workspace({ 't.yaml': [read('loadtest.yaml'), ...maps].join('\n---\n') });
  expect(await kubemeter('check', '--strict', 't.yaml')).toMatchObject({ code: 0, stdout: 't.yaml: ok\n' });
});

const rows = (filename = 'absent.csv') => element('CSVDataSet', 'Rows', { filename, variableNames: 'a' });
const part = element('TestFragmentController', 'Part', {}, include('absent.jmx'));

test.for([
  ['a group with no users', 'warning', threadGroup({ users: '${__P(users,0)}' }, rows())],
  ['a group with users', 'error', threadGroup({ users: '${__P(users,1)}' }, rows())],
  ['an If that is off', 'warning', threadGroup({}, when('${__P(on,false)}', rows()))],
  ['an If that is on', 'error', threadGroup({}, when('${__P(on,true)}', rows()))],
  ['a loop of no turns', 'warning', threadGroup({}, loop('Never', 0, rows()))],
  ['an unused fragment', 'warning', part + threadGroup({})],
  ['a used fragment', 'error', part + threadGroup({}, moduleAt('Part'))],
  ['a used, disabled fragment', 'error', fragment('Part', rows()) + threadGroup({}, moduleAt('Part'))],
])('a file that is missing in %s is one %s', async ([, severity, content]) => {
  const found = problemsOf(await workspace({ 'p.jmx': plan(content) }).kubemeter('check', 'p.jmx', '--json'));
  expect(found).toMatchObject([{ code: 'missing-file', severity }]);
});

test('a file that is missing for want of a property says so, and cannot be ignored', async () => {
  const { kubemeter } = workspace({ 'p.jmx': plan(threadGroup({}, rows('${__P(rows)}'))) });
  expect(problemsOf(await kubemeter('check', 'p.jmx', '--json', '--ignore', 'missing-file'))).toMatchObject([
    { severity: 'error', message: expect.stringContaining('the property "rows" has no value') },
  ]);
});

test("a file that lies above the plan's source is named", async () => {
  const { kubemeter } = workspace({
    'top/plans/p.jmx': plan(threadGroup({}, rows('data/a.csv'))),
    'top/data/a.csv': '1',
  });
  expect(problemsOf(await kubemeter('check', 'top/plans/p.jmx', '--json'))).toMatchObject([
    { severity: 'error', message: expect.stringContaining('If you mean ../data/a.csv') },
  ]);
});

test('a data file in the working folder is found, as JMeter finds it', async () => {
  const jmx = plan(threadGroup({}, rows('data/a.csv'), javaTest('Row ${a}')));
  const { kubemeter } = workspace({ 'plans/p.jmx': jmx, 'data/a.csv': 'one' });
  expect(await kubemeter('check', '--strict', 'plans/p.jmx')).toMatchObject({ code: 0 });
  expect(await kubemeter('run', 'plans/p.jmx')).toMatchObject({ code: 0, stdout: expect.stringContaining('Row one') });
});
