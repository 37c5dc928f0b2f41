import { build } from 'hdr-histogram-js';
import { expect, test } from 'vitest';
import { Histogram, MAX_ELAPSED } from './histogram.ts';

test("values on both sides of each doubling fall in the library's own buckets", () => {
  const edges = Array.from({ length: 31 }, (_, power) => [-1, 0, 1, 2 ** power / 2].map((by) => 2 ** power + by));
  for (const value of [...edges.flat().map(Math.floor), MAX_ELAPSED]) {
    const ours = new Histogram();
    const theirs = build({ numberOfSignificantValueDigits: 3 });
    ours.record(value);
    theirs.recordValue(value);
    expect(ours.percentile(100), String(value)).toBe(theirs.getValueAtPercentile(100));
  }
});
