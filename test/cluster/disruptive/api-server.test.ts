import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { startApiRelay } from '../support/api-relay.ts';
import { withoutApiServer } from '../support/faults.ts';
import { eventually, loadTest, longRun, oneRequest, operator, test } from '../support/harness.ts';

const DOWN_MS = 10_000;

async function startLoad(namespace) {
  await namespace.apply(loadTest('steady', { ...longRun, replicas: 2 }));
  await namespace.statusWhen('steady', ({ summary }) => expect(summary.samples).toBeGreaterThan(0));
}

/** The stop and the new LoadTest each need a watch that works. */
async function expectRecovery(namespace, target) {
  await eventually(() => namespace.kubectl('annotate', '--overwrite', 'ltr/steady-1', 'kubemeter.dev/stop=true'));
  await eventually(() => namespace.apply(loadTest('later', oneRequest)));
  const status = await namespace.finalStatus('steady');
  expect(status).toMatchObject({ phase: 'Stopped', reason: 'StopRequested', runners: { finished: 2 } });
  expect(await namespace.finalStatus('later')).toMatchObject({ phase: 'Passed', summary: { samples: 1 } });
  expect(await eventually(target.requests)).toHaveLength(status.summary.samples + 1);
  expect(await namespace.names('loadtestruns')).toEqual(['later-1', 'steady-1']);
}

test('a run outlasts a restart of the API server', async ({ namespace, target }) => {
  await startLoad(namespace);
  const [from, to] = await withoutApiServer(async () => [Date.now(), await sleep(DOWN_MS).then(Date.now)]);

  await expectRecovery(namespace, target);
  expect((await target.requests()).filter(({ at }) => at > from && at < to)).not.toEqual([]);
  // The same process, then: its log still has the outage.
  expect(await operator.logs()).toContain('cannot watch loadtests');
});

test('the operator notices that its connections have gone silent', async ({ namespace, target }) => {
  const relay = await startApiRelay(namespace);
  await operator.patched(relay.operatorPatch, async () => {
    await startLoad(namespace);
    await relay.silence();

    await expectRecovery(namespace, target);
    expect(await operator.logs()).toMatch(/cannot watch loadtests.*did not answer/);
  });
});
