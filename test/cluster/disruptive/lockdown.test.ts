import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { workspace } from '../../cli/support/harness.ts';
import { tlsSecretFolder } from '../../support/tls-secret.ts';
import { eventually, loadTest, longRun, nodeContainer, oneRequest, operator, test } from '../support/harness.ts';
import { Namespace } from '../support/namespace.ts';
import { apiServerPeers, confineOperator, enforceNetworkPolicies, teamInstall } from '../support/team-install.ts';

const RUNNER_LABELS = { 'app.kubernetes.io/name': 'kubemeter', 'app.kubernetes.io/component': 'runner' };

/** Prints the names of the addresses that accept a connection. A policy drops packets, so the others stay silent. */
const DIAL = `
  const dial = ([name, [host, port]]) => new Promise((resolve) => {
    require('net').connect(port, host).on('connect', () => resolve(name)).on('error', () => resolve([]));
    setTimeout(resolve, 3000, []);
  });
  Promise.all(Object.entries(JSON.parse(process.argv[1])).map(dial))
    .then((names) => process.stdout.write(names.flat().join(), () => process.exit()));`;

const launchOf = ({ spec }) => JSON.parse(spec.containers[0].env[0].value);

async function reached(namespace, pod, addresses) {
  return namespace.kubectl('exec', pod, '--', 'node', '--eval', DIAL, JSON.stringify(addresses));
}

async function idlePod(name, labels) {
  const containers = [{ ...(await nodeContainer(name, '')), command: ['sleep', '600'] }];
  return { apiVersion: 'v1', kind: 'Pod', metadata: { name, labels }, spec: { containers } };
}

async function checkPolicies(team, other) {
  const [runner] = await team.runnerPods('steady');
  const ip = async (name) => (await team.get(name)).spec.clusterIP;
  const service = await ip('service/kubemeter');
  const addresses = {
    tls: [service, 8443],
    results: [service, 8080],
    metrics: [service, 9090],
    runnerMetrics: [runner.status.podIP, 9464],
    target: [await ip('service/target'), 8080],
  };
  await eventually(async () => {
    const [fromRunner, fromScraper, fromOtherRunner] = await Promise.all([
      reached(team, runner.metadata.name, {
        ...addresses,
        runnerMetrics: ['127.0.0.1', 9464],
        elsewhere: [(await other.get('pod/listener')).status.podIP, 8080],
      }),
      reached(other, 'scraper', addresses),
      reached(other, 'listener', { ...addresses, elsewhere: ['127.0.0.1', 8080] }),
    ]);
    expect({ fromRunner, fromScraper, fromOtherRunner }).toEqual({
      fromRunner: 'tls,runnerMetrics,target',
      fromScraper: 'metrics,runnerMetrics,target',
      fromOtherRunner: 'target,elsewhere',
    });
  });
}

