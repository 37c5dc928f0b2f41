import { describe, expect, test } from 'vitest';
import { preparePlan } from '../../test/support/run-plan.ts';
import { build, exchange, namesOf, textsOf } from './testing/exchanges.ts';

const labels = (plan) => namesOf(plan, 'HTTPSamplerProxy');
const at = (startedAt, line, details = {}) => exchange(line, { startedAt, ...details });

describe('filters', () => {
  const reasonOf = (line, details = {}, options = {}) => build([exchange(line, details)], options).leftOut[0]?.reason;

  test('static assets go by extension, type or destination', () => {
    expect(reasonOf('GET /a.css?v=1')).toBe('static');
    expect(reasonOf('GET /avatar', { sets: { 'Content-Type': 'image/png' } })).toBe('static');
    expect(reasonOf('GET /bundle', { headers: { 'Sec-Fetch-Dest': 'script' } })).toBe('static');
    expect(reasonOf('GET /a.css', {}, { keepStatic: true })).toBeUndefined();
    expect(reasonOf('PUT /a.png')).toBeUndefined();
    expect(reasonOf('GET /wiki/Node.js', { sets: { 'Content-Type': 'text/html' } })).toBeUndefined();
  });

  test("a browser's own traffic goes unless it is included", () => {
    const headers = { 'Sec-Fetch-Site': 'none', 'Sec-Fetch-Mode': 'no-cors' };
    expect(reasonOf('GET /update', { headers })).toBe('background');
    expect(reasonOf('GET /update', { headers }, { include: [/update/] })).toBeUndefined();
    expect(reasonOf('GET /', { headers: { ...headers, 'Sec-Fetch-Mode': 'navigate' } })).toBeUndefined();
  });

  test('exclude outranks include', () => {
    const options = { include: [/\/api\//], exclude: [/ping/] };
    const reasons = ['GET /api/a', 'GET /api/ping', 'GET /a'].map((line) => reasonOf(line, {}, options));
    expect(reasons).toEqual([undefined, 'excluded', 'not included']);
  });

  test('only HTTP is kept', () => {
    expect(reasonOf('GET data:text/plain,a')).toBe('not HTTP');
    expect(reasonOf('GET /live', { headers: { Upgrade: 'websocket' } })).toBe('not HTTP');
  });
});

describe('transactions', () => {
  const shape = (plan) => [namesOf(plan, 'TransactionController'), textsOf(plan, 'ConstantTimer.delay')];

  test('a pause starts one, and becomes one think time', () => {
    const plan = build([at(0, 'GET /'), at(50, 'GET /me'), at(3060, 'POST /cart/7/items'), at(600_000, 'GET /bye')]);
    expect(shape(plan)).toEqual([
      ['01 home', '02 cart items', '03 bye'],
      ['3000', '30000'],
    ]);
  });

  test('waiting for the server or for assets is no pause', () => {
    const slow = { elapsedMs: 4000 };
    expect(shape(build([at(0, 'GET /', slow), at(4010, 'GET /a.js', slow), at(8020, 'GET /me')]))[1]).toEqual([]);
  });

  test('a request that stays open does not hide the pauses', () => {
    expect(shape(build([at(0, 'GET /events', { elapsedMs: 60_000 }), at(2000, 'GET /a')]))[1]).toEqual(['2000']);
  });

  test('a given name starts one, and stays text', () => {
    const plan = build([at(0, 'GET /a', { transaction: 'Log in' }), at(20, 'GET /b', { transaction: '${x}' })]);
    expect(shape(plan)).toEqual([['01 Log in', '02 ${__char(36)}{x}'], []]);
  });
});

describe('redirects', () => {
  const redirect = (line, Location, status = 302) => exchange(line, { status, sets: { Location } });
  const follows = (plan) => textsOf(plan, 'HTTPSampler.follow_redirects');

  test('a chain is one sampler, and a later visit another', () => {
    const chain = [redirect('POST /a', 'b'), exchange('GET /other'), redirect('GET /b', '/c#top'), exchange('GET /c')];
    const plan = build([...chain, exchange('GET /c')]);
    expect([labels(plan), follows(plan)]).toEqual([
      ['POST /a', 'GET /other', 'GET /c'],
      ['true', 'false', 'false'],
    ]);
  });

  test('none is followed to a URL that was left out', () => {
    const chain = [redirect('GET /a', '/b'), redirect('GET /b', 'http://ads.test/'), exchange('GET http://ads.test/')];
    const plan = build(chain, { exclude: [/ads/] });
    expect([labels(plan), follows(plan)]).toEqual([
      ['GET /a', 'GET /b'],
      ['false', 'false'],
    ]);
  });

  test('credentials do not follow where the client kept them back', () => {
    const first = { ...redirect('GET /a', 'http://files.test/b'), headers: [['Authorization', 'Basic YTpi']] };
    expect(follows(build([first, exchange('GET http://files.test/b')]))).toEqual(['false', 'false']);
  });
});

test('the commonest server and the headers of every request stand once', () => {
  const headers = { 'User-Agent': 'ua', 'Accept-Encoding': 'gzip, zstd', Connection: 'close', 'If-None-Match': '"1"' };
  const plan = build([
    exchange('GET https://pay.test/', { headers: { ...headers, 'X-Own': '1' } }),
    exchange('GET http://shop.test:8080/a', { headers }),
    exchange('GET http://shop.test:8080/b', { headers }),
  ]);
  expect(textsOf(plan, 'HTTPSampler.domain')).toEqual(['shop.test', 'pay.test']);
  expect(textsOf(plan, 'HTTPSampler.port')).toEqual(['8080', '443']);
  expect(textsOf(plan, 'Header.value')).toEqual(['ua', 'gzip', '1']);
});

test('a variable replaces its value where it stands alone, in that case and in that encoding', () => {
  const variables = new Map(Object.entries({ server: 'shop.test', mail: 'a@b.test', none: 'SHOP' }));
  const plan = build([exchange('POST /Shop.test/myshop.test?to=%2Fshop.test&m=a%40b.test')], { variables });
  expect(textsOf(plan, 'HTTPSampler.domain')).toEqual(['${server}']);
  expect(textsOf(plan, 'HTTPSampler.path')).toEqual([
    '/Shop.test/myshop.test?to=%2F${server}&m=${__urlencode(${mail})}',
  ]);
  expect(plan.warnings).toEqual([expect.stringContaining('--var none')]);
});

test('characters that Java refuses in a URL are encoded', () => {
  expect(textsOf(build([exchange('POST /a[1]|?q=${x}%')]), 'HTTPSampler.path')).toEqual(['/a%5B1%5D%7C?q=$%7Bx%7D%25']);
});

test("an upload's name cannot lead out of the plan's folder", () => {
  const body = '--B\r\nContent-Disposition: form-data; name="f"; filename="../../${x}"\r\n\r\nhi\r\n--B--\r\n';
  const plan = build([exchange('POST /', { headers: { 'Content-Type': 'multipart/form-data; boundary=B' }, body })]);
  expect([...plan.files.keys()]).toEqual(['recording-files/1/.._..__{x}']);
  expect(preparePlan(plan.jmx, { files: Object.fromEntries(plan.files) }).problems).toEqual([]);
});

test('a cookie from before the recording takes the scope of the one that replaces it', () => {
  const sets = { 'Set-Cookie': 'sid=new; Domain=.shop.test; Path=/app' };
  const first = exchange('GET http://www.shop.test/app', { headers: { Cookie: 'sid=old' }, sets });
  const plan = build([first, exchange('GET http://www.shop.test/app', { headers: { Cookie: 'sid=new' } })]);
  const row = ['value', 'domain', 'path'].flatMap((name) => textsOf(plan, `Cookie.${name}`));
  expect(row).toEqual(['old', 'shop.test', '/app']);
  expect(plan.warnings).toEqual([expect.stringContaining('from before the recording')]);
});
