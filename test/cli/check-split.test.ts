import { expect, test } from 'vitest';
import { element, javaTest, plan, threadGroup } from '../support/jmx.ts';
import { syncTimer } from '../support/shape-jmx.ts';
import { loadTest, workspace } from './support/harness.ts';

const rows = element('CSVDataSet', 'Rows', { filename: 'users.csv', variableNames: 'user' });
const jmx = plan(threadGroup({ users: 4 }, rows, javaTest('a', {}, syncTimer(4))));

test.each([
  [{ distribution: 'Split', replicas: 2 }, ['split-per-runner', 'split-would-hang']],
  [{ splitFiles: ['users.csv'], replicas: 3 }, ['split-file-short']],
  [{ splitFiles: ['absent.csv'], replicas: 2 }, ['split-file-missing']],
  [{ splitFiles: ['users.csv'], replicas: 2 }, []],
  [{ distribution: 'Split', replicas: 1 }, []],
])('check finds what a run of %j would', async (spec, codes) => {
  const yaml = loadTest({ plan: { path: 'p.jmx' }, ...spec });
  const { kubemeter } = workspace({ 'p.jmx': jmx, 'users.csv': 'ann\nbob\n', 't.yaml': yaml });
  const { code, stdout } = await kubemeter('check', 't.yaml', '--json');
  const found = JSON.parse(stdout)[0].problems.filter((problem) => problem.code.startsWith('split-'));
  expect([code, found.map((problem) => problem.code)]).toEqual([codes.length > 0 ? 2 : 0, codes]);
  if (codes.length === 0) return;
  const { stderr } = await kubemeter('run', 't.yaml');
  for (const { message } of found) expect(stderr).toContain(message);
});
