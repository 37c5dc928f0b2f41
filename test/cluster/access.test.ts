import { expect } from 'vitest';
import { readLaunch } from '../../protocol/launch.ts';
import { routes } from '../../protocol/routes.ts';
import { loadTest, longRun, nodeContainer, oneRequest, operator, test } from './support/harness.ts';
import { kubectl } from './support/kubectl.ts';

const launchOf = (pod) =>
  readLaunch(Object.fromEntries(pod.spec.containers[0].env.map(({ name, value }) => [name, value])));

/** Has the labels and the owner of a runner. It is never scheduled, since a token can be bound to it all the same. */
async function lookalike(namespace, name, { metadata: { labels, ownerReferences } }) {
  const spec = { containers: [await nodeContainer('runner', '')], schedulingGates: [{ name: 'kubemeter.dev/never' }] };
  await namespace.apply({ apiVersion: 'v1', kind: 'Pod', metadata: { name, labels, ownerReferences }, spec });
  return namespace.get(`pod/${name}`);
}

test("a runner's routes need the token of that very pod, and a run's files its key", async ({ namespace, target }) => {
  await namespace.apply(
    loadTest('guarded', { ...longRun, replicas: 2 }),
    loadTest('other', longRun),
    loadTest('ended', oneRequest),
  );
  for (const name of ['guarded', 'other']) {
    await namespace.statusWhen(name, ({ summary }) => expect(summary.samples).toBeGreaterThan(0));
  }
  expect(await target.requests()).not.toEqual([]);
  const [pod, otherRunner] = await namespace.runnerPods('guarded');
  const [ofOtherRun] = await namespace.runnerPods('other');
  const copy = await lookalike(namespace, 'copy', pod);
  const launch = launchOf(pod);

  const projected = pod.spec.volumes.flatMap((volume) => volume.projected?.sources ?? []);
  const audience = `--audience=${projected.find((source) => source.serviceAccountToken).serviceAccountToken.audience}`;
  const boundTo = ({ metadata }) => ['--bound-object-kind=Pod', `--bound-object-name=${metadata.name}`];
  const token = async (...options) =>
    (await namespace.kubectl('create', 'token', pod.spec.serviceAccountName, ...options)).trim();
  const send = await operator.connect();
  const answers = async (bearer) => {
    const headers = bearer ? { authorization: `Bearer ${bearer}` } : {};
    const write = (path, method) => send(path, { method, headers, body: 'nonsense' });
    const all = [
      write(routes.segment(launch, 999), 'PUT'),
      write(routes.report(launch), 'POST'),
      send(routes.orders(launch), { headers }),
    ];
    return (await Promise.all(all)).map(({ status }) => status);
  };

  const own = await token(audience, ...boundTo(pod));
  // Let in, and only then refused for what it sends.
  expect(await answers(own)).toEqual([400, 400, 200]);
  const [header, claims, signature] = own.split('.');
  const prolonged = { ...JSON.parse(Buffer.from(claims, 'base64url').toString()), exp: 2 ** 32 };
  const strangers = {
    none: undefined,
    madeUp: 'made-up',
    prolonged: [header, Buffer.from(JSON.stringify(prolonged)).toString('base64url'), signature].join('.'),
    forTheApiServer: await token(...boundTo(pod)),
    forAnotherAudience: await token('--audience=another', ...boundTo(pod)),
    ofNoPod: await token(audience),
    ofAnotherRunner: await token(audience, ...boundTo(otherRunner)),
    ofAnotherRun: await token(audience, ...boundTo(ofOtherRun)),
    ofALookalike: await token(audience, ...boundTo(copy)),
  };
  for (const [name, bearer] of Object.entries(strangers)) expect(await answers(bearer), name).toEqual([401, 401, 401]);

  const { resultsUrl } = await namespace.finalStatus('ended');
  const [, endedRun, key] = /runs\/(.+)\/files\/(.+)\//.exec(resultsUrl);
  const read = async (path) => (await send(path, { headers: { authorization: `Bearer ${own}` } })).status;
  expect({
    byItsKey: await read(routes.files(endedRun, key)),
    byARunnersToken: await read(routes.files(endedRun, 'no-key')),
    byAnotherRunsKey: await read(routes.files(launch.run, key)),
  }).toEqual({ byItsKey: 200, byARunnersToken: 404, byAnotherRunsKey: 404 });
  expect((await namespace.get('lt/guarded')).status).toMatchObject({ phase: 'Running', runners: { lost: 0 } });
});

test("the operator's namespace and every test's admit only restricted pods", async ({ namespace }) => {
  for (const name of ['kubemeter', namespace.name]) {
    const plainPod = kubectl(['--namespace', name, 'run', 'plain', '--image=none', '--dry-run=server']);
    await expect(plainPod).rejects.toThrow('violates PodSecurity "restricted');
  }
});

test('the API server refuses paths that leave the source of the plan', async ({ namespace }) => {
  for (const spec of [
    { plan: { configMap: { name: 'plan' }, path: '../identity/token' } },
    { plan: { volume: { claimName: 'plans', subPath: '../other' } } },
    { ...oneRequest, propertyFiles: ['/kubemeter/identity/token'] },
    { ...oneRequest, splitFiles: ['data/../../users.csv'] },
  ]) {
    await expect(namespace.apply(loadTest('leaving', spec))).rejects.toThrow('stays inside');
  }
});

test('the operator may create pods, but neither read Secrets nor enter pods', async () => {
  expect(await operator.may('create', 'pods')).toBe(true);
  for (const verb of ['get', 'list', 'watch']) expect(await operator.may(verb, 'secrets')).toBe(false);
  expect(await operator.may('create', 'pods', '--subresource=exec')).toBe(false);
});
