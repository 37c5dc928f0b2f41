import type { LoadTestRun } from '../../crds/load-test.ts';
import { hasEnded } from '../../crds/status.ts';
import { comparesWithBaseline } from '../../results/verdict/thresholds.ts';
import type { CoordinatedRun } from '../coordinator/coordinated-run.ts';
import { baselineNameOf } from '../load-test/baselines.ts';
import { runId } from '../naming.ts';
import type { ClusterView } from '../reconcile/cluster-view.ts';
import type { Obstacle } from './reasons.ts';

/** Gives a run its own copy of its baseline, or says why it must not start. */
export async function freezeBaseline(
  view: ClusterView,
  run: LoadTestRun,
  live: CoordinatedRun,
): Promise<Obstacle | undefined> {
  const name = baselineNameOf(run);
  if (name === undefined || live.state.baseline) return undefined;
  const { namespace } = run.metadata;
  const remedy = run.spec.baseline
    ? 'Set spec.baseline.run to a LoadTestRun that has ended, or remove it to compare with the last passed run'
    : 'Pin another with spec.baseline.run, or delete that run and rerun';
  // A baseline that only the report would show is not worth a run.
  const isNeeded = run.spec.baseline !== undefined || run.spec.thresholds?.some(comparesWithBaseline);
  const refusal = (reason: string, cause: string): Obstacle | undefined =>
    isNeeded ? { reason, message: `The baseline run "${name}" ${cause}. ${remedy}.`, final: true } : undefined;

  const source = view.runs.get({ namespace, name });
  if (!source) return refusal('BaselineNotFound', `does not exist in namespace ${namespace}`);
  if (!hasEnded(source.status?.phase)) return refusal('BaselineUnusable', 'has not ended');
  const flaw = await live.copyBaseline(name, runId(source));
  return flaw === undefined ? undefined : refusal('BaselineUnusable', `cannot be used: ${flaw}`);
}
