import { durationMs } from '../../crds/duration.ts';
import type { LoadTestRun } from '../../crds/load-test.ts';
import { Annotation } from '../../crds/names.ts';
import type { RunStatus, Standing } from '../../crds/status.ts';
import type { StopMode } from '../../protocol/messages.ts';
import type { Fault } from '../../results/verdict/verdict.ts';
import { type Caps, capExcess, capReached } from './caps.ts';
import { type Obstacle, PLAN_NOT_FOUND, SUPERSEDED, SUSPENDED } from './reasons.ts';
import type { Replacing } from './replacements.ts';

/** Long enough for the status write, and for every runner to hear of the instant before it comes. */
const START_LEAD_MS = 1000;
/** A graceful stop becomes a forced one after this long, and after as long again the run ends without the runners. */
const STOP_GRACE_MS = 30_000;
/** After a restart, runners that have been waiting need a moment to report again. */
const RECONNECT_MS = 30_000;
const STOP_REQUESTS = new Set(['Superseded', 'Suspended', 'StopRequested']);

export interface RunObservation {
  run: LoadTestRun;
  now: number;
  operatorStartedAt: number;
  /** When the API server's last outage ended. */
  inTouchSince?: number;
  /** When the store's last trouble ended; now, while it lasts. */
  storeWorksSince?: number;
  /** When the first runner began: after the recorded instant, if the operator died before it could pass that on. */
  loadBeganAt?: number | undefined;
  /** When the last sample ended, if every runner has come to the end of its plan by itself. */
  completedAt?: number | undefined;
  progress: { allReady: boolean; allEnded: boolean; fault?: Fault | undefined; waitingFor: readonly number[] };
  /** Runners that are ready, and have not said that they began. */
  idleRunners: number;
  obstacle?: Obstacle | undefined;
  /** Outranks `progress`, which still counts the runners that are to be replaced. */
  replacing?: Replacing | undefined;
  /** An `abortOnFail` threshold that the live figures miss. */
  abort?: Fault | undefined;
  caps?: Caps | undefined;
}

export type Moment = Pick<RunObservation, 'run' | 'now' | 'operatorStartedAt' | 'inTouchSince'>;

export type RunDecision =
  | { step: 'continue'; status: Standing & Pick<RunStatus, 'startTime' | 'stopping' | 'replacements'> }
  /** The results decide the verdict, unless there is a fault. `stoppedBy` is the request that cut the run short. */
  | { step: 'finish'; fault?: Fault; stoppedBy?: Fault };

export function decideRun(observation: RunObservation): RunDecision {
  const startTime = observation.run.status?.startTime;
  return startTime === undefined ? beforeStart(observation) : afterStart(observation, Date.parse(startTime));
}

/** What the recorded status tells the runners. They are told nothing that has not been recorded. */
export function ordersOf(
  status: RunStatus | undefined,
  now: number,
  operatorStartedAt = 0,
): { startAt?: number; stop?: StopMode } {
  const startAt = status?.startTime === undefined ? undefined : Date.parse(status.startTime);
  if (!status?.stopping) return { startAt };
  // An earlier operator may have died before it told them.
  const toldAt = Math.max(Date.parse(status.stopping.since), operatorStartedAt);
  return { startAt, stop: now < toldAt + STOP_GRACE_MS ? 'graceful' : 'now' };
}

function beforeStart(observation: RunObservation): RunDecision {
  const { run, now, progress, obstacle } = observation;
  const requested = stopRequest(run);
  if (requested) return { step: 'finish', stoppedBy: requested };
  const excess = capExcess(run, observation.caps);
  if (excess) return { step: 'finish', fault: excess };
  if (observation.replacing) {
    const { reason, message, replacements } = observation.replacing;
    return { step: 'continue', status: { phase: 'Starting', reason, message, replacements } };
  }
  if (progress.fault || progress.allEnded) return { step: 'finish' };
  if (progress.allReady) {
    return { step: 'continue', status: { ...running(run), startTime: new Date(now + START_LEAD_MS).toISOString() } };
  }
  const { reason, message } = obstacle ?? notReady(observation);
  if (obstacle?.final) return { step: 'finish', fault: { reason, message } };
  if (now >= startDeadline(observation)) {
    const late = `The run did not start within ${run.spec.startTimeout} (spec.startTimeout). ${message}`;
    return { step: 'finish', fault: { reason: obstacle ? reason : 'StartTimedOut', message: late } };
  }
  return { step: 'continue', status: { phase: reason === PLAN_NOT_FOUND ? 'Pending' : 'Starting', reason, message } };
}

