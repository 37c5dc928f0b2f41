import { expect, test } from 'vitest';
import { importHar } from './har.ts';

const pairs = (...rows) => rows.map(([name, value]) => ({ name, value }));

function entry({ request, response, ...rest } = {}) {
  return {
    startedDateTime: '2026-01-01T10:00:00.000+01:00',
    time: 12.5,
    request: { method: 'GET', url: 'https://shop.test/', headers: pairs(['cookie', 'a=1']), ...request },
    response: { status: 200, headers: [], content: {}, ...response },
    ...rest,
  };
}

const read = (...entries) => importHar(JSON.stringify({ log: { entries } }), 'a.har');

test('an HTTP/2 entry becomes what HTTP/1.1 would send', () => {
  const request = {
    url: 'https://ann:x@shop.test/a?b=%2f#top',
    headers: pairs([':authority', 'shop.test'], ['cookie', 'a=1'], ['accept', '*/*'], ['cookie', 'b=2']),
  };
  const response = {
    status: 302,
    redirectURL: '/b',
    headers: pairs([':status', '302'], ['set-cookie', 'c=3\nd=4']),
    content: { text: 'aGk=', encoding: 'base64' },
  };
  const { exchanges, notices } = read(entry({ request, response, time: -1 }));
  expect(exchanges).toEqual([
    {
      startedAt: Date.UTC(2026, 0, 1, 9),
      elapsedMs: 0,
      method: 'GET',
      url: 'https://shop.test/a?b=%2f',
      headers: [
        ['accept', '*/*'],
        ['Cookie', 'a=1; b=2'],
      ],
      response: {
        status: 302,
        headers: [
          ['set-cookie', 'c=3'],
          ['set-cookie', 'd=4'],
          ['Location', '/b'],
        ],
        body: Buffer.from('hi'),
      },
    },
  ]);
  expect(notices).toEqual([]);
});

test('entries are put in the order of their start', () => {
  const at = (startedDateTime, path) => entry({ startedDateTime, request: { url: `http://shop.test/${path}` } });
  const { exchanges } = read(at('2026-01-01T09:30:00Z', 'b'), at('2026-01-01T10:00:00+01:00', 'a'));
  expect(exchanges.map(({ url }) => url.at(-1))).toEqual(['a', 'b']);
});

test.each([
  [{ text: 'a=%41', params: pairs(['a', 'A']) }, 'a=%41'],
  [{ text: 'AP8=', encoding: 'base64' }, '\0\xff'],
  [{ text: '', params: pairs(['a b', '5% é&']) }, 'a+b=5%25+%C3%A9%26'],
  [{ params: pairs(['mail', 'a%40b+c']) }, 'mail=a%40b+c'],
  [
    { mimeType: 'multipart/form-data; boundary=B', params: pairs(['a', '1']) },
    '--B\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--B--\r\n',
  ],
])('the body of %j', (postData, body) => {
  const mimeType = postData.mimeType ?? 'application/x-www-form-urlencoded';
  const [exchange] = read(entry({ request: { method: 'POST', postData: { mimeType, ...postData } } })).exchanges;
  expect(exchange.body.toString('latin1')).toBe(body);
  expect(exchange.headers).toContainEqual(['Content-Type', mimeType]);
});

test.each([
  [{ request: { url: 'data:image/png;base64,AAAA' } }, 'not HTTP'],
  [{ request: { url: 'wss://shop.test/live' } }, 'WebSocket'],
  [{ response: { status: 101 } }, 'WebSocket'],
  [{ _fromCache: 'disk' }, 'cache'],
  [{ _fetchType: 'Memory Cache' }, 'cache'],
  [{ response: { status: 0, _error: 'net::ERR_BLOCKED_BY_CLIENT' } }, 'failed'],
  [{ response: { status: -1, headers: null } }, 'failed'],
  [{ response: { status: 307, headers: pairs(['Non-Authoritative-Reason', 'HSTS']) } }, 'HSTS'],
])('%j is left out, with a notice', (odd, reason) => {
  const { exchanges, notices } = read(entry(odd), entry(), entry(odd));
  expect(exchanges).toHaveLength(1);
  expect(notices).toEqual([expect.stringMatching(new RegExp(`^Left out .*${reason}.* and 1 more$`))]);
});

test.each([
  [{ request: { headers: [] } }, 'sanitized'],
  [{ request: { method: 'POST', bodySize: 9 } }, 'Request bodies are not in the file'],
  [{ response: { content: { mimeType: 'text/html', size: 90 } } }, 'saved without content'],
  [
    {
      request: {
        postData: { mimeType: 'multipart/form-data; boundary=B', params: [{ name: 'f', fileName: 'a.png' }] },
      },
    },
    'Uploaded files are empty',
  ],
])('%j is kept, with a notice of what it lacks', (odd, notice) => {
  expect(read(entry(odd))).toMatchObject({ exchanges: [{}], notices: [expect.stringContaining(notice)] });
});

test.each([
  ['{"log": {"entries": [', 'a.har: is no HAR file: its JSON is damaged or cut off'],
  ['{"info": {}}', 'log: expected object'],
  [JSON.stringify({ log: { entries: [entry(), entry({ request: { url: 1 } })] } }), 'log.entries[1].request.url'],
  ['{"log": {"entries": []}}', 'holds no request to replay'],
])('bad file %# is refused', (text, message) => {
  expect(() => importHar(text, 'a.har')).toThrow(message);
});
