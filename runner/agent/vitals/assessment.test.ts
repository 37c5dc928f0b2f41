import { expect, test } from 'vitest';
import { conditionsFor } from '../../../crds/conditions.ts';
import { judgeSaturation } from '../../../results/figures/saturation.ts';
import { Assessment, START_UP_MS } from './assessment.ts';

const idle = { ms: 2000, cpu: 0.02, cpuLimit: 2, eventLoopUse: 0.03, eventLoopLag: 0.1 };
const busy = { ...idle, cpu: 1, eventLoopUse: 0.99 };
const behind = { samples: 300, late: 50, unsent: 200 };

function vitalsOf(readings, pacing?) {
  const assessment = new Assessment(START_UP_MS.Native);
  for (const reading of [busy, busy, ...readings]) assessment.add(reading, pacing);
  return assessment.vitals();
}

test('nothing is said during start-up', () => {
  expect(judgeSaturation([vitalsOf([])])).toBeUndefined();
});

test.for([
  ['a slow start', [busy, idle, idle]],
  ['one long freeze', [idle, { ...busy, ms: 20_000 }, idle]],
  ['scattered hiccups', [busy, busy, idle, busy, busy, idle]],
  ['an idle runner that wakes late', Array(5).fill({ ...idle, eventLoopLag: 60 })],
  ['a quota that others spend', Array(5).fill({ ...idle, throttled: 1 })],
])('%s is no saturation', ([, readings]) => {
  expect(judgeSaturation([vitalsOf(readings)])).toMatchObject({ saturated: false, reason: 'RunnersKeptUp' });
});

test.for([
  ['CpuThrottled', { ...busy, cpu: 0.1, cpuLimit: 0.1, throttled: 0.9 }],
  ['CpuExhausted', { ms: 2000, cpu: 1.9, cpuLimit: 2 }],
  ['EventLoopBusy', busy],
  ['EventLoopLag', { ...idle, eventLoopUse: 0.4, eventLoopLag: 50 }],
])('%s is raised when it lasts, and stays', ([reason, reading]) => {
  const saturation = judgeSaturation([vitalsOf([idle]), vitalsOf([reading, reading, reading, idle])]);
  expect(saturation).toMatchObject({ saturated: true, reason, replicasNeeded: 3 });
  expect(saturation.message).toMatch(/^Runner 1 .* for 6s, .* at least 3 replicas/);
  const conditions = conditionsFor(
    { phase: 'Passed', reason: 'Completed', message: '', saturation },
    { generation: 1, now: 0 },
  );
  expect(conditions.at(-1)).toMatchObject({ type: 'Saturated', status: 'True', reason, message: saturation.message });
});

test('the replicas follow from the load that was asked for', () => {
  const vitals = vitalsOf([busy, busy, busy], behind);
  expect(judgeSaturation([vitals, vitals]).replicasNeeded).toBe(9);
});

test("missed pacing on an idle runner is not the runner's fault", () => {
  const saturation = judgeSaturation([vitalsOf([idle, idle, idle], behind)]);
  expect(saturation).toMatchObject({ saturated: false, reason: 'PacingMissed' });
  expect(saturation.message).toMatch(/^83% .* too few users/);
});

test('the target is not blamed while the runner is under suspicion, nor on a first reading', () => {
  expect(vitalsOf([busy, busy], behind).missedPacing).toBe(0);
  expect(judgeSaturation([vitalsOf([idle], behind)]).reason).toBe('RunnersKeptUp');
});
