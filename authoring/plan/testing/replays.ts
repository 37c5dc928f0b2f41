import { expect, test } from 'vitest';
import { serve } from '../../../test/support/serve.ts';
import { build, exchange } from './exchanges.ts';
import { recordedSession, tokenSite } from './token-site.ts';

const TRICKY = 'a\\b \\${x} ${__P(p,q)} $${y} \\\\ \\, <&"é😀]]> $';
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
const MULTIPART = { 'Content-Type': 'multipart/form-data; boundary=B' };
const part = (head, content) => `--B\r\nContent-Disposition: form-data; ${head}\r\n\r\n${content}\r\n`;

export function awkwardRequests(origin) {
  const upload = part('name="photo"; filename="a b.png"\r\nContent-Type: image/png', EVERY_BYTE.toString('latin1'));
  return [
    ['GET /q?a=1&b=x+y&c=%24%7Bx%7D%5C&d=', { headers: { 'X-Note': '${__P(p,q)} \\ ann', Cookie: 'old=1' } }],
    ['GET /q?flag&b=x%20y&c=%7e&&d=%FF', { headers: { Cookie: 'old=1; seen=${a}' } }],
    ['DELETE /q?id=1', { body: '{"a":1}', headers: { Cookie: 'old=1; seen=2' } }],
    ['POST /form?x=1', { headers: FORM, body: `${new URLSearchParams({ 'a b': TRICKY, c: '\x01\uffff', d: ' e ' })}` }],
    ['POST /form', { headers: FORM, body: 'a=%E9&b=x%20y&c&${x}=1' }],
    ['POST /text', { body: ` \r\n${TRICKY}\n\r\t\x85\u2028 ann\\` }],
    ['POST /text', { body: 'only \\\\ backslashes \\, \\$' }],
    ['PATCH /json', { headers: { 'Content-Type': 'application/json' }, body: { text: TRICKY, who: 'a"b,c)' } }],
    ['PUT /binary', { headers: { 'Content-Type': 'application/x-protobuf' }, body: EVERY_BYTE }],
    ['POST /empty', {}],
    [
      'POST /fields',
      { headers: MULTIPART, body: `${part('name="a"', TRICKY)}${part('name="f"; filename=""', '')}--B--\r\n` },
    ],
    [
      'POST /upload',
      { headers: MULTIPART, body: Buffer.from(`${part('name="a"', '${x}\\')}${upload}--B--\r\n`, 'latin1') },
    ],
  ].map(([line, details]) => exchange(line.replace(' ', ` ${origin}`), details));
}

/** `run(plan, properties)` runs a built plan, and gives the number of its failed samples. */
export function testReplays(run) {
  test('each pass sends back the values that its own session was given', async () => {
    const site = tokenSite();
    const { port } = await serve(site.answer);
    const plan = build(recordedSession(`http://127.0.0.1:${port}`));
    const failed = await run({ ...plan, jmx: plan.jmx.replace('loops">1<', 'loops">3<') }, {});
    expect(site.faults).toEqual([]);
    expect([site.finished, failed, plan.warnings]).toEqual([3, 0, []]);
  });

  test('requests replay byte for byte, at the server that a property names', async () => {
    const { port, requests } = await serve();
    const recorded = awkwardRequests('http://127.0.0.1:1');
    const variables = new Map(Object.entries({ server: '127.0.0.1:1', user: 'ann', who: 'a"b,c)' }));
    expect(await run(build(recorded, { variables }), { server: `127.0.0.1:${port}` })).toBe(0);
    expect(requests).toHaveLength(recorded.length);
    for (const [index, { method, url, headers, body }] of recorded.entries()) {
      const sent = requests[index];
      expect(`${sent.method} http://127.0.0.1:1${sent.target}`).toBe(`${method} ${url}`);
      // With a file among the parts, the engine draws the boundary.
      const boundary = /boundary=([^;]+)/.exec(sent.header('content-type'))?.[1] ?? 'B';
      expect(sent.body.replaceAll(boundary, 'B'), url).toBe(body?.toString('latin1') ?? '');
      for (const [name, value] of url.endsWith('/upload') ? [] : headers) {
        expect(sent.header(name.toLowerCase()), url).toContain(value);
      }
    }
  });
}
