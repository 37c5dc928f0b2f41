import type { Problem } from '../../common/problem.ts';
import { shorten } from '../../common/shorten.ts';
import type { Vitals } from '../../crds/timings.ts';
import { MAX_MESSAGE_BYTES } from '../../protocol/bounded-report.ts';
import type { StopMode } from '../../protocol/messages.ts';
import { judgeSaturation } from '../../results/figures/saturation.ts';
import type { Summary } from '../../results/figures/summary.ts';
import type { RunFigures, RunResult } from '../../results/stored-run/run-files.ts';
import { type Baseline, baselineStatus } from '../../results/verdict/baseline.ts';
import { evaluateThresholds } from '../../results/verdict/evaluate-thresholds.ts';
import { comparesWithBaseline, type Threshold } from '../../results/verdict/thresholds.ts';
import { decideVerdict, type Fault, isPartial } from '../../results/verdict/verdict.ts';
import { hasEnded, type RunnerPhase, type RunnerRecord } from './runner-record.ts';

export type { RunFigures, RunResult };

export interface RunnerState extends RunnerRecord {
  phase: RunnerPhase;
  activeUsers: number;
  vitals?: Vitals | undefined;
}

export interface RunState {
  runners: readonly RunnerState[];
  summary: Summary;
  thresholds: readonly Threshold[];
  baseline?: Baseline | undefined;
  startAt: number | undefined;
  segmentIntervalMs: number;
  stop: StopMode | undefined;
  /** Names a stored file that could not be read back. */
  damage: string | undefined;
}

export interface RunProgress {
  /** The start may be given. */
  allReady: boolean;
  allEnded: boolean;
  /** The run can no longer pass, and its other runners should stop. */
  fault?: Fault | undefined;
  /** Runners that have not reported yet. */
  waitingFor: number[];
  activeUsers: number;
  /** Each finding once, though every runner reports it. */
  problems: Problem[];
}

export const MAX_STATUS_LABELS = 100;

function runnersIn(state: RunState, ...phases: RunnerPhase[]): number[] {
  return state.runners.flatMap(({ phase }, runner) => (phases.includes(phase) ? [runner] : []));
}

/** The figures of status, live or final. */
export function runFigures(state: RunState): RunFigures {
  const saturation = judgeSaturation(state.runners.map(({ vitals }) => vitals));
  return {
    summary: state.summary.total.figures(),
    labels: state.summary.labelFigures(MAX_STATUS_LABELS),
    thresholds: evaluateThresholds(state.thresholds, state.summary, state.baseline),
    ...((state.baseline || state.thresholds.some(comparesWithBaseline)) && {
      baseline: baselineStatus(state.baseline),
    }),
    runners: {
      desired: state.runners.length,
      ready: runnersIn(state, 'ready').length,
      running: runnersIn(state, 'running').length,
      finished: runnersIn(state, 'finished').length,
      lost: runnersIn(state, 'lost').length,
    },
    ...(saturation && { saturation }),
  };
}

export type EngineStatus = Pick<RunnerRecord, 'engine' | 'engineReason'>;

/** Empty until a runner has checked the plan. */
export function engineStatus({ runners }: RunState): EngineStatus {
  const witness = runners.find(({ engine }) => engine === 'JMeter') ?? runners.find(({ engine }) => engine);
  return { engine: witness?.engine, engineReason: witness?.engineReason };
}

type FaultFinder = (runner: RunnerState, name: string) => string | undefined;

/** Causes come before what may be their effects. */
const FAULT_FINDERS: Record<string, FaultFinder> = {
  CannotRun: ({ report }) => (report?.state === 'cannotRun' ? report.message : undefined),
  RunnerFailed: ({ report }, name) =>
    report?.state === 'finished' && report.ending === 'failed'
      ? `${name} failed: ${report.message ?? 'see its log'}`
      : undefined,
  RunnerLost: ({ lost }, name) => (lost === undefined ? undefined : `${name} was lost: ${lost}`),
  RunnerInterrupted: ({ interrupted }, name) =>
    interrupted ? `${name} was ended from outside, as by an eviction or a signal` : undefined,
};

function faultOf(state: RunState): Fault | undefined {
  if (state.damage !== undefined) return { reason: 'ResultsDamaged', message: state.damage };
  for (const [reason, find] of Object.entries(FAULT_FINDERS)) {
    for (const [index, runner] of state.runners.entries()) {
      const message = find(runner, `Runner ${index}`);
      if (message !== undefined) return { reason, message: shorten(message, MAX_MESSAGE_BYTES) };
    }
  }
  return undefined;
}

export function runProgress(state: RunState): RunProgress {
  const { runners } = state;
  const problems = runners.flatMap((runner) => runner.problems);
  return {
    allReady: runners.every(({ phase }) => phase === 'ready'),
    allEnded: runners.every(({ phase }) => hasEnded(phase)),
    fault: faultOf(state),
    waitingFor: runnersIn(state, 'waiting'),
    activeUsers: runners.reduce((sum, { phase, activeUsers }) => sum + (phase === 'running' ? activeUsers : 0), 0),
    problems: [
      ...new Map(
        problems.map((problem) => [`${problem.file}:${problem.line}:${problem.element}:${problem.message}`, problem]),
      ).values(),
    ],
  };
}

/** The result of a run that ends now. A runner that may have sent load and has not ended counts as lost. */
export function runResult(state: RunState, callersFault?: Fault): RunResult {
  const stoppedBeforeStart = state.stop !== undefined && state.startAt === undefined;
  const runners = state.runners.map((runner): RunnerState => {
    if (hasEnded(runner.phase)) return runner;
    if (state.startAt === undefined) return { ...runner, phase: 'waiting' };
    return { ...runner, phase: 'lost', lost: 'the run ended before it had delivered all its results' };
  });
  const ended = { ...state, runners };
  const neverStarted = !stoppedBeforeStart && runnersIn(ended, 'waiting').length > 0;
  const fault =
    callersFault ??
    faultOf(ended) ??
    (neverStarted ? { reason: 'NotStarted', message: 'The run ended before its runners had started' } : undefined);
  const stopped =
    stoppedBeforeStart || runners.some(({ report }) => report?.state === 'finished' && report.ending === 'stopped');
  const figures = runFigures(ended);
  const verdict = decideVerdict({ ...figures, fault, stopped });
  return { verdict, ...(state.startAt !== undefined && isPartial(verdict) && { partial: true }), ...figures };
}
