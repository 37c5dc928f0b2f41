import { expect } from 'vitest';
import { element } from '../support/jmx.ts';
import { eventually, loadTest, oneRequest, operator, plan, request, test } from './support/harness.ts';

/** The target takes one of the pods. */
async function admitRunners(namespace, count: number) {
  const spec = { hard: { pods: String(count + 1) } };
  await namespace.apply({ apiVersion: 'v1', kind: 'ResourceQuota', metadata: { name: 'team-quota' }, spec });
  await eventually(async () => expect((await namespace.get('quota/team-quota')).status.hard).toEqual(spec.hard));
}

const namesQuota = { reason: 'CreationRefused', message: expect.stringContaining('exceeded quota: team-quota') };

test.concurrent('a quota that admits half of the pods holds all load until it is raised', async ({
  namespace,
  target,
}) => {
  await admitRunners(namespace, 2);
  await namespace.apply(loadTest('half', { ...oneRequest, replicas: 4 }));
  await namespace.statusWhen('half', (status) => {
    expect(status).toMatchObject({ phase: 'Starting', ...namesQuota, runners: { desired: 4, ready: 2 } });
  });
  expect(await target.requests()).toEqual([]);

  await admitRunners(namespace, 4);
  expect(await namespace.finalStatus('half')).toMatchObject({
    phase: 'Passed',
    run: 'half-1',
    summary: { samples: 4 },
  });
  expect(await target.requests()).toHaveLength(4);
});

test.concurrent('a quota that stays ends the run at startTimeout, which frees its pods', async ({
  namespace,
  target,
}) => {
  await admitRunners(namespace, 1);
  await namespace.apply(loadTest('half', { ...oneRequest, replicas: 2, startTimeout: '20s' }));

  expect(await namespace.finalStatus('half')).toMatchObject({ phase: 'Errored', ...namesQuota });
  expect(await namespace.runnerPods('half')).toHaveLength(1);
  await eventually(async () => expect((await namespace.get('quota/team-quota')).status.used.pods).toBe('1'));
  expect(await target.requests()).toEqual([]);
});

test('a LoadTest deleted and re-created at once gets one run of its own', async ({ namespace, target }) => {
  const pause = element('ConstantTimer', 'Pause', { 'ConstantTimer.delay': 100 });
  const sending = (label, loops) =>
    loadTest('twice', {
      plan: { inline: plan(request(label, `/${label}`), pause) },
      replicas: 2,
      properties: { loops },
    });
  await namespace.apply(sending('old', 6000));
  await namespace.statusWhen('twice', ({ summary }) => expect(summary.samples).toBeGreaterThan(0));
  const oldPods = await namespace.names('pods', '--selector=kubemeter.dev/run');

  await namespace.kubectl('delete', 'loadtest/twice', '--wait=false');
  await namespace.apply(sending('new', 20));
  const status = await namespace.finalStatus('twice');
  expect(status).toMatchObject({ phase: 'Passed', run: 'twice-1', labels: [{ label: 'new', samples: 40 }] });
  expect(await namespace.names('loadtestruns')).toEqual(['twice-1']);
  await eventually(async () =>
    expect((await namespace.names('pods')).filter((name) => oldPods.includes(name))).toEqual([]),
  );

  const paths = (await target.requests()).map(({ path }) => path);
  expect(paths.slice(paths.indexOf('/new'))).toEqual(Array(40).fill('/new'));
  const download = await operator.connect();
  const rows = (await (await download(status.resultsUrl)).text()).trim().split('\n').slice(1);
  expect(rows.map((row) => row.split(',')[2])).toEqual(Array(40).fill('new'));
});
