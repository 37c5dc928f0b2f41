import type { LoadTest } from '../../crds/load-test.ts';
import { Annotation } from '../../crds/names.ts';
import { hasStatus } from '../../operator/kube/connection.ts';
import { CONFIG_MAPS } from '../../operator/kube/objects.ts';
import { planDigest } from '../../operator/reconcile/digests.ts';
import { INVALID_SCHEDULE, PLAN_NOT_FOUND, RUN_REFUSED } from '../../operator/run/reasons.ts';
import type { Cluster } from './cluster.ts';

export const POLL_MS = 1000;

const NO_RUN_FOLLOWS = new Set<string | undefined>([INVALID_SCHEDULE, RUN_REFUSED]);

/** Whether the operator has seen the latest spec and rerun request. Until then, status is about an earlier run. */
export function isObserved({ metadata, status }: LoadTest): boolean {
  const rerun = metadata.annotations?.[Annotation.rerun] ?? '';
  return status?.observedGeneration === metadata.generation && (status?.observedRerun ?? '') === rerun;
}

/** Whether the plan's ConfigMap has changed since the latest run, so that another is due. False if it is unreadable. */
export async function isPlanNewer(cluster: Cluster, { spec, status }: LoadTest): Promise<boolean> {
  if (spec.plan.configMap === undefined || spec.suspend || NO_RUN_FOLLOWS.has(status?.reason)) return false;
  const files = await cluster.get(CONFIG_MAPS, spec.plan.configMap.name).catch((error) => {
    if (!hasStatus(error, 403)) throw error;
  });
  if (!files) return false;
  return status?.planDigest === undefined ? status?.reason === PLAN_NOT_FOUND : status.planDigest !== planDigest(files);
}
