import { expect, test, vi } from 'vitest';
import { finished, ready } from '../coordinator/testing/served-run.ts';
import { StagedRun } from './testing/staged-run.ts';

const named = { reason: 'StoreUnavailable', message: expect.stringContaining('no space is left') };
const refused = { status: 503, code: 'store-unavailable' };

/** Makes writes of these files fail, and gives a way to end that. */
function fill({ store }, files = /./) {
  const write = store.write.bind(store);
  const spy = vi.spyOn(store, 'write').mockImplementation(async (run, name, content) => {
    if (files.test(name)) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
    await write(run, name, content);
  });
  return () => spy.mockRestore();
}

/** Holds the next write, which this upload makes, and gives a way to let it go. */
async function hangAt({ store }, upload) {
  const write = store.write.bind(store);
  let answer = () => {};
  const answered = new Promise((resolve) => {
    answer = resolve;
  });
  const spy = vi.spyOn(store, 'write').mockImplementationOnce((...call) => answered.then(() => write(...call)));
  const uploaded = upload();
  await vi.waitUntil(() => spy.mock.calls.length === 1);
  return () => {
    answer();
    return uploaded;
  };
}

/** Gives the last status. */
async function passFor(staged, seconds, meanwhile = async () => {}) {
  for (let passed = 0; passed < seconds; passed += 10) {
    await meanwhile();
    staged.wait(8);
    await staged.pass();
  }
  return staged.status;
}

async function withSamples() {
  const staged = new StagedRun();
  await staged.startLoad();
  await staged.upload(0, 1);
  await staged.upload(1, 1);
  await staged.pass();
  return { staged, failsToUpload: () => expect(staged.upload(0, 2)).rejects.toMatchObject(refused) };
}

test('a run that cannot be opened starts no pod, and ends at startTimeout or on request', async () => {
  const [late, stopped] = [new StagedRun(), new StagedRun()];
  fill(late);
  fill(stopped);
  stopped.requestStop();
  expect(await stopped.pass()).toMatchObject({ phase: 'Stopped', reason: 'StopRequested' });
  expect(await passFor(late, 280)).toMatchObject({ phase: 'Pending', ...named });
  expect(await passFor(late, 30)).toMatchObject({ phase: 'Errored', ...named });
  expect(late.pods).toEqual([]);
});

test('runners whose reports cannot be stored are not blamed for a late start', async () => {
  const staged = new StagedRun();
  await staged.pass();
  fill(staged, /^runners/);
  const status = await passFor(staged, 310, () => staged.allReport(ready).catch(() => {}));
  expect(status).toMatchObject({ phase: 'Errored', ...named });
});

test('a stop reaches the runners, and waits for what the store holds up', async () => {
  const { staged, failsToUpload } = await withSamples();
  const free = fill(staged, /^segments/);
  staged.requestStop();
  expect(await passFor(staged, 200, failsToUpload)).toMatchObject({ phase: 'Running', ...named });
  expect((await staged.orders()).stop).toBeDefined();

  free();
  await staged.upload(0, 2);
  expect(await staged.pass()).toMatchObject({ reason: 'Stopping' });
  await staged.upload(1, 2);
  await staged.allReport(finished(2, 'stopped'));
  expect(await staged.pass()).toMatchObject({ phase: 'Stopped', summary: { samples: 4 }, runners: { lost: 0 } });
});

test('a store that stays full ends the run with partial figures', async () => {
  const { staged, failsToUpload } = await withSamples();
  fill(staged);
  const status = await passFor(staged, 240, failsToUpload);
  expect(status).toMatchObject({ phase: 'Errored', ...named, summary: { samples: 2 } });
  expect(status.message).toContain('partial');
  expect(status.resultsUrl).toBeUndefined();
});

test('so does one that a restarted operator cannot read', async () => {
  const { staged } = await withSamples();
  vi.spyOn(staged.store, 'read').mockRejectedValue(new Error('connect ECONNREFUSED'));
  staged.restart();
  const cause = { message: expect.stringContaining('ECONNREFUSED'), summary: { samples: 2 } };
  expect(await passFor(staged, 230)).toMatchObject({ phase: 'Running', ...cause });
  expect(await passFor(staged, 20)).toMatchObject({ phase: 'Errored', ...cause });
});

test.each([
  [100, { phase: 'Passed', resultsUrl: expect.any(String) }],
  [250, { phase: 'Errored', reason: 'StoreUnavailable', message: expect.stringContaining('0 of 2 samples failed') }],
])('with no room for the report for %d seconds', async (seconds, ending) => {
  const { staged } = await withSamples();
  await staged.allReport(finished(1));
  const free = fill(staged, /^report/);
  expect(await staged.pass()).toMatchObject({ phase: 'Running', ...named });
  await passFor(staged, seconds);
  free();
  expect(await staged.pass()).toMatchObject({ ...ending, summary: { samples: 2 } });
});

test('no upload waits in memory behind a write that gets no answer', async () => {
  const { staged, failsToUpload } = await withSamples();
  const answer = await hangAt(staged, () => staged.upload(0, 2));
  expect((await passFor(staged, 20)).message).toContain('it does not answer');
  await failsToUpload();
  await answer();
  expect(await staged.pass()).toMatchObject({ reason: 'LoadStarted', summary: { samples: 3 } });
});

test('a backlog that the store held up aborts nothing while it arrives, and a real miss still does', async () => {
  const staged = new StagedRun({ thresholds: [{ expect: 'throughput > 1.5', abortOnFail: true }] });
  await staged.startLoad();
  const eachSecond = Array.from({ length: 120 }, (_, second) => ({ timeStamp: Date.now() + second * 1000 }));
  const free = fill(staged, /^segments/);
  await passFor(staged, 120, () => expect(staged.upload(0, 1)).rejects.toMatchObject(refused));
  free();
  await staged.upload(0, 1, eachSecond);
  expect(await staged.pass()).toMatchObject({ reason: 'LoadStarted' });
  staged.wait(30);
  expect(await staged.pass()).toMatchObject({ reason: 'Stopping' });
});

test('nor does a backlog behind a write that hung and then succeeded', async () => {
  const staged = new StagedRun({ thresholds: [{ expect: 'throughput > 1.5', abortOnFail: true }] });
  await staged.startLoad();
  const eachSecond = Array.from({ length: 60 }, (_, second) => ({ timeStamp: Date.now() + second * 1000 }));
  const answer = await hangAt(staged, () => staged.upload(0, 1, eachSecond));
  await passFor(staged, 60);
  await answer();
  expect(await staged.pass()).toMatchObject({ reason: 'LoadStarted' });
  staged.wait(30);
  expect(await staged.pass()).toMatchObject({ reason: 'Stopping' });
});
