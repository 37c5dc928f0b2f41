import dns from 'node:dns';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { buffer, text } from 'node:stream/consumers';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listenOnLoopback } from '../../common/listen.ts';
import { untrustedCertificate } from '../../test/support/certificate.ts';
import { listen, servePort } from '../../test/support/listen.ts';
import { MIB } from './bodies.ts';
import { startRecorder } from './testing/proxy.ts';

const echo = async (request, response) => {
  const { url, rawHeaders } = request;
  response.end(JSON.stringify({ url, rawHeaders, body: await text(request) }));
};

describe.each([
  ['http', undefined],
  ['https', untrustedCertificate()],
])('%s', (scheme, tls) => {
  test('a request keeps its spelling and loses the headers of its connection', async () => {
    const [origin, { send, recording }] = [await listen(echo, tls), await startRecorder()];
    const path = '/a/../b%2f?q={x}&r';
    const own = { Connection: 'X-Hop', 'X-Hop': '1', 'Proxy-Authorization': 'secret' };
    const headers = { Host: 'shop.test', 'X-Twice': ['1', 'é'], 'Accept-Encoding': 'gzip, zstd, br', ...own };
    const { body } = await send(origin + path, { method: 'POST', headers, body: Buffer.from('a=1') });
    expect(JSON.parse(body)).toEqual({
      url: path,
      rawHeaders:
        'Host|shop.test|X-Twice|1|X-Twice|é|Accept-Encoding|gzip, br|Content-Length|3|Connection|keep-alive'.split('|'),
      body: 'a=1',
    });
    expect(recording.end()).toMatchObject([{ url: origin + path, body: Buffer.from('a=1'), response: { body } }]);
  });

  test('a stream arrives as it is written, and is kept if the recording ends first', async () => {
    const answers = [];
    const origin = await listen((_, response) => answers.push(response) && response.flushHeaders(), tls);
    const { open, recording, warnings } = await startRecorder();
    const response = await open(`${origin}/events`);
    answers[0].write('one');
    expect(String(await once(response, 'data'))).toBe('one');
    expect(String(recording.end()[0].response.body)).toBe('one');
    expect(warnings()).toEqual([expect.stringContaining('its response did not end')]);
    response.destroy();
    await once(answers[0], 'close');
  });

  test('a WebSocket is tunnelled and reported', async () => {
    const server = (tls ? createSecureServer(tls) : createServer()).on('upgrade', ({ url }, socket) => {
      socket.write(`HTTP/1.1 101 ${url}\r\n\r\n`);
      socket.on('error', () => {}).pipe(socket);
    });
    onTestFinished(() => void server.close());
    const { tunnel, events } = await startRecorder();
    const socket = await tunnel(`${scheme}://127.0.0.1:${await listenOnLoopback(server)}`);
    socket.write('GET /chat HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n');
    expect(String(await once(socket, 'data'))).toContain('101 /chat');
    expect(await text(socket.end('frame'))).toBe('frame');
    expect(events).toMatchObject([{ kind: 'tunnelled' }]);
  });

  test('a target that is down gives a 502 that says so', async () => {
    const server = createServer();
    const { send, recording } = await startRecorder();
    const origin = `${scheme}://127.0.0.1:${await listenOnLoopback(server)}`;
    server.close();
    const { statusCode, body } = await send(`${origin}/`);
    expect([statusCode, String(body)]).toEqual([502, expect.stringContaining(`${origin}: connect ECONNREFUSED`)]);
    expect(recording.end()).toEqual([]);
  });

  test('a request for the proxy itself does not go round', async () => {
    const { url, send, recording } = await startRecorder();
    expect((await send(`${url.replace('http', scheme)}/`)).statusCode).toBe(tls ? 502 : 400);
    expect(await (await fetch(url)).text()).toContain('This is the proxy');
    expect(recording.end()).toEqual([]);
  });
});

