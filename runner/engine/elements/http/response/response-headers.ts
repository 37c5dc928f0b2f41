/** JMeter lists these last when it has decompressed the body. */
const MOVED_BY_DECODING = ['content-length', 'content-encoding', 'content-md5'];

const WELL_FORMED = /^HTTP\/1\.\d [1-9]\d\d(?: [^\r\n]*)?\r?\n(?:[\w!#$%&'*+.^`|~-]+:[^\0\r\n]*\r?\n)*\r?\n$/;
const FOLD = /\r?\n[ \t]+/g;

const LOWER_CASE_BIT = 0x20;
const SPACE = 0x20;
const ZERO = 0x30;
const VERSION_AT = 'HTTP/1.'.length;
const STATUS_AT = 'HTTP/1.1 '.length;
const REASON_AT = 'HTTP/1.1 200 '.length;

function trimmed(text: string, from: number, to: number): string {
  let start = from;
  let end = to;
  while (start < end && text.charCodeAt(start) <= SPACE) start++;
  while (start < end && text.charCodeAt(end - 1) <= SPACE) end--;
  return text.slice(start, end);
}

/** A response's head as it came. Text is cut from it only when asked for. Keys are names in lower case. */
export class ResponseHeaders {
  static readonly none = new ResponseHeaders('');

  /** Whether the body comes in an encoding that the engine unpacks. */
  decoded = false;
  readonly status: number;
  readonly reason: string;
  readonly #text: string;
  /** Where each header's line starts and where its colon is, in turn; last, where the empty line starts. */
  readonly #marks: number[];

  private constructor(text: string) {
    let start = text.indexOf('\n') + 1;
    const marks = [start];
    this.status = Number(text.slice(STATUS_AT, REASON_AT - 1));
    this.reason = trimmed(text, REASON_AT, start);
    while (start < text.length - 2) {
      const colon = text.indexOf(':', start);
      start = text.indexOf('\n', colon) + 1;
      marks.push(colon, start);
    }
    this.#text = text;
    this.#marks = marks;
  }

  /** Takes a head up to and with its empty line, a character for each byte. Undefined if it is not HTTP/1. */
  static parse(text: string): ResponseHeaders | undefined {
    if (WELL_FORMED.test(text)) return new ResponseHeaders(text);
    const unfolded = text.replace(FOLD, ' ');
    return WELL_FORMED.test(unfolded) ? new ResponseHeaders(unfolded) : undefined;
  }

  /** In bytes, with the status line and the empty line. */
  get size(): number {
    return this.#text.length;
  }

  get isHttp10(): boolean {
    return this.#text.charCodeAt(VERSION_AT) === ZERO;
  }

  last(key: string): string | undefined {
    for (let index = this.#marks.length - 3; index >= 0; index -= 2) {
      if (this.#isNamed(index, key)) return this.#valueAt(index);
    }
    return undefined;
  }

  all(key: string): string[] {
    const values: string[] = [];
    for (let index = 0; index < this.#marks.length - 1; index += 2) {
      if (this.#isNamed(index, key)) values.push(this.#valueAt(index));
    }
    return values;
  }

  /** As extractors and assertions see it. */
  text(): string {
    if (this.status === 0) return '';
    const rows: { rank: number; line: string }[] = [];
    for (let index = 0; index < this.#marks.length - 1; index += 2) {
      const name = this.#text.slice(this.#marks[index], this.#marks[index + 1]);
      const rank = this.decoded ? MOVED_BY_DECODING.indexOf(name.toLowerCase()) : -1;
      rows.push({ rank, line: `${name}: ${this.#valueAt(index)}\n` });
    }
    const lines = rows.sort((one, other) => one.rank - other.rank).map(({ line }) => line);
    return `${this.#text.slice(0, STATUS_AT)}${this.status} ${this.reason}\n${lines.join('')}`;
  }

  #isNamed(index: number, key: string): boolean {
    const start = this.#marks[index] as number;
    if ((this.#marks[index + 1] as number) - start !== key.length) return false;
    for (let offset = 0; offset < key.length; offset++) {
      if ((this.#text.charCodeAt(start + offset) | LOWER_CASE_BIT) !== key.charCodeAt(offset)) return false;
    }
    return true;
  }

  #valueAt(index: number): string {
    return trimmed(this.#text, (this.#marks[index + 1] as number) + 1, this.#marks[index + 2] as number);
  }
}
