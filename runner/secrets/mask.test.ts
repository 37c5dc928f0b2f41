import { expect, test } from 'vitest';
import { Mask } from './mask.ts';

const VALUE = 'pa ss/"wö&rd%41\\😀';
const maskOf = (secrets) => Mask.of(Object.entries(secrets));

test.for([
  ['itself', VALUE],
  ['a path', encodeURI(VALUE)],
  ['a query', new URLSearchParams({ '': VALUE }).toString().slice(1)],
  ['lower-case hex', encodeURIComponent(VALUE).toLowerCase()],
  ['Latin-1', encodeURIComponent(VALUE).replace('%C3%B6', '%F6')],
  ['a query in a query', encodeURIComponent(encodeURIComponent(VALUE))],
  ['JSON', JSON.stringify(VALUE).slice(1, -1)],
  ['JSON in ASCII', 'pa ss\\/\\"w\\u00f6&rd%41\\\\\\uD83D\\uDE00'],
  ['XML', 'pa ss/&quot;w&#246;&amp;rd%41\\&#x1F600;'],
])('masks a value as %s', ([, spelled]) => {
  expect(maskOf({ key: VALUE }).text(`a${spelled}b${spelled}`)).toBe('a[secret:key]b[secret:key]');
});

test.for(['', 'a:', 'ab:', 'abc:'])('masks the Base64 of a value after "%s"', (user) => {
  const masked = maskOf({ key: VALUE }).text(`Basic ${Buffer.from(user + VALUE).toString('base64')}`);
  expect(masked).toMatch(new RegExp(`^Basic .{${Math.ceil((user.length * 4) / 3)}}\\[secret:key].?=*$`));
});

test('masks each line of a value, without the line break that `echo` leaves', () => {
  const mask = maskOf({ pem: 'first line\r\n  second line\n}\n', token: 'hunter2\n' });
  expect(mask.text('second line} first line hunter2')).toBe('[secret:pem]} [secret:pem] [secret:token]');
});

test('leaves nothing of values that overlap', () => {
  const mask = maskOf({ user: 'shopper', url: 'shopper:pw@db', host: 'db.internal' });
  expect(mask.text('//shopper:pw@db.internal/')).toBe('//[secret:url][secret:host]/');
});

test('masks a value that a message cuts short or takes apart', () => {
  const mask = maskOf({ key: 'correct-horse-battery' });
  expect(mask.text('is correct-hor… or correct-horse...')).toBe('is [secret:key]… or [secret:key]...');
  expect(mask.text('comparison: corr[[[ect-horse-bat]]]tery')).toBe('comparison: [secret:key]');
  expect(mask.text('[[[correct-horse]]] is another')).toBe('[[[correct-horse]]] is another');
});

test('masks no common value, and a short one only as a word', () => {
  expect(maskOf({ a: '', b: '1', c: '200\n', d: 'true', e: 'FALSE' })).toBeUndefined();
  const masked = maskOf({ a: 'shop', b: '8080' }).text('workshop shops //shop:8080/18080?q=%20shop');
  expect(masked).toBe('workshop shops //[secret:a]:[secret:b]/18080?q=%20[secret:a]');
});

test('does not name a key that spells a value', () => {
  expect(maskOf({ password: 'password' }).text('is password')).toBe('is ***');
});

test("keeps the plan's own words in a name, and no more", () => {
  const mask = maskOf({ database: 'checkout', password: 'checkout-pw' });
  const named = (name) => mask.name(name, ['Go to checkout']);
  expect(named('Go to checkout-0')).toBe('Go to checkout-0');
  expect(named('Go to checkout checkout')).toBe('Go to checkout [secret:database]');
  expect(named('Go to checkout-pw')).toBe('Go to [secret:password]');
});
