import { closeSync, openSync, readSync } from 'node:fs';
import type { Charset } from '../../../common/charsets.ts';
import { UserTextDecoder } from '../../../common/user-text.ts';

const CHUNK_SIZE = 16 * 1024;
const LINE_BREAK = /\r\n?|\n/g;
const SEPARATOR_LINE = /^("?)sep=([^\r\n])\1\2*(?:\r\n?|\n|$)/i;

/** Shared by all readers, since each decodes what it read before it returns. */
const chunk = Buffer.allocUnsafe(CHUNK_SIZE);

/** Reads as much of a file as fits `into`. */
export function readAt(path: string, position: number, into: Buffer): Buffer {
  const file = openSync(path, 'r');
  try {
    return into.subarray(0, readSync(file, into, 0, into.length, position));
  } finally {
    closeSync(file);
  }
}

/** Where the spaces and line breaks at the end of a text start. */
function blankFrom(text: string): number {
  let at = text.length;
  while (at > 0 && ' \r\n'.includes(text.charAt(at - 1))) at--;
  return at;
}

export function isBlank(line: string): boolean {
  return blankFrom(line) === 0;
}

/**
 * Reads a file line by line in constant memory, without Excel's `sep=` line and the blank lines at its end. It blocks,
 * because users must get rows in the order in which they ask. The file is open only during a read, so that thousands
 * of users can each have a reader.
 */
export class LineReader {
  readonly #path: string;
  readonly #charset: Charset;
  #position = 0;
  #text = '';
  #at = 0;
  /** Blank text, kept back until something follows it. */
  #held = '';
  #hasText = false;
  #ended = false;
  /** A file that fits one chunk stays in `#text`, so that starting over costs no read. */
  #whole = false;
  decoder: UserTextDecoder;
  /** What ended the last line. */
  lineBreak = '';
  /** Of the last line, in the file. */
  lineNumber = 0;
  /** What a `sep=` line names. Known after the first read. */
  statedDelimiter: string | undefined;
  /** Known at the end. */
  hasBlankEnd = false;

  constructor(path: string, charset: Charset) {
    this.#path = path;
    this.#charset = charset;
    this.decoder = new UserTextDecoder(charset);
  }

  /** Undefined at the end of the file. */
  next(): string | undefined {
    let start = '';
    while (!this.atEnd()) {
      LINE_BREAK.lastIndex = this.#at;
      const found = LINE_BREAK.exec(this.#text);
      const part = this.#text.slice(this.#at, found?.index);
      this.lineBreak = found?.[0] ?? '';
      this.#at += part.length + this.lineBreak.length;
      start += part;
      if (found === null && !this.atEnd()) continue;
      this.lineNumber++;
      return start;
    }
    return undefined;
  }

  /** Passes over blank lines. */
  nextFilled(): string | undefined {
    let line = this.next();
    while (line !== undefined && isBlank(line)) line = this.next();
    return line;
  }

  atEnd(): boolean {
    while (!this.#ended && this.#at === this.#text.length) this.#readChunk();
    return this.#at === this.#text.length;
  }

  rewind(): void {
    this.#at = 0;
    this.lineNumber = this.statedDelimiter === undefined ? 0 : 1;
    if (this.#whole) return;
    this.decoder = new UserTextDecoder(this.#charset);
    this.#position = 0;
    this.#text = this.#held = '';
    this.#ended = this.#hasText = false;
  }

  #readChunk(): void {
    const bytes = readAt(this.#path, this.#position, chunk);
    const first = this.#position === 0;
    this.#position += bytes.length;
    this.#ended = bytes.length < CHUNK_SIZE;
    this.#whole = first && this.#ended;
    let text = this.decoder.write(bytes) + (this.#ended ? this.decoder.end() : '');
    const stated = first && SEPARATOR_LINE.exec(text);
    if (stated) {
      this.statedDelimiter = stated[2];
      this.lineNumber = 1;
      text = text.slice(stated[0].length);
    }
    const end = blankFrom(text);
    this.#at = 0;
    this.#text = end === 0 ? '' : this.#held + text.slice(0, end);
    this.#held = end === 0 ? this.#held + text : text.slice(end);
    this.#hasText ||= end > 0;
    if (!this.#ended) return;
    const lastLineEnd = this.#hasText ? (/^ *(\r\n?|\n)?/.exec(this.#held)?.[0] ?? '') : '';
    this.#text += lastLineEnd;
    this.hasBlankEnd = lastLineEnd !== this.#held;
  }
}
