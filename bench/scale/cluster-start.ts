import { readFileSync } from 'node:fs';
import type { Entry, Figure } from '../figure.ts';
import { benchFile } from '../files.ts';
import { applyLoadTest, hasCluster, kubectl, NO_CLUSTER, proxy, withTarget } from '../test-cluster.ts';

const RUNNERS = 3;

/** Times a run of one request for each runner, by the target's record. The node shares this machine's clock. */
async function measureClusterStart(): Promise<Figure[]> {
  if (!hasCluster()) {
    console.log(`cluster   not measured: ${NO_CLUSTER}`);
    return [];
  }
  return withTarget(benchFile('../test/cluster/support/target-server.mjs'), async (namespace) => {
    const inline = readFileSync(benchFile('scale/one-request.jmx'), 'utf8');
    const appliedAt = Date.now();
    applyLoadTest(namespace, 'start', { replicas: RUNNERS, plan: { inline } });
    kubectl(namespace, ['wait', 'loadtest/start', '--for=condition=Complete', '--timeout=2m']);
    const record = proxy(namespace, 'services/target:8080', '/_requests');
    const times = (JSON.parse(record) as { at: number }[]).map(({ at }) => at);
    if (times.length !== RUNNERS) throw new Error(`The target saw ${times.length} requests of ${RUNNERS} runners.`);
    const first = Math.min(...times);
    return [
      { what: 'apply to first request', value: (first - appliedAt) / 1000, unit: 's', atMost: 10 },
      { what: `first to last of ${RUNNERS} runners`, value: Math.max(...times) - first, unit: 'ms', atMost: 100 },
    ];
  });
}

export const CLUSTER_START: Entry = { name: 'cluster', prepare: async () => measureClusterStart };
