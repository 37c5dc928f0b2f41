import type { LoadTest, LoadTestRun } from '../../crds/load-test.ts';
import { Annotation } from '../../crds/names.ts';
import { controllerOf } from '../../crds/object.ts';
import { hasEnded, type LoadTestStatus, type Standing } from '../../crds/status.ts';
import { runName } from '../naming.ts';
import { specDigest } from '../reconcile/digests.ts';
import { INVALID_SCHEDULE, PLAN_NOT_FOUND, RUN_REFUSED, SUPERSEDED, SUSPENDED } from '../run/reasons.ts';
import { baselineAnnotation } from './baselines.ts';
import { justCreated, type LatestRun, latestRun, recordOf } from './latest-run.ts';
import { readSchedule, type ScheduleReading } from './schedule.ts';

export interface LoadTestObservation {
  loadTest: LoadTest;
  /** The runs that it owns. */
  runs: readonly LoadTestRun[];
  /** Of the plan's ConfigMap as it is now; undefined when that is missing, or the plan has another source. */
  planDigest: string | undefined;
  now: number;
  /** Finds any run in the namespace, whoever owns it. */
  runNamed(name: string): LoadTestRun | undefined;
}

export interface LoadTestDecision {
  status: LoadTestStatus & Standing;
  stop?: { runs: LoadTestRun[]; cause: string };
  create?: {
    name: string;
    number: number;
    specDigest: string;
    scheduleTime?: string;
    baseline?: Record<string, string>;
  };
  /** Set when a cache that lags could have led here by mistake. */
  needsFreshFacts?: true;
}

export const CHANGE_NOTICED = 'ChangeNoticed';
export const ON_THE_WAY_TO_A_RUN = new Set([CHANGE_NOTICED, 'StoppingPreviousRun', 'RemovingPreviousRun', RUN_REFUSED]);

export function decideLoadTest(observation: LoadTestObservation): LoadTestDecision {
  const { loadTest, now } = observation;
  const schedule = readSchedule(loadTest, now);
  const { suspend } = loadTest.spec;
  const decision = decideStep(observation, schedule);
  const status = {
    ...decision.status,
    nextScheduleTime: suspend ? undefined : schedule.next,
    observedRerun: loadTest.metadata.annotations?.[Annotation.rerun],
  };
  const runs = activeRuns(observation).filter((run) => stopCause(run) === undefined);
  if (suspend && runs.length > 0) return { status, stop: { runs, cause: SUSPENDED }, needsFreshFacts: true };
  return { ...decision, status };
}

function decideStep(observation: LoadTestObservation, { due, problem }: ScheduleReading): LoadTestDecision {
  const { loadTest, runs } = observation;
  const latest = latestRun(loadTest, runs);
  const record = recordOf(latest?.status);
  if (problem) return { status: { ...record, phase: 'Errored', reason: INVALID_SCHEDULE, message: problem } };

  if (latest && !isOutdated(latest, observation)) {
    if (due && !loadTest.spec.suspend && wasIdleAt(due, latest)) return nextRun(observation, record, due);
    return latest.deleted ? { status: latest.status, needsFreshFacts: true } : { status: latest.status };
  }
  if (loadTest.spec.suspend) return pending(record, 'Suspended', 'when spec.suspend is false');
  // One apply often changes a LoadTest and its ConfigMap in turn. The rest after this status makes one run of the two.
  if (latest && !ON_THE_WAY_TO_A_RUN.has(loadTest.status?.reason ?? '')) {
    return pending(record, CHANGE_NOTICED, 'in a moment');
  }
  const active = activeRuns(observation);
  if (!active[0]) return nextRun(observation, record);
  const stop = { runs: active.filter((run) => stopCause(run) !== SUPERSEDED), cause: SUPERSEDED };
  return { ...pending(record, 'StoppingPreviousRun', `when ${active[0].metadata.name} has stopped`), stop };
}

function nextRun(observation: LoadTestObservation, record: LoadTestStatus, scheduleTime?: string): LoadTestDecision {
  const { loadTest, runs } = observation;
  for (let number = (record.runNumber ?? 0) + 1; ; number++) {
    const name = runName(loadTest, number);
    const occupant = observation.runNamed(name);
    if (occupant === undefined) {
      const create = {
        name,
        number,
        specDigest: specDigest(loadTest),
        scheduleTime,
        baseline: baselineAnnotation(loadTest, runs),
      };
      const identity = { run: name, runNumber: number, specDigest: create.specDigest };
      const lastScheduleTime = scheduleTime ?? record.lastScheduleTime;
      return { status: { ...justCreated(name), ...identity, lastScheduleTime }, create, needsFreshFacts: true };
    }
    // The run of a deleted namesake is on its way out; anyone else's stays, so its number is passed over.
    if (controllerOf(occupant)?.name === loadTest.metadata.name) {
      return pending(record, 'RemovingPreviousRun', `when ${name} is gone`);
    }
  }
}

function pending(record: LoadTestStatus, reason: string, when: string): LoadTestDecision {
  const message = `A new run starts ${when}.`;
  return { status: { ...record, phase: 'Pending', reason, message }, needsFreshFacts: true };
}

function isOutdated({ status, superseded }: LatestRun, { loadTest, planDigest }: LoadTestObservation): boolean {
  if (superseded || status.specDigest !== specDigest(loadTest)) return true;
  if (planDigest === undefined) return false;
  if (status.planDigest !== undefined) return status.planDigest !== planDigest;
  return status.phase === 'Errored' && status.reason === PLAN_NOT_FOUND;
}

/** False also for the run of that very time, should its creation have gone unrecorded. */
function wasIdleAt(time: string, { status }: LatestRun): boolean {
  const { phase, completionTime = '', lastScheduleTime = '' } = status;
  return hasEnded(phase) && completionTime < time && lastScheduleTime < time;
}

function activeRuns({ runs }: LoadTestObservation): LoadTestRun[] {
  return runs.filter((run) => !hasEnded(run.status?.phase));
}

function stopCause({ metadata }: LoadTestRun): string | undefined {
  return metadata.annotations?.[Annotation.stop];
}
