import type { Figures } from '../../crds/figures.ts';
import type { Sample } from '../sample.ts';
import { type CorrectedData, CorrectedTally } from './corrected.ts';
import { type Buckets, Histogram, MAX_ELAPSED } from './histogram.ts';

export { MAX_ELAPSED };

/** A clock that is set back can make a time negative. */
export function elapsedOf({ elapsed }: Sample): number {
  return elapsed > 0 ? Math.min(Math.round(elapsed), MAX_ELAPSED) : 0;
}

export interface TallyData {
  samples: number;
  errors: number;
  bytes: number;
  sentBytes: number;
  elapsedSum: number;
  min: number;
  max: number;
  firstStart: number;
  lastEnd: number;
  buckets: Buckets;
  corrected?: CorrectedData | undefined;
}

/** The mergeable figures of one label, or of a whole run. */
export class Tally {
  samples = 0;
  errors = 0;
  bytes = 0;
  sentBytes = 0;
  elapsedSum = 0;
  min = MAX_ELAPSED;
  max = 0;
  firstStart = Number.MAX_SAFE_INTEGER;
  lastEnd = 0;
  /** Absent until there is a paced sample. */
  corrected: CorrectedTally | undefined;
  readonly #histogram = new Histogram();

  /** Counts the sample's own row, not its sub-samples. */
  add(sample: Sample): void {
    const elapsed = elapsedOf(sample);
    this.samples++;
    if (!sample.success) this.errors++;
    if (sample.bytes > 0) this.bytes += sample.bytes;
    if (sample.sentBytes > 0) this.sentBytes += sample.sentBytes;
    this.elapsedSum += elapsed;
    if (elapsed < this.min) this.min = elapsed;
    if (elapsed > this.max) this.max = elapsed;
    if (sample.timeStamp < this.firstStart) this.firstStart = sample.timeStamp;
    if (sample.timeStamp + elapsed > this.lastEnd) this.lastEnd = sample.timeStamp + elapsed;
    this.#histogram.record(elapsed);
    if (sample.pacing !== undefined) this.#corrected().add(elapsed, sample.pacing);
  }

  merge(other: TallyData): void {
    this.samples += other.samples;
    this.errors += other.errors;
    this.bytes += other.bytes;
    this.sentBytes += other.sentBytes;
    this.elapsedSum += other.elapsedSum;
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
    this.firstStart = Math.min(this.firstStart, other.firstStart);
    this.lastEnd = Math.max(this.lastEnd, other.lastEnd);
    this.#histogram.addBuckets(other.buckets);
    if (other.corrected) this.#corrected().merge(other.corrected);
  }

  #corrected(): CorrectedTally {
    this.corrected ??= new CorrectedTally();
    return this.corrected;
  }

  get mean(): number {
    return this.samples === 0 ? 0 : this.elapsedSum / this.samples;
  }

  get errorRate(): number {
    return this.samples === 0 ? 0 : this.errors / this.samples;
  }

  get throughput(): number {
    return (this.samples * 1000) / Math.max(1, this.lastEnd - this.firstStart);
  }

  percentile(percent: number): number {
    return Math.min(this.#histogram.percentile(percent), this.max);
  }

  /** The samples that took at most this long. */
  countUpTo(elapsed: number): number {
    const buckets = this.#histogram.buckets();
    let count = 0;
    for (let index = 0, value = 0; index < buckets.length; index += 2) {
      value += buckets[index] ?? 0;
      if (value <= elapsed) count += buckets[index + 1] ?? 0;
    }
    return count;
  }

  figures(): Figures {
    return {
      samples: this.samples,
      errors: this.errors,
      errorRate: roundFigure(this.errorRate),
      throughput: roundFigure(this.throughput),
      mean: roundFigure(this.mean),
      p50: this.percentile(50),
      p90: this.percentile(90),
      p95: this.percentile(95),
      p99: this.percentile(99),
      max: this.max,
      ...(this.corrected && { corrected: this.corrected.figures() }),
    };
  }

  toData(): TallyData {
    const { samples, errors, bytes, sentBytes, elapsedSum, min, max, firstStart, lastEnd } = this;
    const buckets = this.#histogram.buckets();
    const paced = this.corrected && { corrected: this.corrected.toData() };
    return { samples, errors, bytes, sentBytes, elapsedSum, min, max, firstStart, lastEnd, buckets, ...paced };
  }
}

/** Keeps status readable, yet never shows a rare error as a rate of 0. */
export function roundFigure(value: number): number {
  return Number(value < 1 ? value.toPrecision(6) : value.toFixed(3));
}
