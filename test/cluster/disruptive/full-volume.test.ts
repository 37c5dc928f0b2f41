import { expect, onTestFinished } from 'vitest';
import { loadTest, longRun, oneRequest, operator, test } from '../support/harness.ts';
import { kubectl } from '../support/kubectl.ts';

const FILLER = '/var/lib/kubemeter/filler';
const inOperator = (...command) => kubectl(['--namespace=kubemeter', 'exec', 'deployment/kubemeter', '--', ...command]);

test('a full volume is named, keeps new load from starting, and costs a run in progress nothing', async ({
  namespace,
  target,
}) => {
  const values = JSON.parse(await kubectl(['--namespace=kubemeter', 'get', 'deployment/kubemeter', '--output=json']));
  const wasPersistent = values.spec.template.spec.volumes.some((volume) => volume.persistentVolumeClaim);
  onTestFinished(() =>
    operator.upgrade(`store.persistent=${wasPersistent},store.emptyDir.medium=null,store.emptyDir.sizeLimit=null`),
  );
  await operator.upgrade('store.persistent=false,store.emptyDir.medium=Memory,store.emptyDir.sizeLimit=4Mi');
  await namespace.apply(loadTest('steady', { ...longRun, replicas: 2 }));
  await namespace.statusWhen('steady', ({ summary }) => expect(summary.samples).toBeGreaterThan(0));

  const fill = inOperator('dd', 'if=/dev/zero', `of=${FILLER}`, 'bs=4096', 'count=2048');
  await expect(fill).rejects.toThrow('No space left');
  const named = { reason: 'StoreUnavailable', message: expect.stringContaining('no space is left') };
  await namespace.statusWhen('steady', (status) => expect(status).toMatchObject({ phase: 'Running', ...named }));
  await namespace.kubectl('annotate', 'ltr/steady-1', 'kubemeter.dev/stop=true');
  await namespace.apply(loadTest('hasty', { ...oneRequest, startTimeout: '3s' }), loadTest('patient', oneRequest));
  await namespace.statusWhen('patient', (status) => expect(status).toMatchObject({ phase: 'Pending', ...named }));
  expect(await namespace.finalStatus('hasty')).toMatchObject({ phase: 'Errored', ...named });
  expect(await namespace.runnerPods('hasty')).toEqual([]);

  await inOperator('rm', FILLER);
  expect(await namespace.finalStatus('patient')).toMatchObject({ phase: 'Passed', summary: { samples: 1 } });
  const { phase, summary, resultsUrl } = await namespace.finalStatus('steady');
  expect(phase).toBe('Stopped');
  expect(await target.requests()).toHaveLength(summary.samples + 1);
  const download = await operator.connect();
  expect((await (await download(resultsUrl)).text()).trim().split('\n')).toHaveLength(summary.samples + 1);
});
