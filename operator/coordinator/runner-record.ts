import type { Problem } from '../../common/problem.ts';
import type { EngineName } from '../../crds/engines.ts';
import type { RunnerReport } from '../../protocol/messages.ts';
import { Refused } from './http.ts';

/** What the store keeps about a runner, beside its segments. */
export interface RunnerRecord {
  /** How often it has been replaced. All else is about its latest pod, but for the engine. */
  attempt?: number;
  report?: RunnerReport;
  problems: Problem[];
  engine?: EngineName;
  engineReason?: string | undefined;
  startedAt?: number;
  /** It stopped though nobody had told it to. */
  interrupted?: boolean;
  /** Why it is held to be gone. */
  lost?: string;
}

export type RunnerPhase = 'waiting' | 'ready' | 'running' | 'finished' | 'cannotRun' | 'lost';

export function phaseOf({ report, lost }: RunnerRecord, segments: { readonly size: number }): RunnerPhase {
  if (lost !== undefined) return 'lost';
  if (report?.state === 'finished' && segments.size < report.lastSegment) return 'running';
  return report === undefined || report.state === 'needsJMeter' ? 'waiting' : report.state;
}

export function hasEnded(phase: RunnerPhase): boolean {
  return phase === 'finished' || phase === 'cannotRun' || phase === 'lost';
}

/** Turns away a pod that has been replaced, though it may still run and have a request under way. */
export function checkAttempt(record: RunnerRecord, attempt: number): void {
  if (attempt < (record.attempt ?? 0)) throw new Refused(410, 'replaced', 'this runner has been replaced');
}

const PROGRESS = { needsJMeter: 1, ready: 2, running: 3, finished: 4, cannotRun: 4 };

/** A runner only moves forward. Gives the same record for a report that is late or repeated. */
export function withReport(record: RunnerRecord, report: RunnerReport, stopWasOrdered: boolean): RunnerRecord {
  const progress = record.report ? PROGRESS[record.report.state] : 0;
  if (report.state === 'ready' && progress > PROGRESS.ready) {
    throw new Refused(409, 'already-started', 'this runner has run before, and load is never repeated');
  }
  if (report.state === 'running' && record.report?.state === 'running') {
    return (report.reached ?? 0) > (record.report.reached ?? 0) ? { ...record, report } : record;
  }
  if (PROGRESS[report.state] <= progress) return record;
  switch (report.state) {
    case 'needsJMeter':
      return { ...record, report, engine: 'JMeter', engineReason: report.engineReason };
    case 'ready': {
      const { engine, engineReason, problems } = report;
      return { ...record, report: { ...report, problems: [] }, problems, engine, engineReason };
    }
    case 'running':
      return { ...record, report, startedAt: report.startedAt };
    case 'finished':
      // Noted now, because an order to stop the other runners will follow.
      return { ...record, report, interrupted: report.ending === 'stopped' && !stopWasOrdered };
    default:
      return { ...record, report: { ...report, problems: [] }, problems: report.problems };
  }
}
