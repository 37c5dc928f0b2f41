import { expect, test } from 'vitest';
import { loop, parallel, when } from '../support/controller-jmx.ts';
import { javaTest, plan, threadGroup } from '../support/jmx.ts';
import { jdbcUpdate } from '../support/jvm-jmx.ts';
import { regex } from '../support/reader-jmx.ts';
import { testDebug } from './support/debug.ts';
import { eventually, startTarget, workspace } from './support/harness.ts';

testDebug('Native');

test.each([
  [plan(threadGroup({}, javaTest('a'))), ['--group', 'users'], 2, 'is named "users". Give one of: "Users".'],
  [plan(threadGroup({}, javaTest('a'))), ['--max-samples', '0'], 2, 'Give a whole number from 1.'],
  [plan(threadGroup({}, jdbcUpdate('Insert', 'select 1'))), [], 2, 'put its bin folder on PATH or set JMETER_HOME'],
  ['<html/>', [], 2, 'not a whole JMeter plan'],
  [plan(threadGroup({}, loop('Loop', -1, when('false', javaTest('a'))))), [], 3, 'The plan took no sample.'],
  [plan(threadGroup({}, javaTest('a'))), ['--label', 'b'], 0, 'No label holds'],
])('case %# ends with its reason', async (jmx, args, code, text) => {
  const ended = await workspace({ 'p.jmx': jmx }).kubemeter('debug', 'p.jmx', ...args);
  expect(ended).toMatchObject({ code, stderr: expect.stringContaining(text) });
});

test('parallel branches each keep their own variables', async () => {
  const branch = (name) => javaTest(name, { ResultData: name, Sleep_Time: 5 }, regex('(.+)', { refname: name }));
  const jmx = plan(threadGroup({}, parallel('Both', {}, branch('left'), branch('right'))));
  const { stdout } = await workspace({ 'p.jmx': jmx }).kubemeter('debug', 'p.jmx', '--json');
  const samples = JSON.parse(stdout).entries.filter(({ kind }) => kind === 'sample');
  const seen = samples.map(({ label, element, after }) => `${label} ${element.name} ${after[0].name}`);
  expect(seen.sort()).toEqual(['left left left', 'right right right']);
});

test('Ctrl-C shows the request that hangs', async () => {
  const { paths, planFor } = await startTarget();
  const { ended, pressCtrlC } = workspace({ 'p.jmx': planFor('/hang') }).start(['debug', 'p.jmx']);
  await eventually(() => expect(paths).toHaveLength(1));
  pressCtrlC();
  expect(await ended).toMatchObject({ code: 3, stdout: expect.stringMatching(/> GET .*\/hang/) });
});
