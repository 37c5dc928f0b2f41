import { text } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { readMergedJtl } from '../../results/stored-run/run-files.ts';
import { compactRun } from '../../results/stored-run/run-rows.ts';
import { finished } from '../coordinator/testing/served-run.ts';
import { StagedRun } from './testing/staged-run.ts';

const killed = new Error('killed');

test('startTimeout begins anew after an outage, and still ends the wait', async () => {
  const staged = new StagedRun();
  staged.restart(600);
  await staged.pass();
  staged.wait(290);
  expect(await staged.pass()).toMatchObject({ phase: 'Starting' });
  staged.wait(10);
  expect(await staged.pass()).toMatchObject({ phase: 'Errored', reason: 'StartTimedOut' });
});

test('timeout counts from the real start, if the runners heard of it only after an outage', async () => {
  const staged = new StagedRun({ timeout: '1m' });
  await staged.giveStart();
  staged.restart(120);
  await staged.pass();
  await staged.allReport({ state: 'running', startedAt: Date.now() });
  staged.wait(55);
  expect(await staged.pass()).toMatchObject({ reason: 'LoadStarted' });
  staged.wait(5);
  expect(await staged.pass()).toMatchObject({ stopping: { reason: 'TimedOut' } });
});

test.for([
  [30, { phase: 'Passed' }],
  [90, { phase: 'Errored', reason: 'TimedOut' }],
])('a run of %i s that ended unseen is judged by its own length', async ([seconds, verdict]) => {
  const staged = new StagedRun({ timeout: '1m' });
  await staged.startLoad();
  const last = [{ timeStamp: Date.now() + seconds * 1000 }];
  staged.restart(120);
  await staged.pass();
  for (const runner of [0, 1]) await staged.upload(runner, 1, last);
  await staged.allReport(finished(1));
  expect(await staged.pass()).toMatchObject({ ...verdict, summary: { samples: 2 } });
});

test('a backlog that is half delivered aborts nothing, and a real miss still does', async () => {
  const staged = new StagedRun({ thresholds: [{ expect: 'throughput > 1.5', abortOnFail: true }] });
  await staged.startLoad();
  const eachSecond = Array.from({ length: 120 }, (_, second) => ({ timeStamp: Date.now() + second * 1000 }));
  staged.restart(120);
  await staged.pass();
  await staged.upload(0, 1, eachSecond);
  expect(await staged.pass()).toMatchObject({ reason: 'LoadStarted' });
  staged.wait(30);
  expect(await staged.pass()).toMatchObject({ reason: 'Stopping' });
});

test('a stop that was recorded just before an outage still gives samples their grace', async () => {
  const staged = new StagedRun();
  await staged.startLoad();
  staged.requestStop();
  await staged.pass();
  staged.restart(120);
  expect(await staged.pass()).toMatchObject({ reason: 'Stopping' });
  expect((await staged.orders()).stop).toBe('graceful');
  staged.wait(30);
  await staged.pass();
  expect((await staged.orders()).stop).toBe('now');
});

test('a verdict that reached the store but not the status is recorded at once', async () => {
  const staged = new StagedRun();
  await staged.pass();
  staged.wait(300);
  staged.onCall = (call) => {
    if (call === 'write status') throw killed;
  };
  await expect(staged.pass()).rejects.toBe(killed);
  staged.onCall = () => {};
  staged.restart();
  expect(await staged.pass()).toMatchObject({ phase: 'Errored', reason: 'StartTimedOut' });
});

test('a kill before any one write of finishing or compacting changes neither verdict nor rows', async () => {
  for (let survived = 0; ; survived++) {
    const staged = new StagedRun();
    await staged.startLoad();
    for (const runner of [0, 1]) for (const number of [1, 2]) await staged.upload(runner, number);
    await staged.allReport(finished(2));

    let left = survived;
    const step = () => {
      if (left-- <= 0) throw killed;
    };
    staged.onCall = (call) => call === 'write status' && step();
    for (const method of ['write', 'delete']) {
      const real = staged.store[method].bind(staged.store);
      vi.spyOn(staged.store, method).mockImplementation(async (...args) => {
        step();
        return real(...args);
      });
    }
    const end = () => staged.pass().then(() => compactRun(staged.store, staged.id));
    await end().catch(() => {});
    const wasKilled = left < 0;
    left = Number.POSITIVE_INFINITY;
    staged.restart();
    await end();

    expect(staged.status, `after ${survived} writes`).toMatchObject({ phase: 'Passed', summary: { samples: 4 } });
    expect((await text(await readMergedJtl(staged.store, staged.id))).trim().split('\n')).toHaveLength(1 + 4);
    expect(await staged.store.list(staged.id, 'segments')).toEqual([]);
    expect(staged.pods).toHaveLength(2);
    if (!wasKilled) return void expect(survived).toBeGreaterThan(8);
  }
});
