import { HttpFailure, protocolFailure } from '../response/failure.ts';
import { ResponseHeaders } from '../response/response-headers.ts';
import { badChunk, prematureEnd } from './network-failures.ts';

/** For a head together with the interim ones before it, for a chunk's own lines, and for the trailers. */
export const MAX_HEAD_BYTES = 1024 * 1024;

const MAX_QUOTED = 200;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const PROTOCOL = 'HTTP/1.';
const LENGTH = /^\d{1,15}$/;
const CHUNK_SIZE = /^[\da-f]+[ \t]*(?:;|\r?\n)/i;
const CHUNKED = /(?:^|[ \t,])chunked$/i;
const CLOSE = /\bclose\b/i;
const KEEP_ALIVE = /\bkeep-alive\b/i;

export interface ResponseSink {
  /** `length` is that of the body, or 0 if it is not known. */
  onHead(headers: ResponseHeaders, length: number): void;
  /** The bytes are good only during the call. Gives a failure when the body has outgrown what can be held. */
  onBody(bytes: Buffer, start: number, end: number): HttpFailure | undefined;
}

type Part = 'head' | 'sized' | 'untilClose' | 'chunkSize' | 'chunk' | 'chunkEnd' | 'trailers' | 'done';

/** Reads one HTTP/1.1 response, in whatever pieces it comes. */
export class ResponseParser {
  /** Whether the connection can take another request once the response is complete. */
  reusable = false;
  readonly #sink: ResponseSink;
  readonly #expectsBody: boolean;
  #part: Part = 'head';
  /** The start of a head or a line whose end has not come yet. */
  #pending = '';
  #isLineEmpty = true;
  #textBytes = 0;
  #length = 0;
  /** Of a sized body or a chunk. */
  #left = 0;

  constructor(sink: ResponseSink, expectsBody: boolean) {
    this.#sink = sink;
    this.#expectsBody = expectsBody;
  }

  get hasHead(): boolean {
    return this.#part !== 'head';
  }

  /** Takes the first `end` bytes, and tells whether the response is complete. */
  read(bytes: Buffer, end: number): boolean | HttpFailure {
    let at = 0;
    while (at < end && this.#part !== 'done') {
      const part = this.#part;
      const isBody = part === 'sized' || part === 'chunk' || part === 'untilClose';
      const next = isBody ? this.#readBody(bytes, at, end) : this.#readText(bytes, at, end);
      if (typeof next !== 'number') return next;
      at = next;
    }
    // What follows a response would be taken for the start of the next.
    if (at < end) this.reusable = false;
    return this.#part === 'done';
  }

  /** For a connection that the server closed after the head. Undefined if that is how the body ends. */
  failureAtClose(): HttpFailure | undefined {
    if (this.#part === 'untilClose' || this.#part === 'trailers') return undefined;
    return prematureEnd(this.#part === 'sized' ? this.#length : undefined, this.#length - this.#left);
  }

  #readBody(bytes: Buffer, start: number, end: number): number | HttpFailure {
    const count = Math.min(end - start, this.#left);
    const failure = this.#sink.onBody(bytes, start, start + count);
    if (failure) return failure;
    this.#left -= count;
    this.#textBytes = 0;
    if (this.#left === 0) this.#part = this.#part === 'chunk' ? 'chunkEnd' : 'done';
    return start + count;
  }

  #readText(bytes: Buffer, start: number, end: number): number | HttpFailure {
    const part = this.#part;
    const found = this.#endOfText(bytes, start, end, part === 'head' || part === 'trailers');
    const stop = found < 0 ? end : found;
    const before = this.#pending;
    const text = before + bytes.toString('latin1', start, stop);
    this.#textBytes += stop - start;
    if (this.#textBytes > MAX_HEAD_BYTES)
      return part === 'head' ? protocolFailure() : badChunk('Chunk header or trailers too long');
    if (found >= 0) {
      this.#pending = '';
      return (part === 'head' ? this.#takeHead(text) : this.#takeChunkText(text)) ?? stop;
    }
    this.#pending = text;
    if (part !== 'head' || before.length >= PROTOCOL.length) return stop;
    // Another protocol may never send an empty line.
    return text === '\r' || PROTOCOL.startsWith(text.slice(0, PROTOCOL.length)) ? stop : protocolFailure();
  }

  /** Just past the next line, or the next empty one; -1 if it has not come. */
  #endOfText(bytes: Buffer, start: number, end: number, toEmptyLine: boolean): number {
    let isEmpty = this.#isLineEmpty;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (byte === LINE_FEED) {
        if (isEmpty || !toEmptyLine) {
          this.#isLineEmpty = true;
          return at + 1;
        }
        isEmpty = true;
      } else if (byte !== CARRIAGE_RETURN) isEmpty = false;
    }
    this.#isLineEmpty = isEmpty;
    return -1;
  }

  #takeHead(text: string): HttpFailure | undefined {
    // Some servers put a line break after a body.
    if (text === '\r\n' || text === '\n') return undefined;
    const headers = ResponseHeaders.parse(text);
    if (headers === undefined || headers.status === 101) return protocolFailure();
    if (headers.status < 200) return undefined;
    const part = this.#bodyPart(headers);
    if (part instanceof HttpFailure) return part;
    const connection = headers.last('connection') ?? '';
    const persists = headers.isHttp10 ? KEEP_ALIVE.test(connection) : !CLOSE.test(connection);
    // A server that gives "No Content" a length may yet send it.
    const mayTrail = headers.status === 204 && Number(headers.last('content-length')) > 0;
    this.reusable = persists && part !== 'untilClose' && !mayTrail;
    this.#part = part;
    this.#left = part === 'untilClose' ? Number.POSITIVE_INFINITY : this.#length;
    this.#sink.onHead(headers, this.#length);
    return undefined;
  }

  #bodyPart(headers: ResponseHeaders): Part | HttpFailure {
    if (!this.#expectsBody || headers.status === 204 || headers.status === 304) return 'done';
    const coding = headers.last('transfer-encoding');
    if (coding !== undefined) return CHUNKED.test(coding) ? 'chunkSize' : 'untilClose';
    const lengths = headers.all('content-length');
    const length = lengths[0];
    if (length === undefined) return 'untilClose';
    if (!LENGTH.test(length) || lengths.some((other) => other !== length)) return protocolFailure();
    this.#length = Number(length);
    return this.#length === 0 ? 'done' : 'sized';
  }

  #takeChunkText(text: string): HttpFailure | undefined {
    if (this.#part === 'trailers') this.#part = 'done';
    else if (this.#part === 'chunkEnd') {
      if (text !== '\r\n' && text !== '\n') return badChunk('Unexpected content at the end of chunk');
      this.#part = 'chunkSize';
    } else {
      const size = Number.parseInt(text, 16);
      if (!CHUNK_SIZE.test(text) || !Number.isSafeInteger(size))
        return badChunk(`Bad chunk header: ${text.slice(0, MAX_QUOTED).trimEnd()}`);
      this.#left = size;
      this.#part = size === 0 ? 'trailers' : 'chunk';
    }
    return undefined;
  }
}
