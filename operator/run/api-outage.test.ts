import { expect, test, vi } from 'vitest';
import { readRunResult } from '../../results/stored-run/run-files.ts';
import { finished } from '../coordinator/testing/served-run.ts';
import { ApiError } from '../kube/connection.ts';
import { StagedRun } from './testing/staged-run.ts';

const down = new Error('connect ECONNREFUSED');
const failWith =
  (error, only = '') =>
  (call) => {
    if (call.startsWith(only)) throw error;
  };

test('a timeout stops the load while the API server is down, and is recorded later', async () => {
  const staged = new StagedRun({ timeout: '1m' });
  await staged.startLoad();
  staged.onCall = failWith(down);
  staged.wait(60);
  await expect(staged.pass()).rejects.toBe(down);
  expect((await staged.orders()).stop).toBe('graceful');
  await staged.upload(0, 1);
  await staged.upload(1, 1);
  await staged.allReport(finished(1, 'stopped'));

  staged.onCall = () => {};
  expect(await staged.pass()).toMatchObject({ phase: 'Errored', reason: 'TimedOut', summary: { samples: 2 } });
});

test('no wait runs out because the API server was down', async () => {
  const staged = new StagedRun();
  await staged.pass();
  staged.wait(600);
  vi.spyOn(staged.view, 'inTouchSince', 'get').mockReturnValue(Date.now());
  staged.wait(290);
  expect(await staged.pass()).toMatchObject({ phase: 'Starting' });
  staged.wait(10);
  expect(await staged.pass()).toMatchObject({ reason: 'StartTimedOut' });
});

test('a watch that missed the start does not end a running test at startTimeout', async () => {
  const staged = new StagedRun({ startTimeout: '20s' });
  await staged.startLoad();
  staged.watchIsSilent = true;
  staged.wait(30);
  await staged.pass().catch(() => {});
  expect(await readRunResult(staged.store, staged.id)).toBeUndefined();

  staged.watchIsSilent = false;
  for (const runner of [0, 1]) await staged.upload(runner, 1);
  await staged.allReport(finished(1));
  expect(await staged.pass()).toMatchObject({ phase: 'Passed', summary: { samples: 2 } });
});

test('an admission webhook that is down shows in status, and the run goes on when it is back', async () => {
  const staged = new StagedRun();
  staged.onCall = failWith(new ApiError(500, 'failed calling webhook "policy"'), 'create Pod');
  expect(await staged.pass()).toMatchObject({ phase: 'Starting', message: 'failed calling webhook "policy"' });
  staged.onCall = () => {};
  await staged.pass();
  expect(staged.pods).toHaveLength(2);
});

test("a quota's conflict is not taken for an object that exists", async () => {
  const staged = new StagedRun();
  staged.onCall = (call) => {
    if (call !== 'create ConfigMap') return;
    staged.onCall = () => {};
    throw new ApiError(409, 'Operation cannot be fulfilled on resourcequotas "team"', 'Conflict');
  };
  await staged.pass().catch(() => {});
  await staged.pass();
  expect(staged.configMaps.size).toBe(2);
});
