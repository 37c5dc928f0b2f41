import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { BODY_READER, httpRequest } from '../../../../../test/support/http-jmx.ts';
import { response } from '../../../../../test/support/recording-server.ts';
import { runPlan } from '../../../../../test/support/run-plan.ts';
import { serve } from '../../../../../test/support/serve.ts';
import { BodyBudget, PROCESS_BUDGET } from './body-budget.ts';
import { ResponseBody } from './response-body.ts';

const MEBIBYTE = Buffer.alloc(1024 * 1024, 'a');
const gzipped = (body) => response({ headers: ['Content-Encoding: gzip'], body });

test('a body is counted always, and kept only where something reads it', async () => {
  const bytes = response({ body: MEBIBYTE });
  const server = await serve(() => bytes);
  const { samples } = await runPlan(server.planOf({}, httpRequest('unread'), httpRequest('read', {}, BODY_READER)));
  expect(samples.map((sample) => sample.bytes)).toEqual([bytes.length, bytes.length]);
  expect(samples.map(({ responseData }) => responseData.length)).toEqual([0, MEBIBYTE.length]);
});

test('httpsampler.max_bytes_to_store_per_request cuts off plain and compressed bodies', async () => {
  const server = await serve(({ target }) =>
    target === '/gzip' ? gzipped(gzipSync(MEBIBYTE)) : response({ body: MEBIBYTE }),
  );
  const jmx = server.planOf({}, BODY_READER, httpRequest('plain'), httpRequest('gzip', { path: '/gzip' }));
  const { samples } = await runPlan(jmx, { properties: { 'httpsampler.max_bytes_to_store_per_request': 3 } });
  expect(samples.map(({ success, responseText }) => [success, responseText])).toEqual(Array(2).fill([true, 'aaa']));
});

test('an endless body, one that unpacks to gigabytes, and endless headers fail their samples, and the user goes on', async () => {
  function* endless(start) {
    yield start;
    for (;;) yield MEBIBYTE;
  }
  const server = await serve(({ target }, socket) => {
    if (target === '/') return response();
    if (target === '/bomb') return gzipped(Buffer.concat(Array(4096).fill(gzipSync(MEBIBYTE))));
    Readable.from(endless(target === '/body' ? 'HTTP/1.1 200 OK\r\n\r\n' : 'HTTP/1.1 200 OK\r\nLong: ')).pipe(socket);
  });
  const samplers = ['/body', '/bomb', '/headers', '/'].map((path) => httpRequest(path, { path }));
  const { samples } = await runPlan(server.planOf({}, BODY_READER, ...samplers));
  const tooLarge = expect.stringContaining('larger than 128 MiB');
  expect(samples.map(({ success }) => success)).toEqual([false, false, false, true]);
  expect(samples.slice(0, 2).map(({ responseMessage }) => responseMessage)).toEqual([tooLarge, tooLarge]);
  expect(PROCESS_BUDGET.free).toBe(PROCESS_BUDGET.bytes);
});

test('a response that comes byte by byte gives the same sample', async () => {
  const bytes = response({ status: '404 Not Found', headers: ['Content-Type: text/plain'], body: 'héllo' });
  const server = await serve((_request, socket) => {
    const drip = (index) =>
      index < bytes.length && socket.write(bytes.subarray(index, index + 1), () => setTimeout(drip, 2, index + 1));
    socket.setNoDelay();
    drip(0);
  });
  const { samples } = await runPlan(server.planOf({}, BODY_READER, httpRequest('a')));
  expect(samples[0]).toMatchObject({
    responseCode: '404',
    contentType: 'text/plain',
    responseText: 'héllo',
    bytes: bytes.length,
  });
});

test('large bodies share one budget, which a small body does not need', () => {
  const budget = new BodyBudget(6 * MEBIBYTE.length);
  const newBody = (encoding) => new ResponseBody(encoding, Number.POSITIVE_INFINITY, 0, budget);
  const fill = (body, count) => Array.from({ length: count }, () => body.add(MEBIBYTE, 0, MEBIBYTE.length)).at(-1);
  const first = newBody();
  expect(fill(first, 4)).toBeUndefined();
  const second = newBody();
  expect(fill(second, 3).message).toContain('does not fit in the 6 MiB');
  expect(fill(newBody(), 1)).toBeUndefined();

  const packed = newBody('gzip');
  const bomb = gzipSync(Buffer.alloc(2 * MEBIBYTE.length));
  packed.add(bomb, 0, bomb.length);
  expect(packed.finish().message).toContain('does not fit');
  first.release();
  second.release();
  expect(packed.finish()).toHaveLength(2 * MEBIBYTE.length);
});
