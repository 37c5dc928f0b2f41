import type { LoadTestRun } from '../../crds/load-test.ts';
import { GROUP } from '../../crds/names.ts';
import type { PropertySource, RunnerLaunch } from '../../protocol/launch.ts';
import { correctedExpectations } from '../../results/verdict/thresholds.ts';
import { childName, loadTestName, runId } from '../naming.ts';
import { sourceLaunch, sourceVolumes } from './plan-source.ts';
import type { RunnerSettings } from './runner-settings.ts';

/** The API server refuses a token for this audience, so a runner has no API access. */
export const TOKEN_AUDIENCE = `${GROUP}/runner`;
export const PROPERTIES_FILE = 'properties.json';
export const ROOT = '/kubemeter';
export const SPOOL = `${ROOT}/spool`;
export const METRICS_PORT = 9464;

/** By the name of their folder under ROOT. */
export function inputVolumes(run: LoadTestRun): Record<string, object> {
  const serviceAccountToken = { audience: TOKEN_AUDIENCE, expirationSeconds: 3600, path: 'token' };
  const propertiesFrom = (run.spec.propertiesFrom ?? []).map(({ secretRef, configMapRef }, index) => [
    `properties-from-${index}`,
    secretRef ? { secret: { secretName: secretRef.name, optional: secretRef.optional } } : { configMap: configMapRef },
  ]);
  return {
    ...sourceVolumes(run),
    properties: { configMap: { name: childName(run, 'properties') } },
    identity: { projected: { sources: [{ serviceAccountToken }] } },
    ...Object.fromEntries(propertiesFrom),
  };
}

export function launchOf(run: LoadTestRun, runner: number, settings: RunnerSettings): RunnerLaunch {
  const { operatorUrl, tls, patienceMs, spoolBytes } = settings;
  const { plan, replicas, propertyFiles = [], propertiesFrom = [] } = run.spec;
  const source = sourceLaunch(run, ROOT);
  const mounted = propertiesFrom.map((_, index) => folderSource(`${ROOT}/properties-from-${index}`));
  return {
    operatorUrl: tls?.url ?? operatorUrl,
    operatorCa: tls?.trust(),
    run: runId(run),
    runName: run.metadata.name,
    namespace: run.metadata.namespace,
    loadTest: loadTestName(run),
    runner,
    replicas,
    tokenFile: `${ROOT}/identity/token`,
    distribution: run.spec.distribution,
    splitFiles: run.spec.splitFiles,
    planFolder: `${ROOT}/plan`,
    planPath: plan.inline === undefined ? plan.path : inlinePlanName(run),
    source,
    propertySources: [
      ...propertyFiles.map((path) => ({ format: 'properties' as const, path })),
      ...mounted,
      { format: 'json', path: `${ROOT}/properties/${PROPERTIES_FILE}` },
    ],
    secretSources: [
      ...mounted.filter((_, index) => propertiesFrom[index]?.secretRef),
      ...(source?.credentialsFolder ? [folderSource(source.credentialsFolder)] : []),
    ],
    engine: run.spec.engine,
    correctedThresholds: correctedExpectations(run.spec.thresholds),
    jarsLieBeside: true,
    spoolFolder: SPOOL,
    spoolBytes,
    workFolder: '/tmp/kubemeter-work',
    patienceMs,
    metricsPort: METRICS_PORT,
  };
}

function folderSource(path: string): PropertySource {
  return { format: 'folder', path };
}

/** `plan.path` names an inline plan, as far as a ConfigMap's key can. */
export function inlinePlanName({ spec }: LoadTestRun): string {
  return spec.plan.path?.replace(/[^-.\w]/g, '_') ?? 'plan.jmx';
}
