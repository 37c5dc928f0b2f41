import type { LoadTestRun } from '../../crds/load-test.ts';
import type { CoordinatedRun } from '../coordinator/coordinated-run.ts';
import type { KubeApi } from '../kube/api.ts';
import { PODS, type Pod } from '../kube/objects.ts';
import { childName } from '../naming.ts';
import type { ClusterView } from '../reconcile/cluster-view.ts';
import { isOverdue, whyRunnerEnded } from './pod-state.ts';
import type { MissingRunner } from './provision.ts';
import { isOutdated, lossBeforeStart, MAX_REPLACEMENTS, mayBeReplaced, type PlacedRunner } from './replacements.ts';

export function podOf(view: ClusterView, run: LoadTestRun, runner: number): Pod | undefined {
  return view.pods.get({ namespace: run.metadata.namespace, name: childName(run, runner) });
}

export function placedRunners(view: ClusterView, run: LoadTestRun, live: CoordinatedRun): PlacedRunner[] {
  return live.state.runners.map((state, runner) => ({ runner, state, pod: podOf(view, run, runner) }));
}

/** Carries out recorded replacements, and tells the coordinator of runners gone for good. Gives those that need a pod. */
export async function syncRunnerPods(
  { api, view }: { api: KubeApi; view: ClusterView },
  run: LoadTestRun,
  live: CoordinatedRun,
): Promise<MissingRunner[]> {
  for (const [runner, attempt] of Object.entries(run.status?.replacements ?? {})) {
    await live.replace(Number(runner), attempt);
  }
  const hasStarted = live.state.startAt !== undefined;
  const missing: MissingRunner[] = [];
  for (const placed of placedRunners(view, run, live)) {
    const { runner, state, pod } = placed;
    if (!hasStarted && !pod && state.phase === 'waiting') {
      missing.push({ runner, engine: state.engine, attempt: state.attempt });
    } else if (!hasStarted && pod && isOutdated(placed)) {
      await retire(api, pod);
    } else {
      const cause = hasStarted ? lossAfterStart(run, placed) : lastLossBeforeStart(run, placed);
      if (cause) await live.markLost(runner, cause);
    }
  }
  return missing;
}

function lossAfterStart(run: LoadTestRun, { runner, pod }: PlacedRunner): string | undefined {
  return pod ? whyRunnerEnded(pod, Date.now()) : `pod ${childName(run, runner)} was deleted`;
}

function lastLossBeforeStart(run: LoadTestRun, placed: PlacedRunner): string | undefined {
  const cause = mayBeReplaced(placed) ? undefined : lossBeforeStart(run, placed, Date.now());
  return cause && `it had been replaced ${MAX_REPLACEMENTS} times already, and ${cause}`;
}

/** Its successor takes its name, so that one is created once this one is gone. */
async function retire(api: KubeApi, pod: Pod): Promise<void> {
  if (pod.metadata.deletionTimestamp === undefined) await api.delete(PODS, pod);
  // It may still run on its silent node, but the coordinator no longer answers it.
  else if (isOverdue(pod, Date.now())) await api.delete(PODS, pod, { gracePeriodSeconds: 0 });
}
