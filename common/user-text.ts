import { isUtf8 } from 'node:buffer';
import { type Charset, type ChunkDecoder, charsetNamed, ISO_8859_1, UTF_8 } from './charsets.ts';

/** How much of a file's start tells its encoding. */
export const HEAD_BYTES = 4096;

export const GUESSED_ENCODING = 'text that is not UTF-8 is read as Windows-1252';

const MARKS: [hex: string, encoding: string][] = [
  ['efbbbf', 'UTF-8'],
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
];

/** What a file shows of its encoding: a byte-order mark, or the zero bytes that only UTF-16 puts into text. */
export function evidentEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([hex]) => start.startsWith(hex));
  if (marked) return marked[1];
  const pairs = Math.min(bytes.length, HEAD_BYTES) >> 1;
  let [first, second] = [0, 0];
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) first++;
    if (bytes[2 * pair + 1] === 0) second++;
  }
  if (Math.abs(first - second) <= pairs / 4) return undefined;
  return second > first ? 'UTF-16LE' : 'UTF-16BE';
}

/** The encoding that an XML file names, unless that is one of Unicode's, which shows by itself. */
export function declaredEncoding(bytes: Buffer): string | undefined {
  return /^\s*<\?xml[^>]*encoding=["']((?!utf)[\w.:-]+)/i.exec(bytes.toString('latin1', 0, 200))?.[1];
}

/** Whether this starts a zip archive, as .xlsx and .ods files are, or an .xls file. */
export function isWorkbook(bytes: Buffer): boolean {
  return /^(504b0304|d0cf11e0)/.test(bytes.toString('hex', 0, 4));
}

export function decodeWindows1252(bytes: Buffer): string {
  return (charsetNamed('windows-1252') ?? ISO_8859_1).decode(bytes);
}

/**
 * Decodes users' text, in pieces of which the first holds `HEAD_BYTES` or the whole file. What the file shows of its
 * encoding outranks `named`. Where UTF-8 is expected, a line that is not is read as Windows-1252.
 */
export class UserTextDecoder implements ChunkDecoder {
  evident: string | undefined;
  /** The first line that was read as Windows-1252. */
  guessedLine: string | undefined;
  readonly #named: Charset;
  #hasStarted = false;
  #hasText = false;
  #other: ChunkDecoder | undefined;
  #openLine: Buffer[] = [];

  constructor(named: Charset = UTF_8) {
    this.#named = named;
  }

  write(bytes: Buffer): string {
    if (!this.#hasStarted) {
      this.#hasStarted = true;
      this.evident = evidentEncoding(bytes);
      const charset = (this.evident && charsetNamed(this.evident)) || this.#named;
      if (charset !== UTF_8) this.#other = charset.chunkDecoder();
    }
    if (this.#other) return this.#other.write(bytes);
    const end = Math.max(bytes.lastIndexOf(0x0a), bytes.lastIndexOf(0x0d)) + 1;
    const text = end === 0 ? '' : this.#lines(bytes.subarray(0, end));
    // A copy, since the caller may fill its buffer again.
    this.#openLine.push(Buffer.from(bytes.subarray(end)));
    return text;
  }

  end(): string {
    return this.#other ? (this.#other.end() ?? '') : this.#lines(Buffer.alloc(0));
  }

  #lines(last: Buffer): string {
    let bytes = Buffer.concat([...this.#openLine, last]);
    this.#openLine = [];
    if (!this.#hasText && this.evident === 'UTF-8') bytes = bytes.subarray(3);
    this.#hasText = true;
    if (isUtf8(bytes)) return bytes.toString();
    return bytes.toString('latin1').replace(/[^\r\n]+/g, (raw) => {
      const line = Buffer.from(raw, 'latin1');
      if (isUtf8(line)) return line.toString();
      const text = decodeWindows1252(line);
      this.guessedLine ??= text;
      return text;
    });
  }
}

export interface UserText {
  text: string;
  evident: string | undefined;
  /** The number of the first line that was read as Windows-1252. */
  guessedAt: number | undefined;
}

export function decodeUserText(bytes: Buffer, named?: Charset): UserText {
  const decoder = new UserTextDecoder(named);
  const text = decoder.write(bytes) + decoder.end();
  const { evident, guessedLine } = decoder;
  const guessedAt = guessedLine === undefined ? undefined : text.split(/\r\n?|\n/).indexOf(guessedLine) + 1;
  return { text, evident, guessedAt };
}

/** JMeter reads every XML file of its own as UTF-8, so a declaration counts only where that would damage the text. */
export function decodeUserXml(bytes: Buffer): UserText {
  const declared = isUtf8(bytes) ? undefined : declaredEncoding(bytes);
  return decodeUserText(bytes, declared === undefined ? undefined : charsetNamed(declared));
}
