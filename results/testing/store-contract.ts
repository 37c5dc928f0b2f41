import { randomBytes } from 'node:crypto';
import { buffer, text } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { formatRows, JTL_HEADER } from '../jtl/csv-row.ts';
import { compactRun, fixRows, readGzippedJtl, segmentName } from '../stored-run/run-rows.ts';
import { sample, segmentOf } from './samples.ts';

/** Stores a run of one-row segments, and one more that its verdict did not count. Gives its result file. */
export async function storeEndedRun(store, run, count = 3) {
  const ids = Array.from({ length: count + 1 }, (_, index) => ({ runner: 0, number: index + 1 }));
  for (const id of ids) await store.write(run, segmentName(id), await segmentOf([{ elapsed: id.number }]));
  ids.pop();
  await fixRows(store, run, ids.toReversed());
  return JTL_HEADER + ids.map(({ number }) => formatRows(sample({ elapsed: number }))).join('');
}

const jtlOf = async (store, run) => String(gunzipSync(await buffer(await readGzippedJtl(store, run))));

/** A store whose process dies after so many calls. */
function dyingAfter(store, calls) {
  let left = calls;
  return new Proxy(store, {
    get:
      (_, method) =>
      (...args) =>
        left-- > 0 ? store[method](...args) : Promise.reject(new Error('crashed')),
  });
}

/** What holds for every kind of store. `open` gives an empty one. */
export function storeContract(open) {
  test('keeps, lists and removes the files of each run apart', async () => {
    const store = await open();
    expect(await store.runs()).toEqual([]);
    await store.write('a', 'segments/one', 'first');
    await store.write('a', 'segments.json', 'beside');
    await store.write('a.1', 'segments/two', 'sécond');
    expect(await store.list('a', 'segments')).toEqual(['segments/one']);
    await store.remove('a');
    await store.remove('a');
    await store.delete('a', 'segments/one');
    expect(await store.runs()).toEqual(['a.1']);
    expect(await store.list('a', 'segments')).toEqual([]);
    expect(await store.read('a', 'segments/one')).toBeUndefined();
    expect(await store.read('a', 'segments/one', 1)).toBeUndefined();
    expect(await store.stream('a', 'segments/one')).toBeUndefined();
    expect(await text(await store.stream('a.1', 'segments/two'))).toBe('sécond');
  });

  test.each(['', 'a', 'abcdef'])('reads the start and the rest of %j', async (content) => {
    const store = await open();
    await store.write('run', 'file', content);
    expect(String(await store.read('run', 'file'))).toBe(content);
    expect(String(await store.read('run', 'file', 2))).toBe(content.slice(0, 2));
    expect(await text(await store.stream('run', 'file', 2))).toBe(content.slice(2));
  });

  test.each([16 << 20, (33 << 20) + 7])('streams %i bytes in and out', async (size) => {
    const store = await open();
    const bytes = randomBytes(size);
    async function* chunks() {
      for (let at = 0; at < size; at += 999_983) yield bytes.subarray(at, at + 999_983);
    }
    await store.write('run', 'large', chunks());
    expect((await buffer(await store.stream('run', 'large', 5))).equals(bytes.subarray(5))).toBe(true);
  });

  test.each([3, 17 << 20])('a write that breaks off after %i bytes is never seen', async (size) => {
    const store = await open();
    await store.write('run', 'f/file', 'old');
    async function* breaksOff() {
      yield Buffer.alloc(size);
      expect(await store.list('run', 'f')).toEqual(['f/file']);
      throw new Error('broke off');
    }
    await expect(store.write('run', 'f/file', breaksOff())).rejects.toThrow('broke off');
    expect(String(await store.read('run', 'f/file'))).toBe('old');
  });

  test.each(['..', '', '../x', 'a/../../x', '/x', 'a\\b', 'a\0'])('refuses the name %j', async (name) => {
    const store = await open();
    await expect(store.write('run', name, 'x')).rejects.toThrow('cannot name a run or its file');
    await expect(store.write(name, 'file', 'x')).rejects.toThrow('cannot name a run or its file');
    await expect(store.remove(name)).rejects.toThrow('cannot name a run or its file');
    expect(await store.runs()).toEqual([]);
  });

  test('a crash at any call of a compaction loses nothing, and the next leaves the rows stored once', async () => {
    const store = await open();
    let calls = 0;
    for (let crashed = true; crashed; calls++) {
      const run = `run-${calls}`;
      const jtl = await storeEndedRun(store, run);
      crashed = await compactRun(dyingAfter(store, calls), run).then(
        () => false,
        (error) => error.message === 'crashed' || Promise.reject(error),
      );
      expect(await jtlOf(store, run)).toBe(jtl);
      await compactRun(store, run);
      expect(await jtlOf(store, run)).toBe(jtl);
      expect(await store.list(run, 'segments')).toEqual([]);
      expect(await store.read(run, 'rows.json')).toBeUndefined();
    }
    expect(calls).toBeGreaterThan(10);
  });

  test('a download that compaction overtakes is whole', async () => {
    const store = await open();
    const jtl = await storeEndedRun(store, 'run', 12);
    let compacted = Promise.resolve();
    const overtaken = {
      stream: (...args) => store.stream(...args),
      async read(run, name) {
        if (name === 'segments/0-7.seg') compacted = compactRun(store, run);
        await compacted;
        return store.read(run, name);
      },
    };
    expect(await jtlOf(overtaken, 'run')).toBe(jtl);
    expect(await store.list('run', 'segments')).toEqual([]);
  });

  test('compaction spares a run that has not ended, and one with damaged rows', async () => {
    const store = await open();
    await store.write('live', 'segments/0-1.seg', await segmentOf([{}]));
    await compactRun(store, 'live');
    expect(await store.list('live', 'segments')).toHaveLength(1);

    await storeEndedRun(store, 'run');
    await store.write('run', 'segments/0-2.seg', (await segmentOf([{}])).subarray(0, -1));
    await expect(compactRun(store, 'run')).rejects.toThrow(/segments\/0-2.seg of run run .* damaged/);
    await expect(jtlOf(store, 'run')).rejects.toThrow('damaged');
    expect(await store.list('run', 'segments')).toHaveLength(4);
  });
}
