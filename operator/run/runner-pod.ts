import type { EngineName } from '../../crds/engines.ts';
import type { LoadTestRun } from '../../crds/load-test.ts';
import { GROUP } from '../../crds/names.ts';
import { DEFAULT_SPOOL_BYTES, launchEnvironment, type RunnerLaunch } from '../../protocol/launch.ts';
import { MAX_SEGMENT_BYTES } from '../../protocol/routes.ts';
import type { NewObject } from '../kube/api.ts';
import type { Pod } from '../kube/objects.ts';
import { childMetadata } from '../naming.ts';
import { cappedLifetime } from './caps.ts';
import { isFieldsList, mergePod } from './merge-pod.ts';
import { withHeapLimits } from './runner-heap.ts';
import { inputVolumes, launchOf, METRICS_PORT, ROOT, SPOOL } from './runner-inputs.ts';
import type { RunnerSettings } from './runner-settings.ts';

export const RUNNER_CONTAINER = 'runner';

/** Marks a pod that was made for a plan that runs on JMeter. */
const JMETER_ANNOTATION = `${GROUP}/jmeter`;
/** On a pod that replaces a lost one: how many there were before it. */
const ATTEMPT_ANNOTATION = `${GROUP}/attempt`;

/** For the segments that a runner cuts while it stops. Past its volume's size, the kubelet would evict it. */
const SPOOL_HEADROOM_BYTES = 4 * MAX_SEGMENT_BYTES;
const RESTRICTED = { allowPrivilegeEscalation: false, capabilities: { drop: ['ALL'] } };

/** `found` is the engine that an earlier pod of this runner found the plan to need. */
export function runnerPod(
  run: LoadTestRun,
  runner: number,
  settings: RunnerSettings,
  found?: EngineName,
  attempt?: number,
): NewObject {
  const onJMeter = run.spec.engine === 'JMeter' || found === 'JMeter';
  const metadata = {
    ...childMetadata(run, runner),
    annotations: {
      ...(onJMeter && { [JMETER_ANNOTATION]: 'true' }),
      ...(attempt && { [ATTEMPT_ANNOTATION]: String(attempt) }),
    },
  };
  const base = {
    metadata: {
      annotations: {
        'kubectl.kubernetes.io/default-container': RUNNER_CONTAINER,
        // Load is never retried, so an autoscaler that moved a runner would spoil the run.
        'cluster-autoscaler.kubernetes.io/safe-to-evict': 'false',
        'karpenter.sh/do-not-disrupt': 'true',
      },
    },
    spec: baseSpec(run, { ...launchOf(run, runner, settings), attempt }, settings, onJMeter),
  };
  const templated = [...settings.podTemplates, run.spec.podTemplate ?? {}].reduce<typeof base>(mergePod, base);
  const spec: Record<string, unknown> = { ...templated.spec, restartPolicy: 'Never' };
  Object.assign(spec, cappedLifetime(run, spec, settings.caps));
  for (const field of ['containers', 'initContainers']) {
    const containers = spec[field];
    if (isFieldsList(containers)) spec[field] = containers.map((own) => mergePod({ securityContext: RESTRICTED }, own));
  }
  // Beside JMeter, the memory is the JVM's.
  if (!onJMeter && isFieldsList(spec.containers)) {
    spec.containers = spec.containers.map((own) => (own.name === RUNNER_CONTAINER ? withHeapLimits(own) : own));
  }
  return { metadata: mergePod({ ...metadata, ...templated.metadata }, metadata), spec };
}

export function isForJMeter({ metadata }: Pod): boolean {
  return metadata.annotations?.[JMETER_ANNOTATION] !== undefined;
}

export function attemptOf({ metadata }: Pod): number {
  return Number(metadata.annotations?.[ATTEMPT_ANNOTATION]) || 0;
}

function baseSpec(run: LoadTestRun, launch: RunnerLaunch, settings: RunnerSettings, onJMeter: boolean): object {
  const volumes = inputVolumes(run);
  const withoutJMeter = onJMeter || !settings.jmeterImage ? 'refuse' : 'askForReplacement';
  const environment = Object.entries(launchEnvironment({ ...launch, withoutJMeter }));
  const spoolBytes = (launch.spoolBytes ?? DEFAULT_SPOOL_BYTES) + SPOOL_HEADROOM_BYTES;
  const spool = { emptyDir: { sizeLimit: `${spoolBytes / 1024}Ki` } };
  return {
    automountServiceAccountToken: false,
    enableServiceLinks: false,
    securityContext: { runAsNonRoot: true, seccompProfile: { type: 'RuntimeDefault' } },
    containers: [
      {
        name: RUNNER_CONTAINER,
        image: (onJMeter && settings.jmeterImage) || settings.image,
        args: ['runner'],
        workingDir: '/tmp',
        // The kubelet would expand $(NAME) in a value, and reads $$ as $.
        env: environment.map(([name, value]) => ({ name, value: value.replaceAll('$', () => '$$') })),
        ports: [{ name: 'metrics', containerPort: METRICS_PORT }],
        securityContext: { readOnlyRootFilesystem: true },
        terminationMessagePolicy: 'FallbackToLogsOnError',
        volumeMounts: [
          ...Object.keys(volumes).map((name) => ({
            name: volumeName(name),
            mountPath: `${ROOT}/${name}`,
            readOnly: true,
            ...(name === 'plan' && { subPath: run.spec.plan.volume?.subPath }),
          })),
          { name: volumeName('scratch'), mountPath: '/tmp' },
          { name: volumeName('spool'), mountPath: SPOOL },
        ],
      },
    ],
    volumes: Object.entries({ ...volumes, scratch: { emptyDir: {} }, spool }).map(([name, source]) => ({
      name: volumeName(name),
      ...source,
    })),
  };
}

function volumeName(name: string): string {
  return `kubemeter-${name}`;
}
