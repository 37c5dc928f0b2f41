import type { Problem } from '../../common/problem.ts';
import type { LoadTestRun } from '../../crds/load-test.ts';
import type { RunStatus } from '../../crds/status.ts';
import { percentileDoubts } from '../../crds/threshold-hints.ts';
import { labelOverflowWarnings } from '../../results/figures/label-overflow.ts';
import type { CoordinatedRun } from '../coordinator/coordinated-run.ts';
import { engineStatus } from '../coordinator/run-status.ts';
import { warningsOf } from './warnings.ts';

/** The fields of a run's status that hold whether it goes on or ends. */
export function runFacts(
  run: LoadTestRun,
  live: CoordinatedRun,
  newPlanDigest: string | undefined,
  problems: readonly Problem[],
): Partial<RunStatus> {
  return {
    startTime: run.status?.startTime,
    replacements: run.status?.replacements,
    planDigest: newPlanDigest ?? run.status?.planDigest,
    planCommit: live.planCommit,
    ...engineStatus(live.state),
    liveProperties: live.liveProperties,
    warnings: warningsOf(problems, [
      ...labelOverflowWarnings(live.state.summary),
      ...percentileDoubts(run.spec.thresholds),
    ]),
  };
}
