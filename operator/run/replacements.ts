import type { LoadTestRun } from '../../crds/load-test.ts';
import type { RunnerState } from '../coordinator/run-status.ts';
import type { Pod } from '../kube/objects.ts';
import { childName } from '../naming.ts';
import { whyRunnerEnded } from './pod-state.ts';
import type { Obstacle } from './reasons.ts';
import { attemptOf, isForJMeter } from './runner-pod.ts';

/** For each runner. A pod that is lost more often than this has a fault that the next would have too. */
export const MAX_REPLACEMENTS = 3;

export interface PlacedRunner {
  runner: number;
  state: Pick<RunnerState, 'phase' | 'attempt' | 'engine' | 'interrupted' | 'report'>;
  pod: Pod | undefined;
}

/** The runners to replace, as status is to record it. No pod is touched until it has. */
export interface Replacing extends Obstacle {
  replacements: Record<string, number>;
}

/** Whether the pod has to make way for its runner's next one. */
export function isOutdated({ state, pod }: PlacedRunner): boolean {
  if (!pod || state.phase !== 'waiting') return false;
  return attemptOf(pod) < (state.attempt ?? 0) || (state.engine === 'JMeter' && !isForJMeter(pod));
}

/** Why a runner cannot be counted on for the start. Undefined too for one that has itself said why it cannot run. */
export function lossBeforeStart(run: LoadTestRun, placed: PlacedRunner, now: number): string | undefined {
  const { runner, state, pod } = placed;
  const name = `pod ${childName(run, runner)}`;
  if (state.interrupted) return `${name} was ended from outside, as by an eviction`;
  if ((state.phase !== 'waiting' && state.phase !== 'ready') || isOutdated(placed)) return undefined;
  if (!pod) return state.phase === 'ready' ? `${name} was deleted` : undefined;
  return whyRunnerEnded(pod, now) ?? (pod.metadata.deletionTimestamp && `${name} was deleted`);
}

export function mayBeReplaced({ state }: PlacedRunner): boolean {
  return (state.attempt ?? 0) < MAX_REPLACEMENTS;
}

/**
 * A replacement and the start are recorded in the same status, whose writes fail on stale facts. So one of them comes
 * first, and a runner that may have heard of the start is never replaced.
 */
export function planReplacements(
  run: LoadTestRun,
  runners: readonly PlacedRunner[],
  now: number,
): Replacing | undefined {
  if (run.status?.startTime !== undefined) return undefined;
  const replacements = { ...run.status?.replacements };
  let message: string | undefined;
  for (const placed of runners.filter(mayBeReplaced)) {
    const cause = lossBeforeStart(run, placed, now);
    if (cause === undefined) continue;
    replacements[placed.runner] = (placed.state.attempt ?? 0) + 1;
    message ??= `Runner ${placed.runner} was lost before the start: ${cause}`;
  }
  return message === undefined ? undefined : { reason: 'ReplacingRunner', message, replacements };
}
