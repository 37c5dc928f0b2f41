import { expect, test } from 'vitest';
import { capacityBetween, replicasFor } from './sizing.ts';

// The warm-up used a whole core for few samples. The 6 seconds after it took 3 seconds of CPU.
const first = { samples: 5000, seconds: 2, cpu: 1, cpuLimit: 8 };
const last = { samples: 125_000, seconds: 8, cpu: 0.625, cpuLimit: 8 };

test('the top rate is by CPU time, for one core, without the warm-up', () => {
  expect(capacityBetween(first, last)).toEqual({
    seconds: 6,
    measuredSamples: 120_000,
    rate: 20_000,
    cpu: 0.5,
    cores: 1,
    topRate: 40_000,
    advisedRate: 28_000,
  });
});

test('a CPU limit below one core lowers the top rate', () => {
  expect(capacityBetween(first, { ...last, cpuLimit: 0.5 })).toMatchObject({ cores: 0.5, topRate: 20_000 });
});

test.each([
  [0.5, 1],
  [28_000, 1],
  [28_001, 2],
  [1_000_000, 36],
])('%d a second need %d replicas', (rate, replicas) => {
  expect(replicasFor(rate, capacityBetween(first, last))).toBe(replicas);
});