test("a response's head keeps its bytes", async () => {
  const head =
    'HTTP/1.1 299 Fine\r\nContent-Length: 2\r\nContent-Disposition: \xc3\xa9\xff\r\nSet-Cookie: a=1\r\nSet-Cookie: b=2';
  const origin = await listen(({ socket }) => socket.end(`${head}\r\nKeep-Alive: timeout=9\r\n\r\nok`, 'latin1'));
  const { statusCode, statusMessage, headers } = await (await startRecorder()).send(`${origin}/`);
  expect([statusCode, statusMessage]).toEqual([299, 'Fine']);
  expect(headers).toEqual({
    'content-length': '2',
    'content-disposition': '\xc3\xa9\xff',
    'set-cookie': ['a=1', 'b=2'],
    connection: 'close',
  });
});

test('a response that breaks off does so for the client too', async () => {
  const origin = await listen((_, response) => response.write('half', () => response.destroy()));
  await expect((await startRecorder()).send(`${origin}/`)).rejects.toThrow(/aborted|hang up/);
});

test.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['br', brotliCompressSync],
  ['gzip, br', (plain) => brotliCompressSync(gzipSync(plain))],
])('%s passes as it is, and is recorded decoded', async (encoding, encode) => {
  const origin = await listen((_, response) => response.setHeader('content-encoding', encoding).end(encode('token')));
  const { send, recording } = await startRecorder();
  expect((await send(`${origin}/`)).body).toEqual(encode('token'));
  expect(String(recording.end()[0].response.body)).toBe('token');
});

test.each([
  ['identity', Buffer.alloc(9 * MIB), 'too large'],
  ['gzip', gzipSync(Buffer.alloc(9 * MIB)), 'too large'],
  ['zstd', Buffer.from('28b52ffd', 'hex'), 'encoded with zstd'],
])('a response in %s that cannot be kept still passes', async (encoding, bytes, reason) => {
  const origin = await listen((_, response) => response.setHeader('content-encoding', encoding).end(bytes));
  const { send, recording, warnings } = await startRecorder();
  expect((await send(`${origin}/`)).body.equals(bytes)).toBe(true);
  expect(recording.end()[0].response.body).toBeUndefined();
  expect(warnings()).toEqual([expect.stringContaining(reason)]);
});

test('an upload that cannot be kept still passes', async () => {
  const origin = await listen(async (request, response) => response.end(String((await buffer(request)).length)));
  const { send, recording, warnings } = await startRecorder();
  const { body } = await send(`${origin}/`, { method: 'PUT', body: Buffer.alloc(65 * MIB) });
  expect([Number(body), recording.end()[0].body?.length]).toEqual([65 * MIB, undefined]);
  expect(warnings()).toEqual([expect.stringContaining('without its body')]);
});

test('a certificate is checked unless the target is loopback or --insecure is given', async () => {
  const port = await servePort(echo, untrustedCertificate());
  const [strict, insecure] = [await startRecorder(), await startRecorder(true)];
  const loopback = [{ address: '127.0.0.1', family: 4 }];
  const lookup = vi
    .spyOn(dns, 'lookup')
    .mockImplementation((_, { all }, done) => (all ? done(null, loopback) : done(null, '127.0.0.1', 4)));
  onTestFinished(() => lookup.mockRestore());
  expect(String((await strict.send(`https://shop.test:${port}/`)).body)).toMatch(/not trusted.*--insecure/);
  expect((await strict.send(`https://localhost:${port}/`)).statusCode).toBe(200);
  expect((await insecure.send(`https://shop.test:${port}/`)).statusCode).toBe(200);
});

test.each(['CONNECT nonsense HTTP/1.1\r\nHost: a', 'no HTTP at all'])('%j is refused', async (head) => {
  const socket = (await startRecorder()).dial();
  socket.write(`${head}\r\n\r\n`);
  expect(await text(socket)).toMatch(/^HTTP\/1.1 400/);
});
