import type { EngineName } from '../../crds/engines.ts';
import type { LoadTestRun } from '../../crds/load-test.ts';
import { propertyTexts } from '../../crds/spec.ts';
import type { KubeApi, NewObject } from '../kube/api.ts';
import { hasStatus } from '../kube/connection.ts';
import { CONFIG_MAPS, type Kind, PODS } from '../kube/objects.ts';
import { childMetadata, childName, planAddress } from '../naming.ts';
import { type PlanFiles, planDigest } from '../reconcile/digests.ts';
import { capExcess } from './caps.ts';
import { type Obstacle, PLAN_NOT_FOUND } from './reasons.ts';
import { inlinePlanName, PROPERTIES_FILE } from './runner-inputs.ts';
import { runnerPod } from './runner-pod.ts';
import type { RunnerSettings } from './runner-settings.ts';

export const PODS_AT_ONCE = 10;

export interface MissingRunner {
  runner: number;
  /** What an earlier pod of this runner found the plan to need. */
  engine: EngineName | undefined;
  attempt: number | undefined;
}

export interface Provisioned {
  planDigest?: string;
  obstacle?: Obstacle;
}

/** Copies the plan, then creates the pods of these runners. What exists already counts, so it can be resumed. */
export async function provision(
  api: KubeApi,
  run: LoadTestRun,
  runners: readonly MissingRunner[],
  settings: RunnerSettings,
): Promise<Provisioned> {
  const { namespace } = run.metadata;
  const frozen = await api.get(CONFIG_MAPS, { namespace, name: childName(run, 'plan') });
  const files = frozen ?? (await readSource(api, run));
  if (!files) {
    const message = `ConfigMap "${run.spec.plan.configMap?.name}" was not found in namespace "${namespace}". Create it, or correct spec.plan.configMap.name.`;
    return { obstacle: { reason: PLAN_NOT_FOUND, message } };
  }
  const provisioned = { planDigest: planDigest(files) };
  try {
    if (!frozen) await freeze(api, run, files);
    if (capExcess(run, settings.caps)) return provisioned;
    // The first pod goes alone: a template that is refused is refused for all.
    for (let next = 0; next < runners.length; ) {
      const batch = runners.slice(next, next === 0 ? 1 : next + PODS_AT_ONCE);
      await Promise.all(
        batch.map(({ runner, engine, attempt }) =>
          ensure(api, PODS, runnerPod(run, runner, settings, engine, attempt)),
        ),
      );
      next += batch.length;
    }
    return provisioned;
  } catch (error) {
    // A 403 or 500 may pass: a quota frees up, a ServiceAccount arrives, or an admission webhook is back.
    if (!hasStatus(error, 400, 403, 413, 422, 500)) throw error;
    return {
      ...provisioned,
      obstacle: { reason: 'CreationRefused', message: error.message, final: ![403, 500].includes(error.status) },
    };
  }
}

async function readSource(api: KubeApi, run: LoadTestRun): Promise<PlanFiles | undefined> {
  const address = planAddress(run);
  if (address) return api.get(CONFIG_MAPS, address);
  // Runners fetch or mount any other source, so its copy is empty.
  const { inline } = run.spec.plan;
  return inline === undefined ? {} : { data: { [inlinePlanName(run)]: inline } };
}

/** The plan's copy comes last, since its presence marks this step as done. */
async function freeze(api: KubeApi, run: LoadTestRun, { data, binaryData }: PlanFiles): Promise<void> {
  const properties = { [PROPERTIES_FILE]: JSON.stringify(propertyTexts(run.spec)) };
  await ensure(api, CONFIG_MAPS, { metadata: childMetadata(run, 'properties'), immutable: true, data: properties });
  await ensure(api, CONFIG_MAPS, { metadata: childMetadata(run, 'plan'), immutable: true, data, binaryData });
}

async function ensure(api: KubeApi, kind: Kind<unknown>, object: NewObject): Promise<void> {
  try {
    await api.create(kind, object);
  } catch (error) {
    // A quota that many update at once answers 409 too.
    if (!hasStatus(error, 409) || error.reason !== 'AlreadyExists') throw error;
  }
}
