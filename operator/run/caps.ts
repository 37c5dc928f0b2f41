import { durationMs } from '../../crds/duration.ts';
import type { LoadTestRun } from '../../crds/load-test.ts';
import { Annotation } from '../../crds/names.ts';
import { loadTestSpecSchema } from '../../crds/spec.ts';
import type { Fault } from '../../results/verdict/verdict.ts';

const DEFAULT_START_TIMEOUT = loadTestSpecSchema.shape.startTimeout.parse(undefined);
/** For a stop and the last uploads, so that the kubelet never ends a runner that keeps to the cap. */
const WIND_DOWN_SECONDS = 600;
const MAX_GRACE_SECONDS = 120;

/** The administrator's bounds on each run. They are no part of a run's identity, so a change starts none. */
export interface Caps {
  replicas?: number | undefined;
  duration?: string | undefined;
}

/** Why a run may not start. */
export function capExcess({ spec }: LoadTestRun, { replicas, duration }: Caps = {}): Fault | undefined {
  const excesses: string[] = [];
  const exceeds = (field: string, value: string | number, most: string | number, cap: string): void => {
    excesses.push(`spec.${field} is ${value}, but the administrator allows at most ${most} (caps.${cap}).`);
  };
  if (replicas !== undefined && spec.replicas > replicas) exceeds('replicas', spec.replicas, replicas, 'replicas');
  if (duration !== undefined) {
    if (spec.timeout && isLonger(spec.timeout, duration)) exceeds('timeout', spec.timeout, duration, 'duration');
    // A template's containers run while the start is awaited.
    const wait = isLonger(duration, DEFAULT_START_TIMEOUT) ? duration : DEFAULT_START_TIMEOUT;
    if (isLonger(spec.startTimeout, wait)) exceeds('startTimeout', spec.startTimeout, wait, 'duration');
  }
  if (excesses.length === 0) return undefined;
  const remedy = `Ask for less, or have the cap raised in the chart's values and then rerun (${Annotation.rerun}).`;
  return { reason: 'CapExceeded', message: [...excesses, remedy].join(' ') };
}

export function capReached(elapsedMs: number, { duration }: Caps = {}): Fault | undefined {
  if (duration === undefined || elapsedMs < durationMs(duration)) return undefined;
  const cause = `The plan was still running after ${duration}, the longest that the administrator allows (caps.duration).`;
  return { reason: 'TimedOut', message: `${cause} Shorten the plan, or have the cap raised.` };
}

/** Goes over a pod's finished spec. The kubelet enforces it, whatever the containers do and wherever the operator is. */
export function cappedLifetime({ spec }: LoadTestRun, pod: Record<string, unknown>, { duration }: Caps = {}): object {
  if (duration === undefined) return {};
  const deadline = (durationMs(spec.startTimeout) + durationMs(duration)) / 1000 + WIND_DOWN_SECONDS;
  const { activeDeadlineSeconds: ownDeadline = deadline, terminationGracePeriodSeconds: ownGrace } = pod;
  return {
    activeDeadlineSeconds: atMost(ownDeadline, deadline),
    ...(ownGrace !== undefined && { terminationGracePeriodSeconds: atMost(ownGrace, MAX_GRACE_SECONDS) }),
  };
}

function atMost(own: unknown, most: number): number {
  return typeof own === 'number' ? Math.min(own, most) : most;
}

function isLonger(duration: string, other: string): boolean {
  return durationMs(duration) > durationMs(other);
}