test("a namespace's admin installs with TLS, NetworkPolicies and caps", async ({ namespace, target }) => {
  const other = new Namespace();
  await other.create();
  onTestFinished(() => other.remove());
  enforceNetworkPolicies();
  await confineOperator();
  expect(await operator.may('create', 'pods')).toBe(false);
  const listener = await idlePod('listener', RUNNER_LABELS);
  listener.spec.containers[0].command = [
    'node',
    '--eval',
    "require('net').createServer((s) => s.destroy()).listen(8080)",
  ];
  await other.apply(loadTest('unserved', oneRequest), await idlePod('scraper', { app: 'scraper' }), listener);

  const team = await teamInstall(namespace);
  const values = {
    tls: { enabled: true },
    networkPolicy: {
      enabled: true,
      resultsFrom: await apiServerPeers(),
      metricsFrom: [{ namespaceSelector: {}, podSelector: { matchLabels: { app: 'scraper' } } }],
      runnerEgress: [{ to: [{ podSelector: { matchLabels: { app: 'target' } } }] }],
    },
  };
  await team.helm({ ...values, caps: { replicas: 2, duration: '1h' } });
  await eventually(async () =>
    expect(await namespace.kubectl('logs', 'deployment/kubemeter')).toContain(
      `--serviceaccount=${namespace.name}:kubemeter`,
    ),
  );
  await team.grantTokenReview();
  await team.ready();
  const account = `--as=system:serviceaccount:${namespace.name}:kubemeter`;
  await expect(namespace.kubectl('get', 'secrets', account)).rejects.toThrow('Forbidden');
  await expect(other.kubectl('get', 'loadtests', account)).rejects.toThrow('Forbidden');

  await namespace.apply(
    loadTest('wide', { ...oneRequest, replicas: 3 }),
    { ...loadTest('by-hand', { ...oneRequest, timeout: '2h' }), kind: 'LoadTestRun' },
    loadTest('steady', { ...longRun, replicas: 2, pod: { activeDeadlineSeconds: 99_999 } }),
  );
  const refused = (message) => ({ phase: 'Errored', reason: 'CapExceeded', message: expect.stringMatching(message) });
  expect(await namespace.finalStatus('wide')).toMatchObject(refused(/is 3.*at most 2 \(caps.replicas\).*Ask for less/));
  await eventually(async () =>
    expect((await namespace.get('ltr/by-hand')).status).toMatchObject(refused(/at most 1h/)),
  );
  await namespace.statusWhen('steady', ({ summary }) => expect(summary.samples).toBeGreaterThan(0));
  const [pod] = await namespace.runnerPods('steady');
  expect(pod.spec.activeDeadlineSeconds).toBe(4500);
  expect(launchOf(pod).operatorUrl).toMatch(/^https:/);
  await expect(namespace.proxy('services/kubemeter:8080', '/v1/runs/any/runners/0/orders')).rejects.toThrow(
    'Forbidden',
  );
  await checkPolicies(namespace, other);

  // The next operator has a new certificate, which the runners must accept to hear of the stop and to deliver.
  await team.helm({ ...values, caps: { replicas: 3, duration: '1s' } });
  const { summary, runners, ...ending } = await namespace.finalStatus('steady');
  expect(ending).toMatchObject({ reason: 'TimedOut', message: expect.stringMatching(/after 1s.*caps.duration/) });
  expect(runners).toMatchObject({ finished: 2, lost: 0 });
  expect(await target.requests()).toHaveLength(summary.samples);
  const space = workspace({});
  expect(await space.kubemeter('results', '-n', namespace.name, 'steady', '--out', 'out')).toMatchObject({ code: 0 });
  expect(readFileSync(join(space.folder, 'out/results.jtl'), 'utf8').trim().split('\n')).toHaveLength(
    summary.samples + 1,
  );

  expect(await namespace.names('loadtestruns')).toEqual(['by-hand', 'steady-1', 'wide-1']);
  expect(await namespace.names('pods', '--selector=kubemeter.dev/run in (wide-1, by-hand)')).toEqual([]);

  const folder = tlsSecretFolder(`kubemeter.${namespace.name}.svc`);
  await namespace.kubectl('create', 'secret', 'generic', 'own', `--from-file=${folder}`);
  await team.helm({ ...values, tls: { enabled: true, existingSecret: 'own' }, caps: { replicas: 3 } });
  await team.ready();
  await namespace.kubectl('annotate', 'lt/wide', 'kubemeter.dev/rerun=1');
  await eventually(async () => expect((await namespace.get('lt/wide')).status.run).toBe('wide-2'));
  expect(await namespace.finalStatus('wide')).toMatchObject({ phase: 'Passed', summary: { samples: 3 } });
  expect(launchOf((await namespace.runnerPods('wide'))[0]).operatorCa).toBe(
    readFileSync(join(folder, 'ca.crt'), 'utf8').trim(),
  );
  expect(await other.names('loadtestruns')).toEqual([]);
});
