import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { eventually, loadTest, longRun, operator, test } from '../support/harness.ts';
import { kubectl } from '../support/kubectl.ts';

const FINISHED = Number(process.env.KUBEMETER_FINISHED_LOAD_TESTS ?? 20);
/** Longer than any pause after which the operator tries a write again. */
const IDLE_MS = 6000;

/** Sums the API server's own series of a metric that have all these labels. */
async function serverCount(metric: string, ...labels: string[]) {
  return (await kubectl(['get', '--raw', '/metrics']))
    .split('\n')
    .filter((line) => line.startsWith(`${metric}{`) && labels.every((label) => line.includes(label)))
    .reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0);
}

/** The server counts requests for each FlowSchema, so one that matches the operator's writes counts just those. */
async function countOperatorWrites(name: string) {
  const verbs = ['create', 'update', 'patch', 'delete', 'deletecollection'];
  // A TokenReview, which the operator makes at its start, is a POST that stores nothing.
  const apiGroups = ['', 'kubemeter.dev', 'events.k8s.io', 'coordination.k8s.io'];
  const rule = {
    subjects: [{ kind: 'ServiceAccount', serviceAccount: { namespace: 'kubemeter', name: '*' } }],
    resourceRules: [{ verbs, apiGroups, resources: ['*'], namespaces: ['*'], clusterScope: true }],
  };
  const spec = { matchingPrecedence: 500, priorityLevelConfiguration: { name: 'workload-low' }, rules: [rule] };
  const schema = { apiVersion: 'flowcontrol.apiserver.k8s.io/v1', kind: 'FlowSchema', metadata: { name }, spec };
  await kubectl(['create', '--filename=-'], JSON.stringify(schema));
  onTestFinished(async () => void (await kubectl(['delete', 'flowschema', name])));
  await kubectl(['wait', `flowschema/${name}`, '--for=condition=Dangling=False', '--timeout=2m']);
  return () => serverCount('apiserver_flowcontrol_dispatched_requests_total', `flow_schema="${name}"`);
}

test('status is written at most once in 2 seconds, and nothing while idle', async ({ namespace, target }) => {
  // The counts are the whole cluster's, and an earlier test's LoadTests last until the pods beside them have gone.
  await eventually(async () => {
    expect(await kubectl(['get', 'loadtests,loadtestruns', '--all-namespaces', '--output=name'])).toBe('');
  });
  const writes = await countOperatorWrites(namespace.name);
  const statusWrites = () =>
    serverCount('apiserver_request_total', 'resource="loadtestruns"', 'subresource="status"', 'code="200"');

  const before = await statusWrites();
  const began = performance.now();
  await namespace.apply(loadTest('busy', { ...longRun, replicas: 3, properties: { loops: 60 } }));
  expect(await namespace.finalStatus('busy')).toMatchObject({ phase: 'Passed' });
  const written = (await statusWrites()) - before;
  expect(written).toBeGreaterThan(2);
  expect(written).toBeLessThanOrEqual(1 + (performance.now() - began) / 2000);
  expect(await target.requests()).toHaveLength(180);
  // The operator would remove them in a while, which is a write.
  await namespace.kubectl('delete', 'pods', '--selector=kubemeter.dev/run');

  // A run whose plan never comes ends without a pod.
  const spec = { plan: { configMap: { name: 'missing' } }, startTimeout: '1s' };
  await namespace.apply(...Array.from({ length: FINISHED }, (_, index) => loadTest(`ended-${index}`, spec)));
  await eventually(async () => {
    const phases = await namespace.kubectl('get', 'loadtests', '--output=jsonpath={.items[*].status.phase}');
    expect(phases.match(/Errored/g)).toHaveLength(FINISHED);
  });
  const settled = await eventually(async () => {
    const count = await writes();
    await sleep(IDLE_MS);
    expect(await writes()).toBe(count);
    return count;
  });
  expect(settled).toBeGreaterThan(FINISHED);

  // A new operator looks at every object again.
  await operator.restart();
  await eventually(async () => {
    const passes = /reconcile_duration_seconds_count\{kind="LoadTest"\} (\d+)/.exec(await operator.metrics());
    expect(Number(passes?.[1])).toBeGreaterThan(FINISHED);
  });
  await sleep(IDLE_MS);
  expect(await writes()).toBe(settled);
});
