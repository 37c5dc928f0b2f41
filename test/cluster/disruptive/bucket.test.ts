import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { signalContainer } from '../support/faults.ts';
import { eventually, loadTest, longRun, nodeContainer, operator, secret, test } from '../support/harness.ts';
import { forwardPort, kubectl, output } from '../support/kubectl.ts';
import { enforceNetworkPolicies } from '../support/team-install.ts';

/** The node may be unable to pull an image, so the S3 server is copied into a waiting pod. */
async function startBucket(namespace) {
  const metadata = { name: 's3', labels: { app: 's3' } };
  const command = ['sh', '-c', 'until [ -x /tmp/s3 ]; do sleep 0.2; done; exec /tmp/s3 :9000 results'];
  const containers = [{ ...(await nodeContainer('s3', '')), command }];
  await namespace.apply(
    { apiVersion: 'v1', kind: 'Service', metadata, spec: { selector: metadata.labels, ports: [{ port: 9000 }] } },
    { apiVersion: 'v1', kind: 'Pod', metadata, spec: { containers } },
  );
  await namespace.kubectl('wait', 'pod/s3', '--for=condition=Ready', '--timeout=3m');
  const copy = ['exec', '-i', 's3', '--', 'sh', '-c', 'cat >/tmp/new && chmod +x /tmp/new && mv /tmp/new /tmp/s3'];
  const input = readFileSync(process.env.KUBEMETER_S3_SERVER);
  execFileSync('kubectl', ['--namespace', namespace.name, ...copy], { input });
  const keys = async () => (await namespace.proxy('services/s3:9000', '/results')).match(/(?<=<Key>)[^<]+/g) ?? [];
  await eventually(keys);
  return keys;
}

const inRelease = (...args) => kubectl(['--namespace=kubemeter', ...args]);
const leader = () => inRelease('get', 'lease/kubemeter', '--output=jsonpath={.spec.holderIdentity}');
const metricsOf = (pod) => kubectl(['get', '--raw', `/api/v1/namespaces/kubemeter/pods/${pod}:9090/proxy/metrics`]);

async function useBucket(namespace) {
  const credentials = secret(namespace.name, { AWS_ACCESS_KEY_ID: 'id', AWS_SECRET_ACCESS_KEY: 'secret' });
  await kubectl(['--namespace=kubemeter', 'apply', '--filename=-'], JSON.stringify(credentials));
  const s3 = {
    bucket: 'results',
    prefix: 'ci',
    endpoint: `http://s3.${namespace.name}.svc:9000`,
    pathStyle: true,
    existingSecret: namespace.name,
  };
  onTestFinished(async () => {
    const cleared = ['bucket', 'prefix', 'endpoint', 'existingSecret'].map((name) => `store.s3.${name}=`);
    await operator.upgrade(['replicas=1', 'tls.enabled=false', 'networkPolicy.enabled=false', ...cleared].join());
    await inRelease('delete', `secret/${namespace.name}`, 'lease/kubemeter', '--ignore-not-found');
  });
  const settings = Object.entries(s3).map(([name, value]) => `store.s3.${name}=${value}`);
  await operator.upgrade(['replicas=2', 'tls.enabled=true', 'networkPolicy.enabled=true', ...settings].join());
}

/** Waits until there are just two pods, of which one leads. */
function roles() {
  return eventually(async () => {
    const [pods, leading] = await Promise.all([operator.podNames(), leader()]);
    expect(pods).toHaveLength(2);
    expect(pods).toContain(leading);
    const standby = pods.find((pod) => pod !== leading);
    expect(await metricsOf(leading)).toMatch(/^kubemeter_operator_leader 1$/m);
    expect(await metricsOf(standby)).toMatch(/^kubemeter_operator_leader 0$/m);
    return { leading, standby };
  });
}

test('two replicas need a bucket', async () => {
  const rendering = output('helm', ['template', 'charts/kubemeter', '--set=replicas=2']);
  await expect(rendering).rejects.toThrow('operators cannot share a volume: set store.s3.bucket');
});

test('with two replicas on a bucket, a run is whole after faults of the leader and of the bucket', async ({
  namespace,
  target,
}) => {
  const keys = await startBucket(namespace);
  enforceNetworkPolicies();
  await useBucket(namespace);
  expect(await output('helm', ['get', 'manifest', 'kubemeter', '--namespace=kubemeter'])).not.toMatch(/VolumeClaim/);

  await namespace.apply(loadTest('steady', { ...longRun, replicas: 2, properties: { loops: 60_000 } }));
  const before = await namespace.statusWhen('steady', ({ summary }) => expect(summary.samples).toBeGreaterThan(0));
  const folder = `ci/v1/${(await namespace.get('ltr/steady-1')).metadata.uid}/`;
  const files = async () => (await keys()).flatMap((key) => (key.startsWith(folder) ? key.slice(folder.length) : []));
  expect((await files()).join()).toContain('segments/');
  const catchesUp = async () => {
    const sent = (await target.requests()).length;
    await namespace.statusWhen('steady', ({ reason, summary }) => {
      expect(reason).toBe('LoadStarted');
      expect(summary.samples).toBeGreaterThan(sent);
    });
  };

  const first = await roles();
  expect(await metricsOf(first.leading)).toContain('run="steady-1"');
  expect(await metricsOf(first.standby)).not.toContain('kubemeter_run_');
  // Frozen first, so that it neither hands over on the SIGTERM nor comes back under its name.
  await signalContainer('STOP', 'kubemeter', first.leading);
  await inRelease('delete', 'pod', first.leading, '--wait=false');
  await operator.kill(first.leading);
  await catchesUp();

  const second = await roles();
  await signalContainer('STOP', 'kubemeter', second.leading);
  await eventually(async () => expect(await leader()).toBe(second.standby));
  await signalContainer('CONT', 'kubemeter', second.leading);
  await eventually(async () => expect(await inRelease('logs', second.leading, '--previous')).toContain('has taken'));
  await catchesUp();

  await signalContainer('STOP', namespace.name, 's3');
  try {
    const { message } = await namespace.statusWhen('steady', ({ reason }) => expect(reason).toBe('StoreUnavailable'));
    expect(message).toMatch(/result store is full or unreachable: .*answer/);
  } finally {
    await signalContainer('CONT', namespace.name, 's3');
  }
  await catchesUp();

  await operator.restart();
  await namespace.kubectl('annotate', 'ltr/steady-1', 'kubemeter.dev/stop=true');
  const status = await namespace.finalStatus('steady');
  expect(status).toMatchObject({ phase: 'Stopped', startTime: before.startTime, runners: { finished: 2, lost: 0 } });
  expect(await namespace.names('loadtestruns')).toEqual(['steady-1']);
  expect(await target.requests()).toHaveLength(status.summary.samples);

  await eventually(async () => expect((await files()).join()).not.toMatch(/segments\/|rows\.json/));
  for (const pod of Object.values(await roles())) {
    const origin = await forwardPort('kubemeter', `pod/${pod}`, 8080);
    const rows = await (await fetch(origin + new URL(status.resultsUrl).pathname)).text();
    expect(rows.trim().split('\n')).toHaveLength(status.summary.samples + 1);
  }
  await namespace.kubectl('delete', 'loadtest/steady');
  await eventually(async () => expect(await files()).toEqual([]));

  // Only a clean shutdown leaves the Lease without a holder.
  await inRelease('scale', 'deployment/kubemeter', '--replicas=0');
  onTestFinished(async () => void (await inRelease('scale', 'deployment/kubemeter', '--replicas=2')));
  await eventually(async () => expect(await leader()).toBe(''));
}, 900_000);
