import { expect } from 'vitest';
import { runPlan } from '../../test/support/run-plan.ts';
import { testReplays } from './testing/replays.ts';

testReplays(async ({ jmx, files }, properties) => {
  const { samples, problems } = await runPlan(jmx, { files: Object.fromEntries(files), properties });
  expect(problems).toEqual([]);
  return samples.filter(({ success }) => !success).length;
});
