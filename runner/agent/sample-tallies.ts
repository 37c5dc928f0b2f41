import { MAX_METRIC_LABELS, METRIC_OVERFLOW } from '../../results/figures/label-overflow.ts';
import { type Sample, TRANSACTION_MESSAGE_PREFIX } from '../../results/sample.ts';

export const DURATION_BOUNDS_MS = [1, 2, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000, 30_000, 60_000];
export const MAX_CODES = 50;
export const MAX_VALUE_LENGTH = 200;

export class LabelTally {
  successes = 0;
  failures = 0;
  elapsedMs = 0;
  /** Not cumulative. The last is for samples above every bound. */
  readonly buckets = new Float64Array(DURATION_BOUNDS_MS.length + 1);

  add({ success, elapsed }: Sample): void {
    if (success) this.successes++;
    else this.failures++;
    this.elapsedMs += elapsed;
    let bucket = 0;
    while (elapsed > (DURATION_BOUNDS_MS[bucket] ?? Number.POSITIVE_INFINITY)) bucket++;
    this.buckets[bucket] = (this.buckets[bucket] ?? 0) + 1;
  }
}

/** A map whose keys become metric labels, and are therefore bounded in number and length. */
class BoundedTallies<Tally> extends Map<string, Tally> {
  readonly #limit: number;
  readonly #create: () => Tally;

  constructor(limit: number, create: () => Tally) {
    super();
    this.#limit = limit;
    this.#create = create;
  }

  of(value: string): Tally {
    const key = value.length > MAX_VALUE_LENGTH ? value.slice(0, MAX_VALUE_LENGTH).toWellFormed() : value;
    return this.get(key) ?? this.#open(this.size < this.#limit ? key : METRIC_OVERFLOW);
  }

  #open(key: string): Tally {
    const tally = this.get(key) ?? this.#create();
    this.set(key, tally);
    return tally;
  }
}

/** Plain counters for the hot path, where prom-client would validate and hash a label set for every sample. */
export class SampleTallies {
  readonly samplers = new BoundedTallies(MAX_METRIC_LABELS, () => new LabelTally());
  readonly transactions = new BoundedTallies(MAX_METRIC_LABELS, () => new LabelTally());
  readonly codes = new BoundedTallies(MAX_CODES, () => ({ count: 0 }));
  receivedBytes = 0;
  sentBytes = 0;

  /** Counts every row that the sample has in a result file, as status does. */
  add(sample: Sample, parentHoldsBytes = sample.isPart === true): void {
    const isTransaction = sample.responseMessage.startsWith(TRANSACTION_MESSAGE_PREFIX);
    (isTransaction ? this.transactions : this.samplers).of(sample.label).add(sample);
    if (!isTransaction) this.codes.of(sample.responseCode).count++;
    if (!isTransaction && !parentHoldsBytes) {
      this.receivedBytes += sample.bytes;
      this.sentBytes += sample.sentBytes;
    }
    for (const subSample of sample.subSamples) this.add(subSample, !isTransaction);
  }
}
