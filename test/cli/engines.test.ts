import { expect, test } from 'vitest';
import { element, plan, threadGroup } from '../support/jmx.ts';
import { jdbcUpdate } from '../support/jvm-jmx.ts';
import { loadTest, workspace } from './support/harness.ts';

const jdbcPlan = (...children) => plan(threadGroup({}, jdbcUpdate('Insert', 'select 1', ...children)));
const files = { 'p.jmx': jdbcPlan(), 'native.yaml': loadTest({ plan: { path: 'p.jmx' }, engine: 'Native' }) };

test.each([
  [['p.jmx'], 0, 'info', 'The plan runs on JMeter.'],
  [['p.jmx', '--engine', 'native'], 2, 'error', 'Set the engine to Auto or JMeter'],
  [['native.yaml'], 2, 'error', 'Set the engine to Auto or JMeter'],
  [['native.yaml', '--engine', 'Auto'], 0, 'info', 'The plan runs on JMeter.'],
])('check %j exits with %i', async (args, exitCode, severity, text) => {
  const { code, stdout } = await workspace(files).kubemeter('check', '--json', ...args);
  const problems = [{ severity, element: 'Insert', message: expect.stringContaining(text) }];
  expect([code, JSON.parse(stdout)]).toMatchObject([exitCode, [{ engine: 'JMeter', problems }]]);
});

test('a missing file is refused on JMeter too, even below an element that only JMeter has', async () => {
  const data = element('CSVDataSet', 'Data', { filename: 'absent.csv' });
  const { code, stderr } = await workspace({ 'p.jmx': jdbcPlan(data) }).kubemeter('run', 'p.jmx');
  expect([code, stderr]).toEqual([2, expect.stringContaining('"absent.csv" cannot be read')]);
});

test.each([
  [{ JMETER_HOME: '', PATH: '' }, /"Insert": This element needs JMeter.*on PATH or set JMETER_HOME/],
  [{ JMETER_HOME: '.' }, /JMETER_HOME \(\.\) has no bin\/ApacheJMeter\.jar/],
])('with %j, it says how to get JMeter', async (environment, message) => {
  const { kubemeter } = workspace(files, environment);
  expect(await kubemeter('run', 'p.jmx')).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(await kubemeter('-n', '-t', 'p.jmx')).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
});

test.each([
  ['run', 'Auto', jdbcPlan()],
  ['check', 'Auto', jdbcPlan()],
  ['run', 'JMeter', plan(threadGroup({}))],
])('%s refuses a corrected threshold where the engine %s means JMeter', async (command, engine, inline) => {
  const yaml = loadTest({ plan: { inline }, engine, thresholds: [{ expect: 'corrected.p99 < 1s' }] });
  const { code, stdout, stderr } = await workspace({ 't.yaml': yaml }).kubemeter(command, 't.yaml');
  expect([code, stdout + stderr]).toEqual([2, expect.stringMatching(/"corrected.p99 < 1s".*threshold-needs-native/)]);
});
