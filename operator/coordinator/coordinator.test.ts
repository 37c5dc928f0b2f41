import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatRows, JTL_HEADER } from '../../results/jtl/csv-row.ts';
import { exportRunFiles } from '../../results/stored-run/run-files.ts';
import { sample, segmentOf } from '../../results/testing/samples.ts';
import { scratchFolder } from '../../test/support/scratch.ts';
import { runFigures, runProgress } from './run-status.ts';
import { finished, ready, serveRun } from './testing/served-run.ts';

test('a run goes from ready reports to a verdict and its files', async () => {
  const thresholds = [{ expect: 'max <= 30ms' }];
  const { run, runners, download, store, changes } = await serveRun({ thresholds });
  await runners[0].report(ready);
  expect(runProgress(run.state)).toMatchObject({ allReady: false, waitingFor: [1] });
  await runners[1].report(ready);
  expect(runProgress(run.state).allReady).toBe(true);

  const { revision } = await runners[0].orders();
  const held = runners.map((runner) => runner.orders(revision));
  await runners[0].orders();
  run.start(1234);
  run.start(9999);
  expect(await Promise.all(held)).toMatchObject([{ startAt: 1234 }, { startAt: 1234 }]);

  for (const runner of runners) await runner.report({ state: 'running', startedAt: 1234 });
  await runners[0].upload(1, await segmentOf([{ elapsed: 10 }], 3));
  await runners[0].upload(2, await segmentOf([{ elapsed: 30 }], 4));
  await runners[1].upload(1, await segmentOf([{ elapsed: 20 }], 5));
  expect(changes.at(-1)).toBe('figures');
  expect(runProgress(run.state).activeUsers).toBe(9);
  expect(runFigures(run.state)).toMatchObject({ summary: { samples: 3, mean: 20 }, runners: { running: 2 } });
  expect((await download('results.jtl')).status).toBe(404);

  await runners[0].report(finished(2));
  await runners[1].report(finished(1));
  expect(runProgress(run.state).allEnded).toBe(true);
  const result = await run.finish();
  expect(result).toMatchObject({ verdict: { phase: 'Passed' }, thresholds: [{ actual: 30, passed: true }] });

  const jtl = JTL_HEADER + [10, 20, 30].map((elapsed) => formatRows(sample({ elapsed }))).join('');
  expect(await (await download('results.jtl')).text()).toBe(jtl);
  expect(await (await download('summary.json')).json()).toEqual({ version: 1, ...result });
  const out = scratchFolder();
  await exportRunFiles(store, run.id, out);
  expect(readFileSync(join(out, 'results.jtl'), 'utf8')).toBe(jtl);
});

test('uploads count once, in any order, also when repeats overlap', async () => {
  const segments = await Promise.all([1, 2, 3].map((n) => segmentOf([{ elapsed: n * 1000, label: `L${n}` }, {}])));
  async function figuresAfter(numbers) {
    const { run, runners } = await serveRun({ replicas: 1 });
    await Promise.all(numbers.map((number) => runners[0].upload(number, segments[number - 1])));
    return runFigures(run.state);
  }
  const plain = await figuresAfter([1, 2, 3]);
  expect(plain.summary.samples).toBe(6);
  expect(await figuresAfter([3, 3, 2, 1, 3, 1, 2, 2])).toEqual(plain);
});

test('a runner has not finished until its every segment is in', async () => {
  const { run, runners, changes } = await serveRun({ replicas: 1, startAt: 1 });
  await runners[0].upload(2, await segmentOf([{}]));
  await expect(runners[0].report(finished(1))).rejects.toMatchObject({ status: 409 });
  await runners[0].report(finished(2));
  await expect(runners[0].upload(3, await segmentOf([{}]))).rejects.toMatchObject({ status: 409 });
  expect(runProgress(run.state).allEnded).toBe(false);
  await runners[0].upload(1, await segmentOf([{}]));
  expect(runProgress(run.state).allEnded).toBe(true);
  expect(changes.at(-1)).toBe('runners');
});

test('a restart loses nothing and counts nothing twice', async () => {
  const before = await serveRun({ startAt: 5 });
  const segment = await segmentOf([{}, { success: false }], 2);
  await before.runners[0].report({ state: 'running', startedAt: 5 });
  for (const runner of before.runners) await runner.upload(1, segment);
  await before.runners[1].report(finished(1));
  const orders = await before.runners[0].orders();
  await before.coordinator.close();
  await expect(before.runners[0].orders()).rejects.toMatchObject({ retryable: true });

  const after = await serveRun({ startAt: 5 }, before.folder);
  await after.runners[0].upload(1, segment);
  expect(runFigures(after.run.state)).toEqual(runFigures(before.run.state));
  expect(runProgress(after.run.state)).toEqual(runProgress(before.run.state));
  expect(await after.runners[0].orders()).toEqual(orders);
  expect(after.run.filesPath).toBe(before.run.filesPath);
  await expect(after.runners[0].report(ready)).rejects.toThrow('load is never repeated');
});

test('the first verdict stays over a restart', async () => {
  const before = await serveRun({ startAt: 5 });
  await before.runners[0].upload(1, await segmentOf([{}]));
  const result = await before.run.finish({ reason: 'TimedOut', message: 'Too slow' });
  expect(result.verdict).toMatchObject({ phase: 'Errored', reason: 'TimedOut' });

  const after = await serveRun({ startAt: 5 }, before.folder);
  await expect(after.runners[0].upload(2, await segmentOf([{}]))).rejects.toMatchObject({ runIsOver: true });
  expect(await after.run.finish()).toEqual(result);
});

test('a segment that was damaged in the store makes the run an error', async () => {
  const before = await serveRun({ replicas: 1, startAt: 5 });
  for (const number of [1, 2]) await before.runners[0].upload(number, await segmentOf([{}]));
  await before.runners[0].report(finished(2));
  writeFileSync(join(before.folder, 'v1/run/segments/0-1.seg'), '');

  const { run } = await serveRun({ replicas: 1, startAt: 5 }, before.folder);
  expect(await run.finish()).toMatchObject({ verdict: { reason: 'ResultsDamaged' }, summary: { samples: 1 } });
});

test('a store that cannot write acknowledges nothing, and the retry counts', async () => {
  const { run, runners, store } = await serveRun();
  const segment = await segmentOf([{}]);
  await store.write('run', 'segments', 'a file where the folder should be');
  await expect(runners[0].upload(1, segment)).rejects.toMatchObject({ status: 503, retryable: true });
  expect(run.state.summary.total.samples).toBe(0);
  await store.remove('run');
  await runners[0].upload(1, segment);
  expect(run.state.summary.total.samples).toBe(1);
});

test('a released run keeps its link; a removed one loses its files', async () => {
  const { coordinator, run, runners, download, store } = await serveRun();
  const held = runners[0].orders((await runners[0].orders()).revision).catch((error) => error);
  await run.finish();
  expect(await held).toMatchObject({ runIsOver: true });
  coordinator.release(run.id);
  await expect(runners[0].orders()).rejects.toMatchObject({ runIsOver: true });
  expect(await (await download('results.jtl')).text()).toBe(JTL_HEADER);
  await coordinator.remove(run.id);
  expect((await download('results.jtl')).status).toBe(404);
  expect(await store.runs()).toEqual([]);
});
