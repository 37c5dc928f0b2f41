import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeUserText } from '../../common/user-text.ts';
import { anyEncoding, anyLineBreak, noise, rethrowUnlessExplained } from '../../test/support/saved-text.ts';
import { parseProperties } from './syntax.ts';

const parse = (text) => Object.fromEntries(parseProperties(text, 'a.properties'));

test.each([
  ['a=1\nb:2\nc 3\nd\t=\t4\ne', { a: '1', b: '2', c: '3', d: '4', e: '' }],
  ['  a = 1  ', { a: '1  ' }],
  ['a==1\nb = = 2\nc : :', { a: '=1', b: '= 2', c: ':' }],
  ['a=1\r\nb=2\rc=3\n\n \t\f\n', { a: '1', b: '2', c: '3' }],
  ['# x=1\n  ! y=2\na=b # c', { a: 'b # c' }],
  ['# a comment does not continue \\\na=1', { a: '1' }],
  ['a=1,\\\n    2,\\\r\n\t# 3', { a: '1,2,# 3' }],
  ['a=1\\\n\nb=2', { a: '1', b: '2' }],
  ['a=1\\\\\nb=2\\\\\\\n3', { a: '1\\', b: '2\\3' }],
  ['a=1\\', { a: '1' }],
  ['ke\\\n  y=1', { key: '1' }],
  ['a\\ b\\=c\\:d=\\ e', { 'a b=c:d': ' e' }],
  ['a=\\t\\n\\r\\f\\b\\z\\u00e9\\\\u0041', { a: '\t\n\r\fbzé\\u0041' }],
  ['=1', { '': '1' }],
  ['a=1\na=2', { a: '2' }],
])('reads %j', (text, expected) => {
  expect(parse(text)).toEqual(expected);
});

test('names the line of a malformed \\u escape, and keeps the value out of the message', () => {
  expect(() => parse('a=1\n\ndir=C:\\users\\secret')).toThrow(/^a\.properties:3: \\u must be(?!.*secret)/);
});

test('reads back any escaped key and value', () => {
  const escaped = (text) => text.replace(/[^a-z]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const anyText = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(anyText, anyText, (key, value) => {
      expect([...parseProperties(`${escaped(key)} = ${escaped(value)}`, 'a')]).toEqual([[key, value]]);
    }),
  );
});

test('any properties come back, however they are laid out and saved', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'u', 'é', '😀', ' ', '=', ':', '#', '!', '\\', '\n', '\t') });
  const written = (value) => [...value].map((each) => (each === '\n' ? '\\n' : each.replace(/[\s=:#!\\]/, '\\$&')));
  const comesBack = (entries, separator, wraps, lineBreak, encode) => {
    const lines = entries.flatMap(([key, value]) => [
      '# a comment \\',
      `  k${written(key).join('')}${separator}${written(value).join(wraps ? `\\${lineBreak}   ` : '')}`,
      '! no part of a value that ends in a backslash',
      '',
    ]);
    const read = parseProperties(decodeUserText(encode(lines.join(lineBreak))).text, 'a');
    expect(read).toEqual(new Map(entries.map(([key, value]) => [`k${key}`, value])));
  };
  const [entries, separator] = [fc.array(fc.tuple(text, text)), fc.constantFrom('=', ' : ', '\t')];
  fc.assert(fc.property(entries, separator, fc.boolean(), anyLineBreak, anyEncoding, comesBack));
});

test('any bytes give properties or a message', () => {
  const ends = (bytes) => {
    try {
      expect(parseProperties(decodeUserText(bytes).text, 'a').size).toBeLessThanOrEqual(bytes.length);
    } catch (error) {
      rethrowUnlessExplained(error);
    }
  };
  fc.assert(fc.property(noise('\\', '\\u00', '=', '\n', '\r', '#', [0xff, 0xfe]), ends), { numRuns: 1000 });
});
