import type { Vitals } from '../../crds/timings.ts';
import { ADVISED_USE } from '../../results/figures/saturation.ts';

/** A runner's own account at the end of a segment. Its vitals are averages since the end of its start-up. */
export interface Checkpoint extends Pick<Vitals, 'seconds' | 'cpu' | 'cpuLimit'> {
  samples: number;
}

export interface Capacity {
  /** The stretch that was measured. */
  seconds: number;
  measuredSamples: number;
  /** Samples a second, by the clock. */
  rate: number;
  /** Cores that the runner used, on average. */
  cpu: number;
  /** What a replica is taken to have: one core, or a lower CPU limit. */
  cores: number;
  /** Samples a second with `cores` to itself. */
  topRate: number;
  /** The most to ask of one replica. */
  advisedRate: number;
}

const rounded = (value: number): number => Number(value.toFixed(3));

/** Reckons by the runner's CPU time, since the server and other processes take a share of the clock's. */
export function capacityBetween(first: Checkpoint, last: Checkpoint): Capacity {
  const seconds = last.seconds - first.seconds;
  const measuredSamples = last.samples - first.samples;
  const cpuSeconds = last.cpu * last.seconds - first.cpu * first.seconds;
  const cores = Math.min(1, last.cpuLimit);
  const topRate = Math.round((measuredSamples / cpuSeconds) * cores);
  return {
    seconds: rounded(seconds),
    measuredSamples,
    rate: Math.round(measuredSamples / seconds),
    cpu: rounded(cpuSeconds / seconds),
    cores,
    topRate,
    advisedRate: Math.round(topRate * ADVISED_USE),
  };
}

export function replicasFor(rate: number, { advisedRate }: Pick<Capacity, 'advisedRate'>): number {
  return Math.ceil(rate / advisedRate);
}
