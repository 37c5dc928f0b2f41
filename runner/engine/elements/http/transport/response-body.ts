import { lazyModule } from '../../../../../common/lazy-module.ts';
import { HttpFailure } from '../response/failure.ts';
import { type BodyBudget, PROCESS_BUDGET } from './body-budget.ts';

/** The most that is held of one body, before and after it is unpacked. */
export const MAX_BODY_BYTES = 128 * 1024 * 1024;

const BODY_TOO_LARGE = new HttpFailure(
  'java.io.IOException',
  `The response body is larger than ${MAX_BODY_BYTES / 1024 / 1024} MiB, the most that the native engine keeps`,
);

function overBudget({ bytes }: BodyBudget): HttpFailure {
  const room = `${Math.round(bytes / 1024 / 1024)} MiB that this runner has for all users' bodies`;
  return new HttpFailure(
    'java.io.IOException',
    `The response body does not fit in the ${room}. Raise its memory limit`,
  );
}

/** How far a `Content-Length` is believed before the bytes have come. A body up to this size needs no budget. */
const MAX_RESERVED_BYTES = 1024 * 1024;

const NOT_GZIP = new HttpFailure('java.util.zip.ZipException', 'Not in GZIP format');
const GZIP_FIRST_BYTE = 0x1f;

const zlib = lazyModule<typeof import('node:zlib')>('node:zlib');

type Packing = 'gzip' | 'deflate' | 'br';

const PACKINGS = new Map<string | undefined, Packing>([
  ['gzip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['deflate', 'deflate'],
  ['br', 'br'],
]);

function unpack(packing: Packing, bytes: Buffer, maxOutputLength: number): Buffer {
  const options = { maxOutputLength };
  if (packing === 'gzip') return zlib().gunzipSync(bytes, options);
  if (packing === 'br') return zlib().brotliDecompressSync(bytes, options);
  // Servers send "deflate" both with and without zlib's header.
  const wrapped = bytes.length > 1 && (bytes.readUInt8(0) & 0x0f) === 8 && bytes.readUInt16BE(0) % 31 === 0;
  return wrapped ? zlib().inflateSync(bytes, options) : zlib().inflateRawSync(bytes, options);
}

function unpackFailure({ code, message }: NodeJS.ErrnoException): HttpFailure {
  if (code === 'Z_BUF_ERROR') return new HttpFailure('java.io.EOFException', 'Unexpected end of ZLIB input stream');
  return new HttpFailure('java.util.zip.ZipException', message);
}

/** Counts a body as it comes, and holds as much of it as is wanted. */
export class ResponseBody {
  /** As sent, without the framing of chunks. */
  size = 0;
  readonly packing: Packing | undefined;
  readonly #bytesWanted: number;
  readonly #announced: number;
  readonly #budget: BodyBudget;
  #taken = 0;
  #held: Buffer | undefined;
  #heldSize = 0;
  #firstByte: number | undefined;

  constructor(contentEncoding: string | undefined, bytesWanted: number, announced: number, budget = PROCESS_BUDGET) {
    this.#budget = budget;
    this.packing = contentEncoding === undefined ? undefined : PACKINGS.get(contentEncoding.toLowerCase());
    this.#bytesWanted = bytesWanted;
    this.#announced = announced;
  }

  /** Copies what it wants of the bytes. Gives a failure when the body has outgrown what can be held. */
  add(bytes: Buffer, start: number, end: number): HttpFailure | undefined {
    const wanted = this.packing === undefined ? this.size < this.#bytesWanted : this.#bytesWanted > 0;
    this.#firstByte ??= bytes[start];
    this.size += end - start;
    if (!wanted) return undefined;
    if (this.size > MAX_BODY_BYTES) return BODY_TOO_LARGE;
    const room = this.#room();
    if (room === undefined) return overBudget(this.#budget);
    this.#heldSize += bytes.copy(room, this.#heldSize, start, end);
    return undefined;
  }

  /** Call it when the exchange ends, however it ends. */
  release(): void {
    this.#budget.giveBack(this.#taken);
    this.#taken = 0;
    this.#held = undefined;
  }

  #room(): Buffer | undefined {
    const held = this.#held;
    if (held !== undefined && held.length >= this.size) return held;
    const guess = held === undefined ? MAX_RESERVED_BYTES : held.length * 2;
    const limit = this.#announced || (held === undefined ? 0 : MAX_BODY_BYTES);
    const length = Math.max(this.size, Math.min(guess, limit, MAX_BODY_BYTES));
    if (length > MAX_RESERVED_BYTES) {
      // Both the old buffer and the new one are there while it is copied.
      if (!this.#budget.take(length)) return undefined;
      this.#budget.giveBack(this.#taken);
      this.#taken = length;
    }
    this.#held = Buffer.allocUnsafe(length);
    held?.copy(this.#held, 0, 0, this.#heldSize);
    return this.#held;
  }

  /** Undefined when nothing was held. */
  finish(): Buffer | HttpFailure | undefined {
    if (this.packing === 'gzip' && this.size > 0 && this.#firstByte !== GZIP_FIRST_BYTE) return NOT_GZIP;
    const held = this.#held;
    if (held === undefined) return undefined;
    const sent = held.length === this.#heldSize ? held : held.subarray(0, this.#heldSize);
    // Unpacking gathers pieces and then joins them, which takes twice the room.
    const most = Math.min(MAX_BODY_BYTES, Math.max(MAX_RESERVED_BYTES, Math.floor(this.#budget.free / 2)));
    try {
      const data = this.packing === undefined ? sent : unpack(this.packing, sent, most);
      return data.length > this.#bytesWanted ? Buffer.from(data.subarray(0, this.#bytesWanted)) : data;
    } catch (error) {
      const cause = error as NodeJS.ErrnoException;
      if (cause.code !== 'ERR_BUFFER_TOO_LARGE') return unpackFailure(cause);
      return most === MAX_BODY_BYTES ? BODY_TOO_LARGE : overBudget(this.#budget);
    }
  }
}
