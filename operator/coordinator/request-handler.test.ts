import { expect, test } from 'vitest';
import { MAX_SEGMENT_BYTES } from '../../protocol/routes.ts';
import { encodeSegment } from '../../results/segments/segment-format.ts';
import { decodeSegment, segmentOf } from '../../results/testing/samples.ts';
import { ready, serveRun } from './testing/served-run.ts';

test("a token opens only its own runner's routes", async () => {
  const { run, client, url } = await serveRun();
  for (const owner of [
    { run: 'run', runner: 1 },
    { run: 'other', runner: 0 },
  ]) {
    const stranger = client({ run: 'run', runner: 0 }, owner);
    await expect(stranger.upload(1, await segmentOf([{}]))).rejects.toMatchObject({ status: 401 });
    await expect(stranger.report(ready)).rejects.toMatchObject({ status: 401 });
    await expect(stranger.orders()).rejects.toMatchObject({ status: 401 });
  }
  expect((await fetch(`${url}/v1/runs/run/runners/0/orders`)).status).toBe(401);
  expect(run.state.summary.isEmpty).toBe(true);
});

test('a runner of a run that is not open yet is told to try again', async () => {
  const { coordinator, client } = await serveRun();
  const early = client({ run: 'later', runner: 0 });
  await expect(early.report(ready)).rejects.toMatchObject({ code: 'run-unknown', retryable: true });
  await coordinator.open({ id: 'later', replicas: 1, thresholds: [], startAt: 7 });
  expect(await early.orders()).toMatchObject({ startAt: 7 });
});

test('bad messages are refused for good, and leave nothing behind', async () => {
  const { runners, client, store } = await serveRun();
  const final = (code) => ({ code, retryable: false });
  await expect(runners[0].upload(1, Buffer.from('rows'))).rejects.toMatchObject(final('segment-invalid'));
  await expect(runners[0].upload(1, Buffer.alloc(MAX_SEGMENT_BYTES + 1))).rejects.toMatchObject(final('too-large'));
  const badHead = encodeSegment({ ...decodeSegment(await segmentOf([{}])), activeUsers: -1 });
  await expect(runners[0].upload(1, badHead)).rejects.toMatchObject(final('segment-invalid'));
  await expect(runners[0].upload(0, await segmentOf([]))).rejects.toMatchObject(final('not-found'));
  await expect(runners[0].report({ state: 'asleep' })).rejects.toMatchObject(final('report-invalid'));
  await expect(client({ run: 'run', runner: 2 }).report(ready)).rejects.toMatchObject(final('no-such-runner'));
  expect([await store.list('run', 'segments'), await store.list('run', 'runners')]).toEqual([[], []]);
});

test("a link opens only its own run's published files", async () => {
  const { coordinator, run, download, url } = await serveRun();
  const other = await coordinator.open({ id: 'other', replicas: 1, thresholds: [] });
  await run.finish();
  expect(await (await download('')).text()).toContain('href="results.jtl"');
  expect((await download('results.jtl.gz')).status).toBe(200);
  for (const name of ['files.key', 'runners/0.json', '..%2Fother%2Ffiles.key']) {
    expect((await download(name)).status).toBe(404);
  }
  for (const path of [other.filesPath.replace('other', 'run'), '/v1/runs/run/files/x/', '/v1/runs/%2F/files/x/']) {
    expect((await fetch(`${url}${path}summary.json`)).status).toBe(404);
  }
});
