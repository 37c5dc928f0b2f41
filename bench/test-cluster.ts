import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { API_VERSION } from '../crds/names.ts';
import { benchFile } from './files.ts';

/** Only ever the test cluster, whatever the current kubeconfig names. */
const CLUSTER = benchFile('../test/cluster/cluster');
/** The namespace, Deployment and Service that `cluster deploy` installs. */
export const RELEASE = 'kubemeter';
export const NO_CLUSTER = 'it needs `test/cluster/cluster up` and `deploy`';

export function hasCluster(): boolean {
  return spawnSync(CLUSTER, ['running']).status === 0;
}

export function kubectl(namespace: string, args: string[], input?: object): string {
  return execFileSync(CLUSTER, ['exec', 'kubectl', `--namespace=${namespace}`, ...args], {
    input: JSON.stringify(input),
    encoding: 'utf8',
    stdio: 'pipe',
    timeout: 300_000,
  });
}

/** GETs a path of `pods/NAME:PORT` or `services/NAME:PORT` through the API server. */
export function proxy(namespace: string, resource: string, path: string): string {
  return kubectl(namespace, ['get', '--raw', `/api/v1/namespaces/${namespace}/${resource}/proxy${path}`]);
}

export function applyLoadTest(namespace: string, name: string, spec: object): void {
  kubectl(namespace, ['apply', '--filename=-'], {
    apiVersion: API_VERSION,
    kind: 'LoadTest',
    metadata: { name },
    spec,
  });
}

/** Gives `work` a new namespace, in which a server's script answers as http://target:8080. */
export async function withTarget<Result>(
  script: string,
  work: (namespace: string) => Promise<Result>,
): Promise<Result> {
  const namespace = `bench-${randomBytes(4).toString('hex')}`;
  const remove = (): string => kubectl(namespace, ['delete', 'namespace', namespace, '--wait=false']);
  const imagePath = '--output=jsonpath={.spec.template.spec.containers[0].image}';
  const image = kubectl(RELEASE, ['get', `deployment/${RELEASE}`, imagePath]);
  kubectl(namespace, ['create', 'namespace', namespace]);
  process.once('exit', remove);
  try {
    kubectl(namespace, ['wait', 'serviceaccount/default', '--for=create', '--timeout=1m']);
    const command = ['node', '--input-type=module', '--eval', readFileSync(script, 'utf8'), '0.0.0.0', '8080'];
    const startupProbe = { tcpSocket: { port: 8080 }, periodSeconds: 1, failureThreshold: 120 };
    const spec = {
      containers: [{ name: 'target', image, command, startupProbe, resources: { requests: { cpu: '100m' } } }],
    };
    const metadata = { name: 'target', labels: { app: 'target' } };
    kubectl(namespace, ['apply', '--filename=-'], { apiVersion: 'v1', kind: 'Pod', metadata, spec });
    kubectl(namespace, ['expose', 'pod/target', '--port=8080']);
    kubectl(namespace, ['wait', 'pod/target', '--for=condition=Ready', '--timeout=2m']);
    return await work(namespace);
  } finally {
    process.off('exit', remove);
    remove();
  }
}
