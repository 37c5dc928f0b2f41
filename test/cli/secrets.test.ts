import { expect, test } from 'vitest';
import { element, javaTest, plan, threadGroup } from '../support/jmx.ts';
import { TELLTALE } from '../support/secret-plan.ts';
import { serveFile } from '../support/sources.ts';
import { dataObject, loadTest, workspace } from './support/harness.ts';
import { LOGIN, testSecrets } from './support/secrets.ts';

testSecrets('Native');

test("the credentials of the plan's source are masked, and a ConfigMap's values are not", async () => {
  const url = await serveFile(plan(threadGroup({}, javaTest('${__P(same)} ${__P(other)}'))));
  const spec = {
    plan: { url: { ...url, secretRef: { name: 'source' } } },
    propertiesFrom: [{ configMapRef: { name: 'open' } }],
  };
  const objects = [
    dataObject('Secret', 'source', { stringData: { password: TELLTALE } }),
    dataObject('ConfigMap', 'open', { data: { same: TELLTALE, other: 'for everyone' } }),
  ];
  const { stdout } = await workspace({ 'test.yaml': loadTest(spec, ...objects) }).kubemeter(
    'run',
    'test.yaml',
    '--json',
  );
  expect(JSON.parse(stdout).labels).toMatchObject([{ label: '[secret:password] for everyone' }]);
});

test.for(['run', 'check'])("%s masks a Secret's value in the plan's problems", async (command) => {
  const data = element('CSVDataSet', 'Data', { filename: '${__P(password)}.csv', variableNames: 'a' });
  const spec = { plan: { path: 'p.jmx' }, propertiesFrom: [{ secretRef: { name: 'login' } }] };
  const files = { 'p.jmx': plan(threadGroup({}, data, javaTest('Work'))), 'test.yaml': loadTest(spec, LOGIN) };
  const { code, stdout, stderr } = await workspace(files).kubemeter(command, 'test.yaml', '--json');
  expect(code).toBe(2);
  expect(stdout).toContain('[secret:password].csv');
  expect(stdout + stderr).not.toContain(TELLTALE);
});

test.for(['*', '>', '|', '"', '@', '{', '!'])(
  'a password that starts with %s and breaks the YAML is not quoted',
  async (first) => {
    const files = { 'test.yaml': `kind: Secret\nstringData:\n  password: ${first}${TELLTALE}\n` };
    const { code, stdout, stderr } = await workspace(files).kubemeter('run', 'test.yaml');
    expect(code).toBe(2);
    expect(stdout + stderr).not.toContain(TELLTALE);
  },
);
