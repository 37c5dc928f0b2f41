import type { Float64Histogram } from 'hdr-histogram-js';
import { lazyModule } from '../../common/lazy-module.ts';

// The package's index also loads WebAssembly and a zlib of its own, which would slow every start.
const hdr = lazyModule<{ default: typeof Float64Histogram }>('hdr-histogram-js/dist/Float64Histogram.js');

/** Exact up to 2,047 ms, and within 0.1% above. */
const SIGNIFICANT_DIGITS = 3;

/** About 24 days. It bounds a histogram's size whatever a script puts in a sample. */
export const MAX_ELAPSED = 2 ** 31 - 1;

/** Filled buckets in rising order, as a flat list of pairs: distance from the bucket before, and count. */
export type Buckets = number[];

/** The library's own index at this precision. It takes logarithms and powers, which were most of the cost of a merge. */
function indexOf(value: number): number {
  const shift = Math.max(0, 21 - Math.clz32(value));
  return (shift << 10) + (value >> shift);
}

export class Histogram {
  readonly #counts = new (hdr().default)(1, 2, SIGNIFICANT_DIGITS);

  constructor() {
    this.#counts.autoResize = true;
    this.#counts.countsArrayIndex = indexOf;
  }

  record(value: number): void {
    this.#counts.recordValue(value);
  }

  recordMany(value: number, count: number): void {
    this.#counts.recordValueWithCount(value, count);
  }

  /** The upper end of the bucket that holds the value of nearest rank. */
  percentile(percent: number): number {
    return this.#counts.getValueAtPercentile(percent);
  }

  buckets(): Buckets {
    const counts = this.#counts;
    const buckets: Buckets = [];
    let previous = 0;
    for (let index = 0, left = counts.totalCount; left > 0; index++) {
      const count = counts.getCountAtIndex(index);
      if (count === 0) continue;
      const value = counts.valueFromIndex(index);
      buckets.push(value - previous, count);
      previous = value;
      left -= count;
    }
    return buckets;
  }

  addBuckets(buckets: Buckets): void {
    let value = 0;
    for (let index = 0; index < buckets.length; index += 2) {
      value += buckets[index] ?? 0;
      this.#counts.recordValueWithCount(value, buckets[index + 1] ?? 0);
    }
  }
}
