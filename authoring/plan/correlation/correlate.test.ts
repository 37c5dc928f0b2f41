import { describe, expect, test } from 'vitest';
import { build, exchange, namesOf, textsOf } from '../testing/exchanges.ts';

const TOKEN = 'f3a9c1d27be04c58';
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
const paths = (plan) => textsOf(plan, 'HTTPSampler.path');
const variables = (plan) => plan.correlated.map(({ variable }) => variable);

describe('correlates', () => {
  test.each([
    ['an id by its resource', 'POST /api/orders', { id: 7 }, 'GET /api/orders/7', '/api/orders/${order_id}'],
    ['an id by its name', 'POST /checkout', { orderId: 7 }, 'POST /pay?order_id=7', '/pay?order_id=${orderId}'],
    ['an id by its object', 'GET /me', { cart: { id: 7 } }, 'GET /carts/7.json', '/carts/${cart_id}.json'],
    ['a long bare id', 'POST /checkout', { id: 1042 }, 'GET /orders/1042', '/orders/${checkout_id}'],
    ['an id of 19 digits', 'GET /a', '{"n":1234567890123456789}', 'GET /b/1234567890123456789', '/b/${n}'],
    ['an id in a link', 'GET /', '<a href="/orders/7/pay">', 'POST /orders/7/pay', '/orders/${order_id}/pay'],
    ['an id in a script', 'GET /', '<script>var orderId = 7;</script>', 'GET /orders/7', '/orders/${orderId}'],
    ['a short token by its name', 'GET /', '<input name=csrf value=t-1>', 'POST /?_token=t-1', '/?_token=${csrf}'],
    ['a whole body', 'GET /t', `${TOKEN}\n`, `GET /b/${TOKEN}`, '/b/${token}'],
    [
      'a path parameter',
      'GET /',
      `<a href="/a;jsessionid=${TOKEN}">`,
      `GET /a;jsessionid=${TOKEN}`,
      '/a;jsessionid=${jsessionid}',
    ],
    ['a token in an encoded URL', 'GET /', { t: TOKEN }, `POST /?to=%2Fa%2F${TOKEN}`, '/?to=%2Fa%2F${t}'],
    ['a value sent unencoded', 'GET /', { t: 'aB3+x9/Qz7==' }, 'POST /?t=aB3+x9/Qz7==', '/?t=${t}'],
    [
      'base64 that has no marks yet',
      'GET /',
      { t: 'aB3kx9PQz7mm' },
      'POST /?t=aB3kx9PQz7mm',
      '/?t=${__urlencode(${t})}',
    ],
  ])('%s', (_name, first, gives, second, path) => {
    expect(paths(build([exchange(first, { gives }), exchange(second)]))[1]).toBe(path);
  });

  test('from the latest response that gave the value, under one name', () => {
    const page = (path) => exchange(`GET ${path}`, { gives: `<input type=hidden name=csrf value=${TOKEN}>` });
    const post = () => exchange('POST /do', { headers: FORM, body: `csrf=${TOKEN}` });
    const plan = build([page('/a'), page('/b'), post(), page('/c'), post()]);
    expect(plan.correlated).toEqual([{ variable: 'csrf', from: 'GET /b', uses: 2 }]);
    expect(textsOf(plan, 'HtmlExtractor.refname')).toEqual(['csrf', 'csrf']);
  });

  test('from where a thing was made, not from its place in a later list', () => {
    const list = exchange('GET /orders', { gives: { orders: [{ id: 7 }] } });
    const plan = build([exchange('POST /orders', { gives: { id: 7 } }), list, exchange('GET /orders/7')]);
    expect(textsOf(plan, 'JSONPostProcessor.jsonPathExprs')).toEqual(['$.id']);
  });

  test('and shows the variable in the label, as text', () => {
    const plan = build([
      exchange('GET /', { gives: { cart: TOKEN } }),
      exchange(`GET /carts/${TOKEN}/lines?c=${TOKEN}`),
    ]);
    expect(namesOf(plan, 'HTTPSamplerProxy')).toEqual(['GET /', 'GET /carts/{cart}/lines']);
  });

  test('the token of the form that was sent, where each form has its own', () => {
    const gives = `<input name=t value=a${TOKEN}><input name=t value=b${TOKEN}>`;
    const plan = build([exchange('GET /', { gives }), exchange('POST /', { headers: FORM, body: `t=b${TOKEN}` })]);
    expect(textsOf(plan, 'HtmlExtractor.match_number')).toEqual(['2']);
  });

  test("under a name that is not one of the user's", () => {
    const exchanges = [exchange('GET /', { gives: { server: TOKEN } }), exchange(`GET /${TOKEN}`)];
    expect(variables(build(exchanges, { variables: new Map([['server', 'shop.test']]) }))).toEqual(['server2']);
  });
});

describe('leaves alone', () => {
  test.each([
    ['a number of another thing', { user: { id: 7 } }, 'GET /products/7?page=7&quantity=7'],
    ['a count', { total: 2, page: 2, limit: 1000, year: 2024 }, 'GET /list/2?page=2&limit=1000&year=2024'],
    ['a page link', '<a href="/page/2?page=2">', 'GET /page/2?page=2'],
    ['words', { id: 'newsletter', op: 'createOrderMutation' }, 'GET /newsletter?op=createOrderMutation'],
    ['a word in a hidden input', '<input type=hidden name=action value=checkout>', 'GET /x?action=checkout'],
    [
      'a date, a version and a type',
      { a: '2024-05-01', b: '10.12.3.400', c: 'text/html' },
      'GET /x?a=2024-05-01&b=10.12.3.400&c=text/html',
    ],
    ['a token type', { token_type: 'Bearer' }, 'GET /x?token_type=Bearer'],
  ])('%s', (_name, gives, next) => {
    expect(variables(build([exchange('GET /me', { gives }), exchange(next)]))).toEqual([]);
  });

  test('what the user typed before a response echoed it', () => {
    const search = exchange(`GET /search?q=${TOKEN}`, { gives: { query: TOKEN } });
    expect(variables(build([search, exchange(`GET /more?q=${TOKEN}`)]))).toEqual([]);
  });

  test('a token that no response gave, and says so', () => {
    const { warnings } = build([exchange('GET /me', { headers: { Authorization: `Bearer ${TOKEN}` } })]);
    expect(warnings).toEqual([expect.stringContaining('GET /me: no kept response gave the value of Authorization')]);
  });
});

test('names in a response cannot put a function into the plan', () => {
  const name = '${__groovy(1)}';
  const plan = build([exchange('GET /', { gives: { [name]: TOKEN } }), exchange(`GET /${TOKEN}`)]);
  expect(plan.correlated).toHaveLength(1);
  expect(plan.jmx).not.toContain('${__groovy');
});
