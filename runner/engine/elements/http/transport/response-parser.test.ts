import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_HEAD_BYTES, ResponseParser } from './response-parser.ts';

const RUNS = { numRuns: 500 };
const OK = 'HTTP/1.1 200 OK\r\n';
const CHUNKED = `${OK}Transfer-Encoding: chunked\r\n\r\n`;

/** Feeds pieces of the given sizes in turn, through one buffer that is spoilt in between. */
function parse(text, sizes = [text.length], expectsBody = true) {
  const seen = { body: '', outcome: false };
  const sink = {
    onHead(headers) {
      seen.head = headers.text();
    },
    onBody(bytes, start, end) {
      seen.body += bytes.toString('latin1', start, end);
    },
  };
  const parser = new ResponseParser(sink, expectsBody);
  const buffer = Buffer.alloc(Math.max(...sizes) + 4);
  for (let at = 0, turn = 0; at < text.length && seen.outcome === false; turn++) {
    const count = buffer.fill('\n').write(text.slice(at, at + sizes[turn % sizes.length]), 'latin1');
    seen.outcome = parser.read(buffer, count);
    at += count;
  }
  return { ...seen, reusable: parser.reusable };
}

const anyBytes = fc.uint8Array({ minLength: 1, maxLength: 40 }).map((bytes) => Buffer.from(bytes).toString('latin1'));
const cuts = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1 });
const responses = fc
  .record({
    interim: fc.constantFrom('', '\r\n', 'HTTP/1.1 100 Continue\r\n\r\n', 'HTTP/1.1 103 Hints\r\nLink: </a>\r\n\r\n'),
    fields: fc.array(fc.tuple(fc.stringMatching(/^X-[A-Za-z]{1,9}$/), fc.stringMatching(/^[!-~]{0,20}$/))),
    pieces: fc.array(anyBytes),
    chunked: fc.boolean(),
    trailers: fc.constantFrom('', 'Sum: 1\r\n'),
  })
  .map(({ interim, fields, pieces, chunked, trailers }) => {
    const body = pieces.join('');
    const framing = chunked ? ['Transfer-Encoding', 'chunked'] : ['content-length', body.length];
    const head = OK + [...fields, framing].map(([name, value]) => `${name}: ${value}\r\n`).join('');
    const chunks = pieces.map((piece) => `${piece.length.toString(16)};a=b\r\n${piece}\r\n`).join('');
    const text = `${interim}${head}\r\n${chunked ? `${chunks}0\r\n${trailers}\r\n` : body}`;
    return { text, body, head: head.replaceAll('\r', '') };
  });

test('a response is read whole however it is cut, and is not complete a byte earlier', () => {
  const property = fc.property(responses, cuts, ({ text, head, body }, sizes) => {
    expect(parse(text, sizes)).toEqual({ head, body, outcome: true, reusable: true });
    expect(parse(text.slice(0, -1), sizes).outcome).toBe(false);
    expect(parse(`${text}x`)).toEqual({ head, body, outcome: true, reusable: false });
  });
  fc.assert(property, RUNS);
});

test('a damaged response has the same outcome however it is cut', () => {
  const property = fc.property(responses, fc.nat(), anyBytes, cuts, ({ text }, place, noise, sizes) => {
    const at = place % text.length;
    const damaged = text.slice(0, at) + noise + text.slice(at + 1);
    const { reusable: _whole, ...whole } = parse(damaged);
    expect(parse(damaged, sizes)).toMatchObject(whole);
  });
  fc.assert(property, RUNS);
});

test.each([
  ['another protocol', 'SSH-2.0-server\r\n'],
  ['a status that is no number', 'HTTP/1.1 2x0 OK\r\n\r\n'],
  ['a switch of protocols', 'HTTP/1.1 101 Switching\r\n\r\n'],
  ['a header without a colon', `${OK}Broken\r\n\r\n`],
  ['a negative length', `${OK}Content-Length: -1\r\n\r\n`],
  ['two lengths', `${OK}Content-Length: 1\r\nContent-Length: 2\r\n\r\n`],
  ['endless interim responses', 'HTTP/1.1 100 Continue\r\n\r\n'.repeat(MAX_HEAD_BYTES / 20)],
  ['endless folded lines', `${OK}A: b\r\n${' c\r\n'.repeat(MAX_HEAD_BYTES / 4)}`],
  ['a chunk size that is no number', `${CHUNKED}0x2\r\n`],
  ['a chunk size past all bounds', `${CHUNKED}${'f'.repeat(20)}\r\n`],
  ['a chunk that is longer than its size', `${CHUNKED}1\r\nab\r\n`],
  ['endless trailers', `${CHUNKED}0\r\n${'A: b\r\n'.repeat(MAX_HEAD_BYTES / 5)}`],
])('refuses %s', (_name, text) => {
  expect(parse(text, [65_536]).outcome.exception).toMatch(/ClientProtocolException|MalformedChunkCodingException/);
});

test.each([
  [`${OK}Connection: Close\r\nContent-Length: 0\r\n\r\n`, false],
  ['HTTP/1.0 200 OK\r\nContent-Length: 0\r\n\r\n', false],
  ['HTTP/1.0 200 OK\r\nConnection: Keep-Alive\r\nContent-Length: 0\r\n\r\n', true],
  ['HTTP/1.1 204 No Content\r\nContent-Length: 5\r\n\r\n', false],
  ['HTTP/1.1 304 Not Modified\r\nContent-Length: 5\r\n\r\n', true],
])('after %j, the connection is reusable: %s', (text, reusable) => {
  expect(parse(text)).toMatchObject({ outcome: true, reusable });
});

test('takes bare line feeds, folded lines, no reason, and the length of a body that HEAD does not get', () => {
  const seen = parse('HTTP/1.1 200\nA:b \n\tc\nContent-Length: 5\n\n', [3], false);
  expect(seen).toMatchObject({ outcome: true, head: 'HTTP/1.1 200 \nA: b  c\nContent-Length: 5\n' });
});
