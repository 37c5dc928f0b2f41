import type { CorrectedFigures } from '../../crds/timings.ts';
import type { Pacing } from '../sample.ts';
import { type Buckets, Histogram, MAX_ELAPSED } from './histogram.ts';

/** A start that is later than this has missed its pacing. Less is within what timers make up for. */
const LATE_MS = 100;
/** Bounds the work for one sample, however high the rate and however long the stall. */
const MAX_STEPS = 1000;

export interface PacingCounts {
  samples: number;
  late: number;
  unsent: number;
}

export interface CorrectedData extends PacingCounts {
  sum: number;
  max: number;
  buckets: Buckets;
}

/** Mergeable times from the intended start of paced requests, including those that were never sent. */
export class CorrectedTally implements PacingCounts {
  samples = 0;
  late = 0;
  unsent = 0;
  max = 0;
  #sum = 0;
  readonly #histogram = new Histogram();

  /** Unsent requests count as if they had been answered together with the one that was sent. */
  add(elapsed: number, { delay, unsent, span }: Pacing): void {
    this.#record(elapsed + delay, 1);
    if (delay > LATE_MS) this.late++;
    this.unsent += unsent;
    const steps = Math.min(unsent, Math.ceil(span) + 1, MAX_STEPS);
    for (let step = 1, done = 0; step <= steps; step++) {
      const upTo = Math.round((unsent * step) / steps);
      this.#record(elapsed + delay - (span * (done + 1)) / (unsent + 1), upTo - done);
      done = upTo;
    }
  }

  merge(other: CorrectedData): void {
    this.samples += other.samples;
    this.late += other.late;
    this.unsent += other.unsent;
    this.#sum += other.sum;
    this.max = Math.max(this.max, other.max);
    this.#histogram.addBuckets(other.buckets);
  }

  get mean(): number {
    return this.#sum / Math.max(1, this.samples);
  }

  percentile(percent: number): number {
    return Math.min(this.#histogram.percentile(percent), this.max);
  }

  figures(): CorrectedFigures {
    const { samples, late, unsent, max } = this;
    const at = this.percentile.bind(this);
    const mean = Number(this.mean.toFixed(3));
    return { samples, late, unsent, mean, p50: at(50), p90: at(90), p95: at(95), p99: at(99), max };
  }

  toData(): CorrectedData {
    const { samples, late, unsent, max } = this;
    return { samples, late, unsent, max, sum: this.#sum, buckets: this.#histogram.buckets() };
  }

  #record(time: number, count: number): void {
    const value = Math.min(Math.max(0, Math.round(time)), MAX_ELAPSED);
    this.samples += count;
    this.#sum += value * count;
    if (value > this.max) this.max = value;
    this.#histogram.recordMany(value, count);
  }
}
