import type { Tally } from '../figures/tally.ts';
import { millis, number, perSecond, share } from './format.ts';

export interface Figure {
  name: string;
  of(tally: Tally): number;
  format(value: number): string;
  /** Absent when neither way is better. */
  better?: 'lower' | 'higher';
}

function time(name: string, of: Figure['of']): Figure {
  return { name, of, format: millis, better: 'lower' };
}

export function percentile(percent: number): Figure {
  return time(`p${percent}`, (tally) => tally.percentile(percent));
}

export const SAMPLES: Figure = { name: 'Samples', of: (tally) => tally.samples, format: number };
export const ERROR_RATE: Figure = {
  name: 'Error rate',
  of: (tally) => tally.errorRate,
  format: share,
  better: 'lower',
};
export const THROUGHPUT: Figure = {
  name: 'Throughput',
  of: (tally) => tally.throughput,
  format: perSecond,
  better: 'higher',
};
export const MIN = time('Min', (tally) => tally.min);
export const MEAN = time('Mean', (tally) => tally.mean);
export const MAX = time('Max', (tally) => tally.max);
export const P95 = percentile(95);
export const KEY_FIGURES = [SAMPLES, THROUGHPUT, ERROR_RATE, percentile(50), P95, percentile(99)];

export interface Change {
  text: string;
  amount: number;
  tone: 'good' | 'bad' | 'plain';
}

/** Smaller changes are usual between equal runs, so they get no colour. */
const NOTABLE = { share: 0.05, errorRate: 0.001, milliseconds: 1 };

export function changeOf(figure: Figure, now: Tally, before: Tally): Change {
  const base = figure.of(before);
  const difference = figure.of(now) - base;
  if (difference === 0) return { text: 'no change', amount: 0, tone: 'plain' };
  const inPoints = figure === ERROR_RATE;
  const amount = inPoints || base === 0 ? difference : difference / base;
  const size = Math.abs(amount);
  const relative = inPoints ? `${number(size * 100, 2)} points` : `${number(size * 100, 1)}%`;
  const text = (difference > 0 ? '+' : '−') + (base === 0 && !inPoints ? figure.format(size) : relative);
  const isRounding = figure.format === millis && Math.abs(difference) <= NOTABLE.milliseconds;
  const isSlight = isRounding || size < (inPoints ? NOTABLE.errorRate : NOTABLE.share);
  if (!figure.better || isSlight) return { text, amount, tone: 'plain' };
  return { text, amount, tone: difference > 0 === (figure.better === 'higher') ? 'good' : 'bad' };
}
