import { expect, test } from 'vitest';
import { finished, ready } from '../coordinator/testing/served-run.ts';
import { ApiError } from '../kube/connection.ts';
import { MAX_REPLACEMENTS } from './replacements.ts';
import { attemptOf, isForJMeter } from './runner-pod.ts';
import { StagedRun } from './testing/staged-run.ts';

const podOf = (staged, runner) =>
  staged.pods.find(({ metadata }) => metadata.labels['kubemeter.dev/runner'] === String(runner));

function change(staged, { metadata = {}, status }) {
  const pod = podOf(staged, 0);
  const resourceVersion = `${pod.metadata.resourceVersion}0`;
  staged.pods[staged.pods.indexOf(pod)] = {
    ...pod,
    metadata: { ...pod.metadata, ...metadata, resourceVersion },
    status,
  };
}

const terminated = { exitCode: 137, reason: 'OOMKilled' };
const LOSSES = {
  killed: (staged) => change(staged, { status: { containerStatuses: [{ name: 'runner', state: { terminated } }] } }),
  deleted: (staged) => staged.pods.splice(staged.pods.indexOf(podOf(staged, 0)), 1),
  interrupted: async (staged) => (await staged.live()).acceptReport(0, finished(0, 'stopped')),
  'on a silent node': (staged) => change(staged, { metadata: { deletionTimestamp: new Date(0).toISOString() } }),
};

async function allReady() {
  const staged = new StagedRun();
  await staged.pass();
  await staged.allReport(ready);
  return staged;
}

async function passes(staged, count) {
  for (let pass = 0; pass < count; pass++) await staged.pass();
}

test.each(Object.keys(LOSSES))('a ready runner that is %s is replaced, and the start waits for it', async (loss) => {
  const staged = await allReady();
  await LOSSES[loss](staged);
  expect(await staged.pass()).toMatchObject({ phase: 'Starting', reason: 'ReplacingRunner', replacements: { 0: 1 } });
  staged.restart();
  await passes(staged, 3);
  expect(staged.status).toMatchObject({ reason: 'WaitingForRunners', runners: { ready: 1 } });
  expect([0, 1].map((runner) => attemptOf(podOf(staged, runner)))).toEqual([1, 0]);

  await (await staged.live()).acceptReport(0, ready, 1);
  expect(await staged.pass()).toMatchObject({ phase: 'Running', replacements: { 0: 1 } });
});

test('a runner that is lost on each start ends the run, whose count outlasts the operator', async () => {
  const staged = new StagedRun();
  await staged.pass();
  for (let attempt = 0; attempt <= MAX_REPLACEMENTS; attempt++) {
    expect(staged.status.phase).toBe('Starting');
    LOSSES.killed(staged);
    staged.restart();
    await passes(staged, 3);
  }
  const message = expect.stringMatching(/replaced 3 times.*OOMKilled/);
  expect(staged.status).toMatchObject({ phase: 'Errored', reason: 'RunnerLost', message });
  expect(staged.status.partial).toBeUndefined();
  expect(podOf(staged, 0).status).toBeDefined();
});

test('a start that is recorded, though the operator has not learnt of it, rules out a replacement', async () => {
  const staged = await allReady();
  await staged.pass();
  const { startTime: _, ...before } = staged.status;
  const stale = { ...staged.run, metadata: { ...staged.run.metadata, resourceVersion: 'old' }, status: before };
  LOSSES.deleted(staged);
  staged.restart();
  staged.watchIsSilent = true;
  staged.view.runs.feed().onList([stale]);
  staged.view.pods.feed().onList(staged.pods);
  for (let pass = 0; pass < 3; pass++) await expect(staged.pass()).rejects.toBeInstanceOf(ApiError);

  staged.watchIsSilent = false;
  expect(await staged.pass()).toMatchObject({ stopping: { reason: 'RunnerLost' }, runners: { lost: 1 } });
  expect(staged.pods).toHaveLength(1);
});

test('a runner that said why it cannot run is not replaced', async () => {
  const staged = new StagedRun();
  await staged.pass();
  await (await staged.live()).acceptReport(0, { state: 'cannotRun', message: 'No such file', problems: [] });
  LOSSES.killed(staged);
  expect(await staged.pass()).toMatchObject({ phase: 'Errored', reason: 'CannotRun' });
});

test('the replacement of a runner on JMeter has JMeter', async () => {
  const staged = new StagedRun();
  await staged.pass();
  await (await staged.live()).acceptReport(0, { state: 'needsJMeter' });
  await passes(staged, 2);
  expect(staged.status.replacements).toBeUndefined();
  LOSSES.killed(staged);
  await passes(staged, 3);
  expect([attemptOf(podOf(staged, 0)), isForJMeter(podOf(staged, 0))]).toEqual([1, true]);
});
