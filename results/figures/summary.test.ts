import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jmeterRun } from '../testing/jmeter-run.ts';
import { summaryOf } from '../testing/samples.ts';
import { MAX_LABELS, OTHER_LABELS, Summary } from './summary.ts';

const samples = fc.array(
  fc.record({
    label: fc.constantFrom('a', 'b', '__proto__', OTHER_LABELS),
    elapsed: fc.oneof(fc.nat(3000), fc.nat(4_000_000)),
    timeStamp: fc.nat(1e9),
    success: fc.boolean(),
    bytes: fc.nat(),
  }),
  { minLength: 1, maxLength: 300, size: 'max' },
);

function merged(parts) {
  const summary = new Summary();
  for (const part of parts) summary.merge(summaryOf(part).toData());
  return summary;
}

test("counts as JMeter's report of the same rows does", () => {
  const summary = summaryOf(jmeterRun);
  expect(summary.total.figures()).toMatchObject({ samples: 7, errors: 2, throughput: 175, mean: 5 });
  expect(summary.label('d').figures()).toMatchObject({ samples: 2, errors: 1, throughput: 181.818 });
  expect(summary.label('T').figures()).toMatchObject({ samples: 1, errors: 1, throughput: 83.333, mean: 12 });
  expect(summary.label('Q').figures()).toMatchObject({ samples: 1, errors: 0, mean: 6 });
});

test('gives zeros without samples', () => {
  expect(new Set(Object.values(new Summary().total.figures()))).toEqual(new Set([0]));
});

test('percentiles are within 0.1% above the exact ones; mean and max are exact', () => {
  const check = (all) => {
    const { total } = merged([all]);
    const sorted = all.map(({ elapsed }) => elapsed).sort((a, b) => a - b);
    for (const percent of [1, 50, 90, 95, 99, 100]) {
      const exact = sorted[Math.ceil((percent * sorted.length) / 100) - 1];
      expect(total.percentile(percent)).toBeGreaterThanOrEqual(exact);
      expect(total.percentile(percent)).toBeLessThanOrEqual(exact < 2048 ? exact : exact * 1.001);
    }
    expect(total.max).toBe(sorted.at(-1));
    expect(total.mean).toBe(sorted.reduce((sum, value) => sum + value) / sorted.length);
  };
  fc.assert(fc.property(samples, check));
});

test('merging parts in any order equals counting all in one', () => {
  const check = (parts) => {
    const whole = summaryOf(parts.flat());
    for (const summary of [merged(parts), merged(parts.toReversed())]) {
      expect(summary.total.toData()).toEqual(whole.total.toData());
      expect(summary.labelFigures()).toEqual(whole.labelFigures());
    }
  };
  fc.assert(fc.property(fc.array(samples, { maxLength: 4 }), check), { numRuns: 30 });
});

test('labels with ids overflow under one name, whatever the order, and plain labels stay whole', () => {
  const items = Array.from({ length: 3000 }, (_, id) => ({ label: `GET /item/${id % 1500}`, elapsed: id }));
  const parts = [[...items.slice(1200), { label: 'Pay' }], items.slice(0, 1200), [{ label: 'Pay' }]];
  const summary = merged(parts);
  const labels = summary.labelFigures();

  expect(labels).toEqual(merged(parts.toReversed().map((part) => part.toReversed())).labelFigures());
  expect(labels).toHaveLength(MAX_LABELS + 1);
  // The list is cut to length in any case; this is what is held in memory.
  expect(summary.labelCount).toBe(MAX_LABELS + 1);
  expect(labels.at(-1)).toMatchObject({ label: OTHER_LABELS, samples: 3002 - 2 * MAX_LABELS });
  expect(new Set(labels.slice(0, -1).map((label) => label.samples))).toEqual(new Set([2]));
  expect(summary.label('Pay').samples).toBe(2);
  expect(summary.total.samples).toBe(3002);
});

test('a shorter list keeps the busiest labels and folds the rest', () => {
  const summary = summaryOf([...'zzzyyab'].map((label) => ({ label })));
  const counts = (limit) => summary.labelFigures(limit).map(({ label, samples }) => `${label} ${samples}`);
  expect(counts(3)).toEqual(['y 2', 'z 3', `${OTHER_LABELS} 2`]);
  expect(counts(4)).toEqual(['a 1', 'b 1', 'y 2', 'z 3']);
});

test('a very long label is shortened, and still found by its full name', () => {
  const label = '😀'.repeat(5000);
  const summary = merged([[{ label }], [{ label }]]);
  expect(summary.label(label).samples).toBe(2);
  expect(summary.labelFigures()[0].label).toHaveLength(256);
});

test('a negative time counts as 0', () => {
  expect(summaryOf([{ elapsed: -20 }]).total.figures()).toMatchObject({ samples: 1, mean: 0, max: 0 });
});
