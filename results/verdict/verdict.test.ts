import { expect, test } from 'vitest';
import { decideVerdict } from './verdict.ts';

const held = { expect: 'p95 < 1s', actual: 20, passed: true };
const missed = { expect: 'max < 10', label: 'Pay', actual: 20, passed: false };
const unmeasured = { expect: 'max < 10', label: 'Pya', passed: false };
const fault = { reason: 'RunnerLost', message: 'Runner 1 was lost.' };

test.each([
  [{ summary: { samples: 10, errors: 9 } }, 'Passed', 'Completed', '9 of 10 samples failed'],
  [{ summary: { samples: 10, errors: 10 } }, 'Failed', 'AllSamplesFailed', '10 of 10'],
  [{ summary: { samples: 0, errors: 0 } }, 'Errored', 'NoSamples', 'without a sample'],
  [{ thresholds: [held, held] }, 'Passed', 'ThresholdsMet', 'All 2 thresholds hold; 0 of 10 samples failed'],
  [{ thresholds: [held, missed] }, 'Failed', 'ThresholdMissed', 'Missed max < 10 for "Pay" (was 20)'],
  [
    { thresholds: [{ expect: 'errorRate < 1%', actual: 0.034, passed: false }] },
    'Failed',
    'ThresholdMissed',
    'Missed errorRate < 1% (was 3.4%)',
  ],
  [{ thresholds: [unmeasured] }, 'Failed', 'ThresholdMissed', 'no samples have this label'],
  [{ thresholds: [held], stopped: true }, 'Stopped', 'Stopped', 'The figures are partial'],
  [{ thresholds: [held], stopped: true, fault }, 'Errored', 'RunnerLost', 'lost. The figures are partial'],
])('%j is %s', (evidence, phase, reason, message) => {
  const verdict = decideVerdict({ summary: { samples: 10, errors: 0 }, thresholds: [], stopped: false, ...evidence });
  expect(verdict).toEqual({ phase, reason, message: expect.stringContaining(message) });
});
