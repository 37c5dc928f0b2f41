import type { ContainerStatus, KubeEvent, Pod } from '../kube/objects.ts';
import type { Obstacle } from './reasons.ts';
import { RUNNER_CONTAINER } from './runner-pod.ts';

const ORDINARY_WAITS = new Set(['ContainerCreating', 'PodInitializing']);
/** A deleted pod stays for as long as its node is out of reach. */
const OVERDUE_MS = 15_000;
const MAX_LOG_LENGTH = 1000;

/** Why a pod's runner will say nothing more; undefined while it may. A sidecar that lives on does not count. */
export function whyRunnerEnded({ metadata, status }: Pod, now: number): string | undefined {
  const pod = `pod ${metadata.name}`;
  if (status?.phase === 'Failed' && status.reason) return `${pod} failed (${status.reason}): ${status.message ?? ''}`;
  const runner = status?.containerStatuses?.find(({ name }) => name === RUNNER_CONTAINER);
  if (runner?.state?.terminated) return describeExit(pod, runner);
  if (status?.phase === 'Failed' || status?.phase === 'Succeeded') {
    const failed = status.initContainerStatuses?.find(({ state }) => state?.terminated?.exitCode);
    return failed ? describeExit(pod, failed) : `${pod} ended`;
  }
  return isOverdue({ metadata }, now) ? `${pod} was deleted, and its node does not answer` : undefined;
}

export function isOverdue({ metadata: { deletionTimestamp } }: Pick<Pod, 'metadata'>, now: number): boolean {
  return deletionTimestamp !== undefined && now > Date.parse(deletionTimestamp) + OVERDUE_MS;
}

/** The kubelet gives the end of the log. Of the runner's own lines, only an error at the very end explains an exit. */
function lastWords(log: string): string {
  try {
    const { level, msg } = JSON.parse(log.slice(log.lastIndexOf('\n') + 1));
    if (typeof msg === 'string') return level === 'error' ? msg : '';
  } catch {
    // Such as Node's own account of a crash.
  }
  return log;
}

function describeExit(pod: string, { name, state }: ContainerStatus): string {
  const { exitCode, reason = 'no reason given', message } = state?.terminated ?? {};
  const words = lastWords(message?.trim() ?? '').slice(-MAX_LOG_LENGTH);
  const log = words && `: ${words}`;
  return `container "${name}" of ${pod} exited with code ${exitCode} (${reason})${log}`;
}

/** The pod's own reason for not running yet, if it has one. */
export function podObstacle({ metadata, status }: Pod): Obstacle | undefined {
  const unscheduled = status?.conditions?.find((condition) => condition.type === 'PodScheduled');
  if (unscheduled?.status === 'False') {
    return { reason: unscheduled.reason ?? 'Unschedulable', message: `Pod ${metadata.name}: ${unscheduled.message}` };
  }
  for (const { name, state } of [...(status?.initContainerStatuses ?? []), ...(status?.containerStatuses ?? [])]) {
    const { reason, message = '' } = state?.waiting ?? {};
    if (reason === undefined || ORDINARY_WAITS.has(reason)) continue;
    const text = `Pod ${metadata.name}, container "${name}": ${reason}: ${message}`;
    return { reason, message: text, final: reason === 'InvalidImageName' };
  }
  return undefined;
}

/** For what a pod's status does not tell, such as a missing Secret. */
export function eventObstacle(pod: Pod, warnings: readonly KubeEvent[]): Obstacle | undefined {
  const latest = warnings
    .filter(({ reason }) => reason !== 'FailedScheduling')
    .toSorted((left, right) => (left.lastTimestamp ?? '').localeCompare(right.lastTimestamp ?? ''))
    .at(-1);
  return latest?.reason ? { reason: latest.reason, message: `Pod ${pod.metadata.name}: ${latest.message}` } : undefined;
}

export function isPodOver({ metadata, status }: Pod): boolean {
  return metadata.deletionTimestamp !== undefined || status?.phase === 'Succeeded' || status?.phase === 'Failed';
}
