// A site that hands each session fresh values in every usual way, and a client that sends them back.
import { randomBytes, randomUUID } from 'node:crypto';
import { response } from '../../../test/support/recording-server.ts';
import { exchange } from './exchanges.ts';

const base64 = () => `${randomBytes(15).toString('base64')}+/x=`;
const encoded = encodeURIComponent;
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };

function newSession(number) {
  const [sid, meta, cart, wsdl] = [1, 2, 3, 4].map(() => randomUUID());
  const [csrf, xsrf, nonce, state, next] = [1, 2, 3, 4, 5].map(base64);
  const jwt = [1, 2, 3].map(() => randomBytes(15).toString('base64url')).join('.');
  const etag = `W/"${randomBytes(6).toString('hex')}"`;
  return { sid, meta, cart, wsdl, csrf, xsrf, nonce, state, next, jwt, etag, order: 10 + number, line: 40 + number };
}

/** What a session's client must send, and what the site answers. */
function script(s) {
  const cookies = `sid=${s.sid}; XSRF-TOKEN=${encoded(s.xsrf)}`;
  const page = `<meta name="csrf-token" content="${s.meta}"><a href="/next?a=1&amp;cursor=${encoded(s.next)}">more</a>
    <input value="${s.csrf.replace('+', '&#x2B;')}" type=hidden name="form[_csrf]">
    <script>window.app = { nonce: "${s.nonce.replaceAll('/', '\\/')}" }; start('${s.cart}')</script>`;
  const setCookies = cookies.split('; ').map((cookie) => ['Set-Cookie', `${cookie}; Path=/`]);
  const api = { Cookie: `${cookies}; jwt=${s.jwt}`, Authorization: `Bearer ${s.jwt}` };
  return [
    ['GET /login', { gives: page, sets: [['Content-Type', 'text/html'], ...setCookies] }],
    [
      'POST /login',
      {
        headers: { ...FORM, Cookie: cookies },
        body: `user=ann&form%5B_csrf%5D=${encoded(s.csrf)}&cursor=${encoded(s.next)}`,
        status: 302,
        sets: { Location: `/home?state=${encoded(s.state)}` },
      },
    ],
    [`GET /home?state=${encoded(s.state)}`, { gives: 'welcome' }],
    [
      `POST /token?state=${encoded(s.state)}&cursor=${encoded(s.next)}`,
      {
        headers: { 'X-CSRF-Token': s.meta, 'X-XSRF-TOKEN': s.xsrf },
        body: { nonce: s.nonce, state: s.state },
        gives: { access_token: s.jwt, token_type: 'Bearer' },
      },
    ],
    [`GET /carts/${s.cart}`, { headers: api, gives: { lines: [{ id: 1 }, { id: s.line }] }, sets: { ETag: s.etag } }],
    [
      'POST /orders',
      {
        headers: { ...api, 'If-Match': s.etag },
        body: { lineId: s.line, quantity: 1, etag: s.etag },
        status: 303,
        sets: { Location: `/orders/${s.order}` },
      },
    ],
    [`GET /orders/${s.order}`, { headers: api, gives: `<r><Ticket>${s.wsdl}</Ticket></r>` }],
    [
      `PUT /orders/${s.order}/pay`,
      { body: `<pay ticket="${s.wsdl}"><c>${s.csrf}</c></pay>`, status: 307, sets: { Location: '/paid' } },
    ],
    ['PUT /paid', { body: `a=%7e&csrf=${encoded(s.csrf)}`, headers: FORM }],
    ['GET /gone', { status: 404 }],
  ];
}

export function recordedSession(origin) {
  return script(newSession(0)).map(([line, details]) => exchange(line.replace(' ', ` ${origin}`), details));
}

/** `faults` gets each request that is not the next one of a session, to the byte. */
export function tokenSite() {
  const site = { faults: [], finished: 0 };
  let ahead = [];
  let sessions = 0;
  site.answer = (request) => {
    if (ahead.length === 0) ahead = script(newSession(++sessions));
    const [line, details] = ahead.shift();
    const { headers, body, response: answer } = exchange(line, details);
    const sorted = (text) => text?.split('; ').sort().join('; ');
    const wanted = [line, String(body ?? ''), ...headers.map(([, value]) => sorted(value))];
    const got = [`${request.method} ${request.target}`, request.body];
    got.push(...headers.map(([name]) => sorted(request.header(name.toLowerCase()))));
    if (JSON.stringify(got) !== JSON.stringify(wanted)) site.faults.push({ wanted, got });
    if (ahead.length === 0) site.finished++;
    const lines = answer.headers.map((header) => header.join(': '));
    return response({ status: `${answer.status} As scripted`, headers: lines, body: answer.body });
  };
  return site;
}
