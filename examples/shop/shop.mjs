// A small shop to aim the example at: a catalogue, a login with a CSRF token and a cookie, a cart and a checkout.
import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { cartPage, homePage, loginPage, messagePage } from './pages.mjs';

const PRODUCTS = [
  { id: 1, name: 'Kettle', price: 24 },
  { id: 2, name: 'Teapot', price: 18 },
  { id: 3, name: 'Green tea', price: 6 },
  { id: 4, name: 'Mug', price: 9 },
];
const MAX_SESSIONS = 50_000;
const MAX_BODY_LENGTH = 16_384;

const html = (body, status = 200) => ({ status, headers: { 'content-type': 'text/html; charset=utf-8' }, body });
const json = (value) => ({ status: 200, headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) });
const refuse = (status, reason) => html(messagePage(reason), status);

const signedIn = (handler) => (session, form, stats) =>
  session.user ? handler(session, form, stats) : refuse(401, 'Sign in first');
const withToken = (handler) => (session, form, stats) =>
  form.get('csrf') === session.csrf ? handler(session, form, stats) : refuse(403, 'Wrong CSRF token');

function logIn(session, form) {
  const user = form.get('user');
  if (!user || form.get('password') !== `${user}-password`) return refuse(401, 'Wrong user or password');
  session.user = user;
  return html(messagePage('Signed in'));
}

function addToCart(session, form) {
  const product = PRODUCTS.find(({ id }) => String(id) === form.get('product'));
  if (!product) return refuse(404, 'No such product');
  session.cart.set(product, (session.cart.get(product) ?? 0) + 1);
  return html(cartPage(session));
}

async function checkOut(session, _form, stats) {
  if (session.cart.size === 0) return refuse(409, 'The cart is empty');
  session.cart.clear();
  stats.orders++;
  // Stands for the payment provider, so that the example's percentiles have a shape.
  await sleep(15 + Math.random() ** 3 * 60);
  return html(messagePage(`Order ${randomUUID()} confirmed`));
}

const ROUTES = new Map([
  ['GET /', (session) => html(homePage(PRODUCTS, session))],
  ['GET /api/products', () => json({ products: PRODUCTS })],
  ['GET /login', (session) => html(loginPage(session))],
  ['POST /login', withToken(logIn)],
  ['GET /cart', signedIn((session) => html(cartPage(session)))],
  ['POST /cart', signedIn(withToken(addToCart))],
  ['POST /checkout', signedIn(withToken(checkOut))],
]);

function sessionOf(request, response, sessions) {
  const known = sessions.get(/(?:^|; )session=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1]);
  if (known) return known;
  if (sessions.size >= MAX_SESSIONS) sessions.delete(sessions.keys().next().value);
  const id = randomUUID();
  sessions.set(id, { csrf: randomUUID(), user: '', cart: new Map() });
  response.setHeader('set-cookie', `session=${id}; Path=/; HttpOnly`);
  return sessions.get(id);
}

async function readForm(request) {
  let body = '';
  for await (const chunk of request) if (body.length < MAX_BODY_LENGTH) body += chunk;
  return new URLSearchParams(body);
}

/**
 * A server that is not listening yet: HTTPS if given a `key` and a `cert`, else HTTP.
 * `GET /stats` tells how many other requests and how many orders it has had.
 */
export function createShop(tls) {
  const sessions = new Map();
  const stats = { requests: 0, orders: 0 };

  async function answer(request, response) {
    const route = `${request.method} ${request.url.split('?')[0]}`;
    if (route === 'GET /stats') return json(stats);
    stats.requests++;
    const handler = ROUTES.get(route);
    return handler
      ? handler(sessionOf(request, response, sessions), await readForm(request), stats)
      : refuse(404, 'Not found');
  }

  return (tls ? createSecureServer(tls) : createServer()).on('request', (request, response) => {
    answer(request, response).then(
      ({ status, headers, body }) => response.writeHead(status, headers).end(body),
      () => response.destroy(),
    );
  });
}
