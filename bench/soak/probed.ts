import { readFileSync } from 'node:fs';
import { benchFile } from '../files.ts';
import { kubectl, proxy, RELEASE } from '../test-cluster.ts';
import type { Reading } from './flatness.ts';

const PORT = 9465;
const PROBE = `data:text/javascript;base64,${readFileSync(benchFile('soak/probe.mjs'), 'base64')}#${PORT}`;
/** The image's entry point with the probe. NODE_OPTIONS would keep the operator from sizing a runner's heap. */
export const PROBED_COMMAND = ['node', '--expose-gc', `--import=${PROBE}`, '/usr/local/bin/kubemeter'];

export function readProbe(namespace: string, pod: string): Reading {
  return JSON.parse(proxy(namespace, `pods/${pod}:${PORT}`, '/')) as Reading;
}

function restartOperator(command: string[] | null): void {
  const patch = { spec: { template: { spec: { containers: [{ name: 'operator', command }] } } } };
  kubectl(RELEASE, ['patch', `deployment/${RELEASE}`, `--patch=${JSON.stringify(patch)}`]);
  kubectl(RELEASE, ['rollout', 'status', `deployment/${RELEASE}`, '--timeout=4m']);
}

/** Gives `work` the pod of a new operator that has the probe, and puts the Deployment back afterwards. */
export async function withProbedOperator<Result>(work: (pod: string) => Promise<Result>): Promise<Result> {
  const restore = (): void => restartOperator(null);
  process.once('exit', restore);
  try {
    restartOperator(PROBED_COMMAND);
    const newest = ['--sort-by=.metadata.creationTimestamp', '--output=jsonpath={.items[-1].metadata.name}'];
    return await work(kubectl(RELEASE, ['get', 'pods', ...newest]));
  } finally {
    process.off('exit', restore);
    restore();
  }
}
