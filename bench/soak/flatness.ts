import type { Figure } from '../figure.ts';

/** One process at one time. Memory is in MiB. */
export interface Reading {
  readonly resident: number;
  /** The heap and its buffers after a full collection. */
  readonly kept: number;
  readonly openFiles: number;
}

/** The first third of the readings is left out, since code is still being compiled and caches fill. */
const WARM_UP_SHARE = 1 / 3;
const LIMITS = [
  { key: 'kept', name: 'kept heap', unit: 'MiB', atMost: 2 },
  { key: 'resident', name: 'resident memory', unit: 'MiB', atMost: 16 },
  { key: 'openFiles', name: 'open files', unit: '', atMost: 10 },
] as const;

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** From the first to the last of evenly spaced values, along their Theil-Sen line, which a stray one does not tilt. */
function growthOf(values: readonly number[]): number {
  const slopes = values.flatMap((from, at) => values.slice(at + 1).map((to, steps) => (to - from) / (steps + 1)));
  return median(slopes) * (values.length - 1);
}

export function judgeFlatness(process: string, readings: readonly Reading[]): Figure[] {
  const warm = readings.slice(Math.floor(readings.length * WARM_UP_SHARE));
  return LIMITS.flatMap(({ key, name, unit, atMost }) => {
    const values = warm.map((reading) => reading[key]);
    return [
      { what: `${process}: ${name}, median`, value: median(values), unit },
      { what: `${process}: ${name}, growth`, value: growthOf(values), unit, atMost },
    ];
  });
}
