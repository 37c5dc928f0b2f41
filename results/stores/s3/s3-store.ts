import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { InputError, messageOf, RunError } from '../../../common/errors.ts';
import { forEachAhead } from '../../../common/read-ahead.ts';
import { isPlainName, LAYOUT, type ResultStore, SMALL_CALLS_AT_ONCE, storePath } from '../store.ts';
import { Bucket, type Piece } from './bucket.ts';
import type { S3Settings } from './settings.ts';
import { abandonUploads, upload } from './upload.ts';

/** Small, since a stream is often opened only to see that the file is there. */
const FIRST_PIECE_BYTES = 64 * 1024;
const PIECE_BYTES = 4 * 1024 * 1024;

/** A store in an S3-compatible bucket. */
export class S3Store implements ResultStore {
  readonly #bucket: Bucket;
  readonly #prefix: string;

  private constructor(settings: S3Settings) {
    this.#bucket = new Bucket(settings);
    this.#prefix = settings.prefix;
  }

  /** Tries each kind of call once, so that a missing right shows now and not in the middle of a run. */
  static async open(settings: S3Settings): Promise<S3Store> {
    const store = new S3Store(settings);
    const bucket = store.#bucket;
    const probe = `${settings.prefix}${LAYOUT}/.probe-${randomUUID()}`;
    try {
      await bucket.list(probe);
      await bucket.put(probe, Buffer.from('probe'));
      await bucket.get(probe).finally(() => bucket.delete(probe));
    } catch (error) {
      const place = `bucket ${settings.bucket} at ${settings.endpoint ?? `Amazon S3 in ${settings.region}`}`;
      const remedy =
        'Check the endpoint, region, path style and CA, that the bucket exists, and that the credentials may list, read, write and delete in it';
      throw new InputError('store-unusable', `results cannot be kept in ${place}: ${messageOf(error)}. ${remedy}`);
    }
    return store;
  }

  async write(run: string, name: string, content: string | Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    await upload(this.#bucket, this.#key(run, name), bytes instanceof Uint8Array ? [bytes] : bytes);
  }

  async read(run: string, name: string, limit?: number): Promise<Buffer | undefined> {
    const range = limit === undefined ? undefined : { start: 0, length: limit };
    return (await this.#bucket.get(this.#key(run, name), range))?.bytes;
  }

  async stream(run: string, name: string, start = 0): Promise<Readable | undefined> {
    const key = this.#key(run, name);
    const first = await this.#bucket.get(key, { start, length: FIRST_PIECE_BYTES });
    return first && Readable.from(this.#pieces(key, start, first), { objectMode: false });
  }

  async list(run: string, folder: string): Promise<string[]> {
    const { files } = await this.#bucket.list(`${this.#key(run, folder)}/`, '/');
    return files.filter(isPlainName).map((name) => `${folder}/${name}`);
  }

  async runs(): Promise<string[]> {
    return (await this.#bucket.list(`${this.#prefix}${LAYOUT}/`, '/')).folders.filter(isPlainName);
  }

  async delete(run: string, name: string): Promise<void> {
    await this.#bucket.delete(this.#key(run, name));
  }

  async discardDrafts(run: string, name: string): Promise<void> {
    await abandonUploads(this.#bucket, this.#key(run, name));
  }

  async remove(run: string): Promise<void> {
    const folder = `${this.#key(run)}/`;
    await abandonUploads(this.#bucket, folder);
    const { files } = await this.#bucket.list(folder);
    await forEachAhead(files, SMALL_CALLS_AT_ONCE, (name) => this.#bucket.delete(folder + name));
  }

  /** A call for each piece, so that a slow reader neither holds a connection nor runs into the deadline. */
  async *#pieces(key: string, start: number, { bytes, size = 0, etag }: Piece): AsyncIterable<Buffer> {
    yield bytes;
    for (let at = start + bytes.length; at < size; ) {
      const piece = await this.#bucket.get(key, { start: at, length: PIECE_BYTES });
      if (!piece?.bytes.length || piece.etag !== etag) {
        throw new RunError('store-failed', `s3://${this.#bucket.name}/${key} was changed while it was being read`);
      }
      at += piece.bytes.length;
      yield piece.bytes;
    }
  }

  #key(run: string, name?: string): string {
    return this.#prefix + storePath(run, name).join('/');
  }
}
