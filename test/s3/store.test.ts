import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { forEachAhead } from '../../common/read-ahead.ts';
import { S3Store } from '../../results/stores/s3/s3-store.ts';
import { PART_BYTES } from '../../results/stores/s3/upload.ts';
import { storeContract } from '../../results/testing/store-contract.ts';
import { serveBucket } from './support.ts';

async function open(changes = {}) {
  const served = await serveBucket();
  return { served, store: await S3Store.open({ ...served.settings, ...changes }) };
}

const contentOf = async (url) => (await fetch(url)).text();

storeContract(async () => (await open()).store);

test('keeps to its prefix, and lists more files than a page holds', async () => {
  const { served, store } = await open();
  const neighbour = await S3Store.open({ ...served.settings, prefix: 'team/ab/' });
  await neighbour.write('run', 'file', 'theirs');
  await forEachAhead(Array(1003).keys(), 16, (n) => store.write('run', `segments/${n}`, 'x'));
  expect(new Set(await store.list('run', 'segments')).size).toBe(1003);
  await store.remove('run');
  expect((await contentOf(served.direct)).match(/(?<=<Key>)[^<]+/g)).toEqual(['team/ab/v1/run/file']);
});

test('takes a large file one part at a time, and gives it out as it is read', async () => {
  const { served, store } = await open();
  async function* parts() {
    for (let part = 0; part < 3; part++) {
      expect(served.requests.filter(({ url }) => url.includes('partNumber'))).toHaveLength(part);
      yield Buffer.alloc(PART_BYTES);
    }
  }
  await store.write('run', 'large', parts());
  served.requests.length = 0;
  const stream = await store.stream('run', 'large');
  expect(served.requests.map(({ headers }) => headers.range)).toEqual(['bytes=0-65535']);
  await store.write('run', 'large', Buffer.alloc(PART_BYTES - 1));
  await expect(buffer(stream)).rejects.toThrow('was changed while it was being read');
});

test('leaves no parts of an upload that failed, or whose process died', async () => {
  const { served, store } = await open();
  const uploads = async () => (await contentOf(`${served.direct}?uploads`)).match(/<Upload>/g)?.length ?? 0;
  async function* onePart(then) {
    yield Buffer.alloc(PART_BYTES);
    await then();
  }
  const fails = onePart(() => Promise.reject(new Error('broke off')));
  await expect(store.write('run', 'file', fails)).rejects.toThrow('broke off');
  expect(await uploads()).toBe(0);
  for (const tidy of [() => store.discardDrafts('run', 'file'), () => store.remove('run')]) {
    await new Promise((died) => {
      const neverGoesOn = () => new Promise(() => died(undefined));
      void store.write('run', 'file', onePart(neverGoesOn));
    });
    expect(await uploads()).toBe(1);
    await tidy();
    expect(await uploads()).toBe(0);
  }
});

test('rides out a passing fault, and never takes a lasting one for a missing file', async () => {
  const { served, store } = await open();
  let faults = 1;
  served.intercept = (_, response) => faults-- > 0 && response.writeHead(503).end();
  await store.write('run', 'file', 'kept');
  expect(String(await store.read('run', 'file'))).toBe('kept');
  served.intercept = (_, response) => response.writeHead(404).end('<Error><Code>NoSuchBucket</Code></Error>');
  await expect(store.read('run', 'file')).rejects.toThrow('cannot read s3://results/team/a/v1/run/file: NoSuchBucket');
});

test('gives up on a server that is silent, or that drips its answer', async () => {
  const { served, store } = await open({ deadlineMs: 4000 });
  served.intercept = ({ url }, response) => {
    if (url.includes('drips')) {
      const drip = setInterval(() => response.write('x'), 100);
      response.on('close', () => clearInterval(drip));
    }
    return true;
  };
  const calls = [store.read('r', 'drips'), store.stream('r', 'f'), store.write('r', 'f', 'x'), store.runs()];
  await Promise.all(calls.map((call) => expect(call).rejects.toThrow('no answer within 4 s')));
});
