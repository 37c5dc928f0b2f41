import { expect, test } from 'vitest';
import { THRESHOLD_PATTERN } from '../../crds/threshold-pattern.ts';
import { decodeSegment, segmentOf, summaryOf } from '../testing/samples.ts';
import { evaluateThreshold } from '../verdict/evaluate-thresholds.ts';
import { parseThreshold } from '../verdict/thresholds.ts';
import { describeMiss } from '../verdict/verdict.ts';
import { Summary } from './summary.ts';

const onTime = { elapsed: 10, pacing: { delay: 0, unsent: 0, span: 0 } };
const afterStall = { elapsed: 10, pacing: { delay: 1000, unsent: 4, span: 1000 } };
const judge = (expect, samples, baseline?) =>
  evaluateThreshold(
    parseThreshold({ expect }),
    summaryOf(samples),
    baseline && { run: 'a', summary: summaryOf(baseline) },
  );

test('unsent requests count from the instants at which they were due', () => {
  const { corrected, samples, max } = summaryOf([afterStall]).total.figures();
  expect({ samples, max }).toEqual({ samples: 1, max: 10 });
  expect(corrected).toMatchObject({ samples: 5, late: 1, unsent: 4, mean: 610, p50: 610, max: 1010 });
});

test('a huge number of unsent requests is counted exactly', () => {
  const { corrected } = summaryOf([
    { elapsed: 0, pacing: { delay: 2000, unsent: 1e10 + 7, span: 2000 } },
  ]).total.figures();
  expect(corrected.samples).toBe(1e10 + 8);
  expect(Math.abs(corrected.p50 - 1000)).toBeLessThanOrEqual(2);
});

test('segments, paced or not, merge to the figures of all their samples', async () => {
  const parts = [[onTime, afterStall], [{ elapsed: 70 }], [onTime, { ...afterStall, label: 'Pay' }]];
  const merged = new Summary();
  for (const part of parts) merged.merge(decodeSegment(await segmentOf(part)).summary);
  expect(merged.labelFigures()).toEqual(summaryOf(parts.flat()).labelFigures());
  expect(merged.total.corrected.samples).toBe(12);
});

test('a corrected threshold sees what a plain one does not', () => {
  expect(judge('p99 < 1s', [afterStall]).passed).toBe(true);
  expect(judge('corrected.p99 < 1s', [afterStall])).toMatchObject({ passed: false, actual: 1010 });
  expect(judge('corrected.mean < baseline + 10%', [afterStall], [onTime])).toMatchObject({ passed: false, limit: 11 });
  expect(judge('corrected.max < baseline', [afterStall], [{}]).skipped).toBeDefined();
});

test.for(['corrected.p99 < 1s', 'corrected.max < baseline'])('%s never passes without paced samples', (text) => {
  const result = judge(text, [{ elapsed: 1 }]);
  expect(result.passed).toBe(false);
  expect(describeMiss(result)).toContain('no paced samples');
});

test('only times can be corrected, at apply as in a run', () => {
  expect('corrected.p99.9 <= 1.5s').toMatch(new RegExp(THRESHOLD_PATTERN));
  for (const text of ['corrected.errorRate < 1%', 'corrected.samples > 1', 'corrected.corrected.p99 < 1']) {
    expect(text).not.toMatch(new RegExp(THRESHOLD_PATTERN));
    expect(() => parseThreshold({ expect: text })).toThrow('is no figure');
  }
});
