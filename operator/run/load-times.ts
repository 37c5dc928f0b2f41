import type { RunState } from '../coordinator/run-status.ts';
import type { RunObservation } from './decide.ts';

/** When the load began and ended by the runners' own account, which holds however late the operator hears of it. */
export function loadTimes({
  runners,
  summary,
  startAt = 0,
}: RunState): Pick<RunObservation, 'loadBeganAt' | 'completedAt'> {
  const starts = runners.flatMap(({ startedAt }) => startedAt ?? []);
  const allCompleted = runners.every(
    ({ phase, report }) =>
      phase === 'finished' && report?.state === 'finished' && ['completed', 'stoppedByPlan'].includes(report.ending),
  );
  return {
    loadBeganAt: starts.length > 0 ? Math.max(startAt, Math.min(...starts)) : undefined,
    completedAt: allCompleted && summary.total.samples > 0 ? summary.total.lastEnd : undefined,
  };
}
