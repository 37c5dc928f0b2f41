import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { charsetNamed, UTF_8 } from '../../../common/charsets.ts';
import { LineReader } from '../data-files/line-reader.ts';

export interface RowLayout {
  encoding: string;
  hasHeader: boolean;
  /** Set where a quoted value may hold line breaks. */
  quotedWithDelimiter: string | undefined;
}

const CHUNK_SIZE = 64 * 1024;
const [LF, CR, SPACE, QUOTE] = [0x0a, 0x0d, 0x20, 0x22];

interface Units {
  width: number;
  markLength: number;
  at(bytes: Buffer, offset: number): number;
}

/** In every encoding, line breaks and quotes are single code units that are part of no other character. */
function unitsOf(encoding: string, start: Buffer): Units {
  const bits =
    /^(?:x-)?utf[-_]?(16|32)/i.exec(encoding)?.[1] ?? (/^(ucs[-_]?2|unicode(?!.*utf))/i.test(encoding) ? 16 : 8);
  const width = Number(bits) / 8;
  const hex = start.toString('hex', 0, 4);
  if (width === 1) return { width, markLength: hex.startsWith('efbbbf') ? 3 : 0, at: (bytes, at) => bytes[at] ?? 0 };
  const isMarked = /^(fffe|feff|0000feff)/.test(hex);
  const lowFirst = isMarked ? hex.startsWith('fffe') : /le|little/i.test(encoding);
  const read = lowFirst ? 'readUIntLE' : 'readUIntBE';
  return { width, markLength: isMarked ? width : 0, at: (bytes, at) => bytes[read](at, width) };
}

/** Tells for each code unit of a file which row it is in. The header and a `sep=` line are rows below 0. */
class RowCounter {
  /** Those with any content. */
  filledRows = 0;
  #row: number;
  readonly #delimiter: number | undefined;
  #previous = -1;
  #inQuotes = false;
  #mayOpenQuote = true;
  #hasEnded = false;
  #isBlank = true;

  constructor({ hasHeader, quotedWithDelimiter }: RowLayout, statedDelimiter: string | undefined) {
    this.#row = 0 - Number(hasHeader) - Number(statedDelimiter !== undefined);
    this.#delimiter = quotedWithDelimiter ? (statedDelimiter ?? quotedWithDelimiter).charCodeAt(0) : undefined;
  }

  rowOf(unit: number): number {
    if (this.#hasEnded && !(unit === LF && this.#previous === CR)) {
      // A blank line stays with the next row, so that it shifts nobody's share.
      if (!this.#isBlank) this.#row++;
      this.#isBlank = true;
    }
    const isBreak = unit === LF || unit === CR;
    const isContent = !isBreak && unit !== SPACE;
    if (this.#isBlank && isContent && this.#row >= 0) this.filledRows++;
    this.#isBlank &&= !isContent;
    const delimiter = this.#row < 0 ? undefined : this.#delimiter;
    const toggles = unit === QUOTE && delimiter !== undefined && (this.#inQuotes || this.#mayOpenQuote);
    if (toggles) this.#inQuotes = !this.#inQuotes;
    // A delimiter outside ASCII may take several units, of which only the last is seen here.
    this.#mayOpenQuote = toggles || isBreak || unit === delimiter || (delimiter ?? 0) > 0x7f;
    this.#hasEnded = isBreak && !this.#inQuotes;
    this.#previous = unit;
    return this.#row;
  }
}

/** Copies the header and the rows to keep, byte for byte and in constant memory. Gives the number of all rows. */
export function cutRows(source: string, target: string, layout: RowLayout, keeps: (row: number) => boolean): number {
  const reader = new LineReader(source, charsetNamed(layout.encoding) ?? UTF_8);
  reader.next();
  const input = openSync(source, 'r');
  const [chunk, kept] = [Buffer.alloc(CHUNK_SIZE), Buffer.alloc(CHUNK_SIZE)];
  const counter = new RowCounter(layout, reader.statedDelimiter);
  let last = { row: -1, isKept: true };
  try {
    readSync(input, chunk, 0, 4, 0);
    const { width, markLength, at } = unitsOf(reader.decoder.evident ?? layout.encoding, chunk);
    writeFileSync(target, chunk.subarray(0, markLength), { mode: 0o600 });
    for (let position = markLength; ; position += CHUNK_SIZE) {
      const size = readSync(input, chunk, 0, CHUNK_SIZE, position);
      if (size === 0) return counter.filledRows;
      let length = 0;
      for (let offset = 0; offset + width <= size; offset += width) {
        const row = counter.rowOf(at(chunk, offset));
        if (row !== last.row) last = { row, isKept: row < 0 || keeps(row) };
        for (let byte = 0; last.isKept && byte < width; byte++) kept[length++] = chunk[offset + byte] ?? 0;
      }
      writeFileSync(target, kept.subarray(0, length), { flag: 'a' });
    }
  } finally {
    closeSync(input);
  }
}
