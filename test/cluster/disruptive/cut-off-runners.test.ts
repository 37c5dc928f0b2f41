import { afterAll, expect } from 'vitest';
import { eventually, loadTest, longRun, operator, test } from '../support/harness.ts';
import { startRelay } from '../support/relay.ts';

/** Starts a run, and cuts its runner off once some of its results have arrived. */
async function cutOffRun(namespace, name: string) {
  const relay = await startRelay(namespace);
  await namespace.apply(loadTest(name, { ...longRun, pod: relay.pod }));
  await namespace.statusWhen(name, ({ summary }) => expect(summary.samples).toBeGreaterThan(0));
  const [pod] = await namespace.runnerPods(name);
  await relay.cut();
  const logs = (text: string) =>
    eventually(async () => expect(await namespace.kubectl('logs', pod.metadata.name)).toContain(text));
  return { relay, pod, logs };
}

afterAll(() => operator.upgrade('runner.patience=5m,runner.spoolLimit=512Mi'), 240_000);

test('an evicted runner uploads its backlog, with the token of a pod that is terminating', async ({
  namespace,
  target,
}) => {
  const { relay, pod, logs } = await cutOffRun(namespace, 'evicted');
  // The new operator has never seen the token. Its small spool is for the next test: this runner keeps its own.
  await operator.upgrade('runner.spoolLimit=8Ki');
  await namespace.evict(pod.metadata.name);
  await logs('Asked to terminate');
  await relay.mend();

  const status = await namespace.finalStatus('evicted');
  expect(status).toMatchObject({ phase: 'Errored', reason: 'RunnerInterrupted', partial: true });
  expect(status.runners).toMatchObject({ finished: 1, lost: 0 });
  expect(await target.requests()).toHaveLength(status.summary.samples);
});

test('a full spool stops the load, and all of it is delivered', async ({ namespace, target }) => {
  const { relay, pod, logs } = await cutOffRun(namespace, 'full');
  expect(pod.spec.volumes).toContainEqual({ name: 'kubemeter-spool', emptyDir: { sizeLimit: '131080Ki' } });
  await logs('Stopping the load: Its spool is full');
  await relay.mend();

  const status = await namespace.finalStatus('full');
  const message = expect.stringContaining('spool is full, with 8 KiB');
  expect(status).toMatchObject({ phase: 'Errored', reason: 'RunnerFailed', message, partial: true });
  // The stop may have cut one request short, on either side of its arrival.
  expect(Math.abs((await target.requests()).length - status.summary.samples)).toBeLessThanOrEqual(1);
});

test('a runner that is cut off for good ends, and status says so', async ({ namespace, target }) => {
  await operator.upgrade('runner.patience=5s,runner.spoolLimit=512Mi');
  await cutOffRun(namespace, 'alone');

  const status = await namespace.finalStatus('alone');
  const message = expect.stringContaining('cut off from the operator for 5 s');
  expect(status).toMatchObject({ phase: 'Errored', reason: 'RunnerLost', message, partial: true });
  const [{ status: pod }] = await namespace.runnerPods('alone');
  expect(pod.containerStatuses[0].state.terminated.exitCode).toBe(3);
  const { length } = await target.requests();
  expect(length).toBeGreaterThan(status.summary.samples);
  expect(length).toBeLessThan(longRun.properties.loops);
});
