import type { LoadTestRun } from '../../crds/load-test.ts';
import type { Standing } from '../../crds/status.ts';
import { type RunState, runFigures } from '../coordinator/run-status.ts';
import type { StoreTrouble } from '../coordinator/store-watch.ts';
import { storeFault, unstoredResult } from '../coordinator/unstored-result.ts';
import type { NextStatus } from '../reconcile/status-writer.ts';
import { decideRun, type Moment, type RunDecision, type RunObservation, startDeadline, stopRequest } from './decide.ts';

/** Less than runners wait for an upload, so that the ending names the store and not them. */
const STORE_PATIENCE_MS = 240_000;

export interface StoreObservation {
  trouble: StoreTrouble | undefined;
  /** When a call last failed, or ended a silence. */
  troubledAt: number;
  /** The run takes no more uploads, and only its files are still to be written. */
  isSealed: boolean;
}

/** `decideRun`, where runners are not blamed for time in which the store kept them from delivering. */
export function decideWithStore(observation: RunObservation, store: StoreObservation): RunDecision {
  const { run, now, progress } = observation;
  const { trouble, troubledAt, isSealed } = store;
  if (isSealed && progress.allEnded) return decideRun(observation);
  if (trouble && isOverdue(observation, trouble)) return { step: 'finish', fault: storeFault(trouble.cause) };
  if (isSealed) return decideRun(observation);
  const workingSince = trouble ? now : troubledAt;
  const decision = decideRun({
    ...observation,
    inTouchSince: Math.max(observation.inTouchSince ?? 0, workingSince),
    storeWorksSince: workingSince,
    progress: { ...progress, allReady: progress.allReady && !trouble },
  });
  if (!trouble) return decision;
  if (decision.step === 'finish') {
    // Runners that gave up before the operator did are not the cause.
    return progress.fault?.reason === 'RunnerLost' ? { step: 'finish', fault: storeFault(trouble.cause) } : decision;
  }
  return { step: 'continue', status: { ...decision.status, ...waiting(run, trouble) } };
}

/** The status of a run that could not be opened or finished. `state` is known only if it is open. */
export function statusWithoutStore(moment: Moment, trouble: StoreTrouble, state: RunState | undefined): NextStatus {
  const { run, now } = moment;
  const known = { ...run.status, ...(state && runFigures(state)) };
  const completed = { stopping: undefined, completionTime: new Date(now).toISOString() };
  const request = run.status?.startTime === undefined ? stopRequest(run) : undefined;
  if (request) return { ...known, ...completed, phase: 'Stopped', ...request };
  if (!isOverdue(moment, trouble)) return { ...known, ...waiting(run, trouble) };
  const { verdict, ...figures } = unstoredResult(trouble.cause, state, run.status?.summary);
  return { ...known, ...figures, ...completed, ...verdict };
}

function isOverdue(moment: Moment, { since }: StoreTrouble): boolean {
  const { run, now } = moment;
  return now >= (run.status?.startTime === undefined ? startDeadline(moment) : since + STORE_PATIENCE_MS);
}

function waiting({ status }: LoadTestRun, { cause }: StoreTrouble): Standing {
  const { reason, message } = storeFault(cause);
  if (status?.startTime === undefined) {
    const phase = status?.phase === 'Starting' ? 'Starting' : 'Pending';
    return { phase, reason, message: `${message} No load starts until it works.` };
  }
  const limit = `Runners keep their results, and the run waits up to ${STORE_PATIENCE_MS / 60_000} minutes for it.`;
  return { phase: 'Running', reason, message: `${message} ${limit}` };
}