function afterStart(observation: RunObservation, startAt: number): RunDecision {
  const { run, now, progress, completedAt } = observation;
  const recorded = run.status?.stopping;
  const overrunAt = (at: number): Fault | undefined =>
    timeout(observation, at) ?? capReached(at - startAt, observation.caps);
  const waitingSince = recorded && Math.max(Date.parse(recorded.since), attendedSince(observation));
  if (progress.allEnded || (waitingSince !== undefined && now >= waitingSince + 2 * STOP_GRACE_MS)) {
    // Runners that ended in time may have had nobody to tell.
    const wasInTime = recorded?.reason === 'TimedOut' && completedAt !== undefined && !overrunAt(completedAt);
    if (!recorded || wasInTime) return { step: 'finish' };
    const { since: _, ...cause } = recorded;
    return STOP_REQUESTS.has(cause.reason) ? { step: 'finish', stoppedBy: cause } : { step: 'finish', fault: cause };
  }
  const cause =
    progress.fault ??
    stopRequest(run) ??
    soundAbort(observation, startAt) ??
    overrunAt(now) ??
    missedStart(observation, startAt);
  const stopping =
    recorded ?? (cause && { since: new Date(now).toISOString(), reason: cause.reason, message: cause.message });
  if (!stopping) return { step: 'continue', status: running(run) };
  return { step: 'continue', status: { phase: 'Running', reason: 'Stopping', message: stopping.message, stopping } };
}

function running({ spec }: LoadTestRun): Standing {
  const runners = spec.replicas === 1 ? '1 runner is' : `${spec.replicas} runners are`;
  return { phase: 'Running', reason: 'LoadStarted', message: `${runners} sending load.` };
}

function notReady({ run, progress }: RunObservation): Fault {
  const message = `${progress.waitingFor.length} of ${run.spec.replicas} runners have not reported ready.`;
  return { reason: 'WaitingForRunners', message };
}

export function stopRequest({ metadata }: LoadTestRun): Fault | undefined {
  const request = metadata.annotations?.[Annotation.stop];
  if (request === SUPERSEDED) return { reason: 'Superseded', message: 'The LoadTest or its plan changed.' };
  if (request === SUSPENDED) return { reason: 'Suspended', message: 'The LoadTest was suspended.' };
  if (request === undefined && metadata.deletionTimestamp === undefined) return undefined;
  return { reason: 'StopRequested', message: 'The run was asked to stop.' };
}

/** Just after a restart or the store's return, only some runners have delivered their backlog, so the figures mislead. */
function soundAbort(observation: RunObservation, startAt: number): Fault | undefined {
  const { abort, now, operatorStartedAt, storeWorksSince = Number.NEGATIVE_INFINITY } = observation;
  const restartedAt = startAt < operatorStartedAt ? operatorStartedAt : Number.NEGATIVE_INFINITY;
  return now < Math.max(restartedAt, storeWorksSince) + RECONNECT_MS ? undefined : abort;
}

function timeout({ run: { spec }, loadBeganAt }: RunObservation, at: number): Fault | undefined {
  if (spec.timeout === undefined || at - (loadBeganAt ?? at) < durationMs(spec.timeout)) return undefined;
  return { reason: 'TimedOut', message: `The plan was still running after ${spec.timeout} (spec.timeout).` };
}

function missedStart(observation: RunObservation, startAt: number): Fault | undefined {
  const { now, idleRunners } = observation;
  if (idleRunners === 0 || now < Math.max(startAt, attendedSince(observation)) + 2 * RECONNECT_MS) return undefined;
  return { reason: 'StartTimedOut', message: `${idleRunners} of the runners did not confirm the start.` };
}

export function startDeadline(observation: Moment): number {
  const createdAt = Date.parse(observation.run.metadata.creationTimestamp);
  const allowedMs = durationMs(observation.run.spec.startTimeout);
  const since = attendedSince(observation);
  return createdAt < since ? since + Math.max(allowedMs, RECONNECT_MS) : createdAt + allowedMs;
}

/** A wait begins anew after an outage, in which nobody could create pods or hear runners. */
function attendedSince({ operatorStartedAt, inTouchSince = 0 }: Moment): number {
  return Math.max(operatorStartedAt, inTouchSince);
}
