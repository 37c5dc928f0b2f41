// The ways in which editors save a text.
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { KubemeterError } from '../../common/errors.ts';

const MARKED_ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];

export const withMark = (text, encoding = 'utf-8') => iconv.encode(`\ufeff${text}`, encoding, { addBOM: false });

/** A function from a text to its bytes, in an encoding that can hold any text. */
export const anyEncoding = fc.constantFrom(
  (text) => Buffer.from(text),
  ...MARKED_ENCODINGS.map((encoding) => (text) => withMark(text, encoding)),
);

export const anyLineBreak = fc.constantFrom('\n', '\r\n', '\r');

/** Random bytes between pieces that mean something to a parser. */
export const noise = (...pieces) =>
  fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...pieces), fc.uint8Array({ maxLength: 3 })), {
      size: 'medium',
    })
    .map((parts) => Buffer.concat(parts.map((part) => Buffer.from(part))));

export function rethrowUnlessExplained(error) {
  if (!(error instanceof KubemeterError)) throw error;
}
