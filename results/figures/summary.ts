import { clipped } from '../../common/shorten.ts';
import type { LabelFigures } from '../../crds/figures.ts';
import { type Sample, TRANSACTION_MESSAGE_PREFIX } from '../sample.ts';
import { Tally, type TallyData } from './tally.ts';

export const MAX_LABELS = 1000;
export const MAX_LABEL_LENGTH = 256;
export const OTHER_LABELS = '(other labels)';

export interface SummaryData {
  total: TallyData;
  labels: [string, TallyData][];
}

function shortened(label: string): string {
  return clipped(label, MAX_LABEL_LENGTH).toWellFormed();
}

/** Short labels first: it is an id in a label that makes labels many, and it makes them long too. */
export function precedes(a: string, b: string): boolean {
  return a.length === b.length ? a < b : a.length < b.length;
}

/**
 * Figures for each label and in total. Which labels keep their own figures depends only on their names, never on
 * arrival, so merging in any order gives the same result, and a label that is shown has all of its samples.
 */
export class Summary {
  /** All rows but those of transactions, whose time is already in their samplers' rows. */
  readonly total = new Tally();
  readonly #labels = new Map<string, Tally>();
  /** The keys of `#labels` in the order of `precedes`, without `OTHER_LABELS`. */
  readonly #ranking: string[] = [];

  get isEmpty(): boolean {
    return this.#labels.size === 0;
  }

  get labelCount(): number {
    return this.#labels.size;
  }

  get labels(): readonly string[] {
    return this.#ranking;
  }

  /** Counts every row that the sample has in a result file. */
  add(sample: Sample): void {
    this.addRow(sample);
    for (const subSample of sample.subSamples) this.add(subSample);
  }

  /** Counts the sample's own row. */
  addRow(sample: Sample): void {
    this.#tallyFor(sample.label).add(sample);
    if (!sample.responseMessage.startsWith(TRANSACTION_MESSAGE_PREFIX)) this.total.add(sample);
  }

  merge(other: SummaryData): void {
    this.total.merge(other.total);
    for (const [label, data] of other.labels) this.#tallyFor(label).merge(data);
  }

  label(label: string): Tally | undefined {
    return this.#labels.get(shortened(label));
  }

  /** Sorted by name. Past `limit`, the labels with the fewest samples share the last entry. */
  labelFigures(limit = MAX_LABELS + 1): LabelFigures[] {
    const named = [...this.#labels].filter(([label]) => label !== OTHER_LABELS);
    const byName = ([a]: [string, Tally], [b]: [string, Tally]): number => (a < b ? -1 : 1);
    named.sort((a, b) => b[1].samples - a[1].samples || byName(a, b));
    const folded = this.#labels.size > limit ? named.splice(limit - 1) : [];
    named.sort(byName);

    const other = new Tally();
    for (const tally of [this.#labels.get(OTHER_LABELS), ...folded.map((entry) => entry[1])]) {
      if (tally) other.merge(tally.toData());
    }
    if (other.samples > 0) named.push([OTHER_LABELS, other]);
    return named.map(([label, tally]) => ({ label, ...tally.figures() }));
  }

  toData(): SummaryData {
    return { total: this.total.toData(), labels: [...this.#labels].map(([label, tally]) => [label, tally.toData()]) };
  }

  #tallyFor(label: string): Tally {
    return this.#labels.get(label) ?? this.#admit(shortened(label));
  }

  #admit(label: string): Tally {
    const known = this.#labels.get(label);
    if (known) return known;
    if (label !== OTHER_LABELS) {
      const rank = this.#rankOf(label);
      if (rank >= MAX_LABELS) return this.#tallyFor(OTHER_LABELS);
      this.#ranking.splice(rank, 0, label);
      for (const evicted of this.#ranking.splice(MAX_LABELS)) {
        this.#tallyFor(OTHER_LABELS).merge(this.#tallyFor(evicted).toData());
        this.#labels.delete(evicted);
      }
    }
    const tally = new Tally();
    this.#labels.set(label, tally);
    return tally;
  }

  #rankOf(label: string): number {
    let low = 0;
    let high = this.#ranking.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (precedes(this.#ranking[middle] ?? '', label)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
