import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Summary } from '../figures/summary.ts';
import { summaryOf } from '../testing/samples.ts';
import { baselineFrom, encodeHistograms } from './baseline.ts';
import { evaluateThresholds } from './evaluate-thresholds.ts';
import { parseThreshold } from './thresholds.ts';
import { decideVerdict } from './verdict.ts';

/** 1,000 samples of 1 to 1,000 ms plus `extra`; the ten fastest are Pay. */
const runOf = (extra, errors) =>
  summaryOf(
    Array.from({ length: 1000 }, (_, n) => ({
      elapsed: n + 1 + extra,
      success: n >= errors,
      label: n < 10 ? 'Pay' : 'Home',
    })),
  );
const baseline = baselineFrom('shop-1', encodeHistograms(runOf(0, 7)));
const slower = runOf(95, 8);

function judge(specs, summary, against) {
  const thresholds = evaluateThresholds(specs.map(parseThreshold), summary, against);
  return { thresholds, verdict: decideVerdict({ summary: summary.total, thresholds, stopped: false }) };
}

test.each([
  ['p95 < baseline + 10%', 950, 1045, false],
  ['p95 <= baseline + 10%', 950, 1045, true],
  ['p99.9<baseline+0.1s', 999, 1099, true],
  ['mean < baseline - 50', 500.5, 450.5, false],
  ['max <= baseline', 1000, 1000, false],
  ['throughput > baseline - 10%', 1000, 900, true],
  ['throughput > baseline - 600/m', 1000, 990, false],
  ['samples >= baseline - 1', 1000, 999, true],
  ['errorRate <= baseline + 0.1%', 0.007, 0.008, true],
  ['errorRate < baseline + 0.001', 0.007, 0.008, false],
])('%s', (text, earlier, limit, passed) => {
  expect(judge([{ expect: text }], slower, baseline).thresholds).toMatchObject([{ baseline: earlier, limit, passed }]);
});

test('a label is compared with the same label, and a miss shows the limit', () => {
  const { verdict } = judge([{ label: 'Pay', expect: 'p50 < baseline + 20%' }], slower, baseline);
  expect(verdict.message).toBe('Missed p50 < baseline + 20% for "Pay" (was 100; baseline 5, limit 6)');
});

test('a first run passes and says so, but not on a missed limit, a wrong label or a dead target', () => {
  const relative = { expect: 'p95 < baseline' };
  expect(judge([relative], slower).verdict).toMatchObject({
    phase: 'Passed',
    message: 'No threshold was applied, because there is no baseline; 8 of 1000 samples failed',
  });
  expect(judge([relative, { expect: 'max < 1' }], slower).verdict.phase).toBe('Failed');
  expect(judge([{ ...relative, label: 'pay' }], slower).verdict.phase).toBe('Failed');
  expect(judge([relative], runOf(0, 1000)).verdict.reason).toBe('AllSamplesFailed');
});

test('a label that is new since the baseline is skipped', () => {
  const { thresholds } = judge([{ label: 'New', expect: 'p95 < baseline' }], summaryOf([{ label: 'New' }]), baseline);
  expect(thresholds).toMatchObject([{ passed: true, skipped: 'the baseline has no such samples' }]);
});

test.each([
  [undefined, 'it has no histograms.json.gz'],
  [encodeHistograms(new Summary()), 'it has no samples'],
  [gzipSync('{"version":2}'), 'it has format 2, not 1'],
  [gzipSync('{"version":1}'), 'its figures are damaged'],
])('refuses histograms that cannot serve (%#)', (bytes, cause) => {
  expect(() => baselineFrom('shop-1', bytes)).toThrow(cause);
});
