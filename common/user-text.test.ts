import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyEncoding } from '../test/support/saved-text.ts';
import { charsetNamed } from './charsets.ts';
import { decodeUserText, HEAD_BYTES, UserTextDecoder } from './user-text.ts';

test('any text comes back from any encoding, wherever the pieces are cut', () => {
  const comesBack = (part, encode, size) => {
    const text = `a${part}\n`.repeat(Math.ceil(6000 / (part.length + 2))) + part;
    const bytes = encode(text);
    const decoder = new UserTextDecoder();
    let read = decoder.write(bytes.subarray(0, HEAD_BYTES));
    for (let at = HEAD_BYTES; at < bytes.length; at += size) read += decoder.write(bytes.subarray(at, at + size));
    expect(read + decoder.end()).toBe(text);
    expect(decoder.guessedLine).toBeUndefined();
  };
  const part = fc.string({ unit: 'grapheme' });
  fc.assert(fc.property(part, anyEncoding, fc.integer({ min: 1, max: 99 }), comesBack));
});

test('UTF-16 shows without a mark, and a stray zero byte is not taken for it', () => {
  expect(decodeUserText(Buffer.from('名前,id\n', 'utf16le')).text).toBe('名前,id\n');
  expect(decodeUserText(Buffer.from('id,é\n', 'utf16le').swap16()).text).toBe('id,é\n');
  expect(decodeUserText(Buffer.from('a\0,name,city\n')).text).toBe('a\0,name,city\n');
});

test('a mark outranks the encoding that is named', () => {
  expect(decodeUserText(Buffer.from('\ufeffé'), charsetNamed('Shift_JIS')).text).toBe('é');
});

test('only the lines that are not UTF-8 are read as Windows-1252, and the first is named', () => {
  const bytes = Buffer.concat([Buffer.from('中\r\n'), Buffer.from([0x80, 0xe9, 10]), Buffer.from('ü')]);
  expect(decodeUserText(bytes)).toMatchObject({ text: '中\r\n€é\nü', guessedAt: 2 });
});
