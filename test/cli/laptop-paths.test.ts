import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { javaTest, plan, threadGroup } from '../support/jmx.ts';
import { dataSet, LAPTOP_FILES, LAPTOP_LABELS } from '../support/laptop-plan.ts';
import { dataObject, loadTest, workspace } from './support/harness.ts';
import { labelsIn, testLaptopPaths } from './support/laptop-paths.ts';

testLaptopPaths('Native');

test('init packs files from subfolders, and the plan finds them in a ConfigMap that has none', async () => {
  const space = workspace(LAPTOP_FILES);
  expect((await space.kubemeter('init', 'plan.jmx')).code).toBe(0);
  const { files } = parse(space.read('kustomization.yaml')).configMapGenerator[0];
  expect(files.toSorted()).toEqual(
    Object.keys(LAPTOP_FILES)
      .filter((name) => !name.includes('/test/'))
      .sort(),
  );

  const data = Object.fromEntries(files.map((path) => [basename(path), space.read(path)]));
  const yaml = loadTest(
    { plan: { configMap: { name: 'p' }, path: 'plan.jmx' } },
    dataObject('ConfigMap', 'p', { data }),
  );
  const flat = workspace({ 'test.yaml': yaml });
  await flat.kubemeter('run', 'test.yaml', '--out', 'out');
  expect(labelsIn(flat)).toEqual(LAPTOP_LABELS);
});

test('check searches no further than the folder of a plan that is in no repository', async () => {
  const jmx = plan(threadGroup({}, dataSet('C:\\users.csv'), javaTest('one')));
  const files = { 'a/p.jmx': jmx, 'b/p.jmx': jmx, 'b/1/users.csv': 'x', 'b/2/users.csv': 'x', 'users.csv': 'x' };
  const { code, stdout } = await workspace(files).kubemeter('check', '--json', 'a/p.jmx', 'b/p.jmx');
  const codes = JSON.parse(stdout).map(({ problems }) => problems.map((problem) => problem.code));
  expect([code, codes]).toEqual([2, [['missing-file'], ['ambiguous-file']]]);
});
