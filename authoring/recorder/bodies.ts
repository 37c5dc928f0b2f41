import { brotliDecompressSync, constants, gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';

export const MIB = 1024 * 1024;

/** The memory that bodies may take: each of them, and all together. */
export interface Allowance {
  readonly each: number;
  left: number;
}

/** A copy of a body that streams past. It gives up when the body outgrows its allowance. */
export class BodyCopy {
  readonly #allowance: Allowance;
  #chunks: Buffer[] | undefined = [];
  #size = 0;

  constructor(allowance: Allowance) {
    this.#allowance = allowance;
  }

  add(chunk: Buffer): void {
    if (this.#chunks === undefined) return;
    this.#chunks.push(chunk);
    this.#size += chunk.length;
    this.#allowance.left -= chunk.length;
    if (this.#size > this.#allowance.each || this.#allowance.left < 0) this.release();
  }

  /** Ends the copy. Gives nothing if the body was too large, before or after `convert`. */
  take(convert = (bytes: Buffer, _most: number): Buffer => bytes): Buffer | undefined {
    const bytes = this.#chunks && Buffer.concat(this.#chunks);
    this.release();
    if (!bytes?.length) return bytes;
    try {
      const body = convert(bytes, Math.min(this.#allowance.each, this.#allowance.left));
      this.#allowance.left -= body.length;
      return body;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
      throw error;
    }
  }

  release(): void {
    this.#allowance.left += this.#size;
    this.#size = 0;
    this.#chunks = undefined;
  }
}

/** Undoes a Content-Encoding. A body that was cut short gives what it has. */
export function decode(body: Buffer, contentEncoding: string, maxOutputLength: number): Buffer {
  const options = { maxOutputLength, finishFlush: constants.Z_SYNC_FLUSH };
  const encodings = contentEncoding.toLowerCase().match(/[^\s,]+/g) ?? [];
  return encodings.reduceRight((bytes, encoding) => {
    switch (encoding) {
      case 'identity':
        return bytes;
      case 'gzip':
      case 'x-gzip':
        return gunzipSync(bytes, options);
      case 'deflate':
        // Some servers leave out zlib's header, whose first byte names the method.
        return ((bytes[0] ?? 0) % 16 === 8 ? inflateSync : inflateRawSync)(bytes, options);
      case 'br':
        return brotliDecompressSync(bytes, { maxOutputLength, finishFlush: constants.BROTLI_OPERATION_FLUSH });
      default:
        throw new Error(`it is encoded with ${encoding}, which was not asked for`);
    }
  }, body);
}
