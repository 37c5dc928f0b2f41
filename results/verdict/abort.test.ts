import { expect, test } from 'vitest';
import { sample, summaryOf } from '../testing/samples.ts';
import { findAbort } from './abort.ts';
import { parseThreshold } from './thresholds.ts';

const startAt = sample().timeStamp;
// Ten samples of 100 ms a second, for 40 seconds. Late has the last five seconds.
const summary = summaryOf(
  Array.from({ length: 400 }, (_, n) => ({
    timeStamp: startAt + n * 100,
    elapsed: 100,
    label: n < 350 ? 'Home' : 'Late',
  })),
);

function abortOf(spec, { seconds = 40, baseline } = {}) {
  const thresholds = [parseThreshold({ abortOnFail: true, ...spec })];
  return findAbort({ thresholds, summary, baseline, startAt, segmentIntervalMs: 2000 }, startAt + seconds * 1000);
}

test.each([
  [{ expect: 'p95 < 50ms' }, true],
  [{ expect: 'p95 < 50ms', abortOnFail: false }, false],
  [{ expect: 'p95 < 50ms', gracePeriod: '41s' }, false],
  [{ expect: 'p95 < 500ms' }, false],
  [{ expect: 'p95 < 50ms', label: 'Not yet' }, false],
  [{ expect: 'p95 < 50ms', label: 'Late' }, false],
  [{ expect: 'p95 < 50ms', label: 'Late', gracePeriod: '5s' }, true],
  [{ expect: 'samples >= 1000' }, false],
  [{ expect: 'samples < 100' }, true],
  [{ expect: 'max > 1s' }, false],
  [{ expect: 'max < 50ms' }, true],
  [{ expect: 'throughput >= 10.5' }, false],
  [{ expect: 'throughput >= 20' }, true],
  [{ expect: 'throughput < 9' }, true],
  [{ expect: 'p95 < baseline' }, false],
])('%j aborts: %s', (spec, aborts) => {
  expect(abortOf(spec) !== undefined).toBe(aborts);
});

test('waits 30 seconds by default, then names the threshold and its limit', () => {
  const baseline = { run: 'shop-1', summary: summaryOf([{ elapsed: 50 }]) };
  const spec = { expect: 'p95 < baseline + 10%', label: 'Home' };
  expect(abortOf(spec, { seconds: 29, baseline })).toBeUndefined();
  expect(abortOf(spec, { seconds: 30, baseline })).toEqual({
    reason: 'AbortedOnThreshold',
    message: 'Aborted after 30s by p95 < baseline + 10% for "Home" (was 100; baseline 50, limit 55)',
  });
});
