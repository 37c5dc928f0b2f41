import { isUtf8 } from 'node:buffer';
import type { InputError } from '../../common/errors.ts';
import { decodeWindows1252, GUESSED_ENCODING } from '../../common/user-text.ts';
import { MEND_ROW, malformed, type Reading } from './row-source.ts';

const QUOTE = 0x22;
const LF = 0x0a;
const CR = 0x0d;
const CACHE_SLOTS = 8192;
const MAX_CACHED_BYTES = 512;

function plainEnd(bytes: Buffer, start: number, delimiter: number): number {
  const { length } = bytes;
  for (let at = start; at < length; at++) {
    const byte = bytes[at];
    if (byte === delimiter || byte === LF || byte === CR) return at;
  }
  return length;
}

/** One CSV row at a time, as places in a buffer. It makes a string only when asked, and only once for a common one. */
export class CsvFields {
  delimiter = 0x2c;
  /** The fields of the row. */
  count = 0;
  /** Where the row starts. */
  line = 1;
  #nextLine = 1;
  #breaksInQuotes = 0;
  #bytes: Buffer = Buffer.alloc(0);
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  readonly #cache = Array<{ bytes: Uint8Array; text: string } | undefined>(CACHE_SLOTS).fill(undefined);
  readonly #reading: Reading;
  #hasLegacyText = false;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** Takes the row at `from`. Gives where the next one starts, or -1 if the bytes end first. */
  split(bytes: Buffer, from: number): number {
    const { delimiter } = this;
    this.#bytes = bytes;
    this.line = this.#nextLine;
    this.#breaksInQuotes = 0;
    let count = 0;
    let at = from - 1;
    do {
      this.#starts[count] = ++at;
      at = at < bytes.length && bytes[at] === QUOTE ? this.#quotedEnd(at) : plainEnd(bytes, at, delimiter);
      if (at >= bytes.length) return -1;
      this.#ends[count++] = at;
    } while (bytes[at] === delimiter);
    if (bytes[at] === CR) {
      if (at + 1 >= bytes.length) return -1;
      if (bytes[at + 1] === LF) at++;
    } else if (bytes[at] !== LF) throw this.fault('a quote is out of place', MEND_ROW);
    this.count = count;
    this.#nextLine += 1 + this.#breaksInQuotes;
    return at + 1;
  }

  /** The value of a field of digits alone, or else -1. */
  digits(field: number): number {
    const bytes = this.#bytes;
    const start = this.#starts[field] as number;
    const end = this.#ends[field] as number;
    let value = 0;
    for (let at = start; at < end; at++) {
      const digit = (bytes[at] as number) - 0x30;
      if (digit < 0 || digit > 9) return -1;
      value = value * 10 + digit;
    }
    return start === end || end - start > 15 ? -1 : value;
  }

  /** For a field whose values repeat. Empty for a column that the file lacks. */
  commonText(field: number): string {
    if (field < 0) return '';
    const bytes = this.#bytes;
    const start = this.#starts[field] as number;
    const length = (this.#ends[field] as number) - start;
    if (length > MAX_CACHED_BYTES) return this.text(field);
    let hash = 0;
    for (let at = 0; at < length; at++) hash = (Math.imul(hash, 31) + (bytes[start + at] as number)) | 0;
    const slot = hash & (CACHE_SLOTS - 1);
    const known = this.#cache[slot];
    if (known?.bytes.length === length) {
      let same = 0;
      while (same < length && known.bytes[same] === bytes[start + same]) same++;
      if (same === length) return known.text;
    }
    const text = this.text(field);
    this.#cache[slot] = { bytes: new Uint8Array(bytes.subarray(start, start + length)), text };
    return text;
  }

  text(field: number): string {
    const start = this.#starts[field] as number;
    const end = this.#ends[field] as number;
    let text = this.#bytes.toString('utf8', start, end);
    if (text.includes('\ufffd') && !isUtf8(this.#bytes.subarray(start, end))) text = this.#legacyText(start, end);
    return this.#bytes[start] === QUOTE ? text.slice(1, -1).replaceAll('""', '"') : text;
  }

  texts(): string[] {
    return Array.from({ length: this.count }, (_, field) => this.text(field));
  }

  fault(fault: string, remedy: string): InputError {
    return malformed(this.#reading.file, this.line, fault, remedy);
  }

  #quotedEnd(start: number): number {
    const bytes = this.#bytes;
    let at = start;
    while (at < bytes.length && bytes[at] === QUOTE) {
      while (++at < bytes.length && bytes[at] !== QUOTE) if (bytes[at] === LF) this.#breaksInQuotes++;
      at++;
    }
    return at;
  }

  #legacyText(start: number, end: number): string {
    if (!this.#hasLegacyText) {
      const remedy = 'If names look wrong, save the file as UTF-8';
      this.#reading.warn(`${this.#reading.file}:${this.line}: ${GUESSED_ENCODING}. ${remedy}.`);
    }
    this.#hasLegacyText = true;
    return decodeWindows1252(this.#bytes.subarray(start, end));
  }
}
