import { addAbortSignal, type Readable } from 'node:stream';
import type { S3 } from '@aws-sdk/client-s3';
import { messageOf, RunError } from '../../../common/errors.ts';
import { s3Client } from './client.ts';
import type { S3Settings } from './settings.ts';

export interface Piece {
  bytes: Buffer;
  /** Of the whole object. Left out for a range that lies past its end. */
  size?: number;
  etag?: string | undefined;
}

type Call<Result> = (s3: S3, options: { abortSignal: AbortSignal }) => Promise<Result>;

/** The calls to one bucket, each with a deadline. */
export class Bucket {
  readonly name: string;
  readonly #s3: S3;
  readonly #deadlineMs: number;

  constructor(settings: S3Settings) {
    this.name = settings.bucket;
    this.#s3 = s3Client(settings);
    this.#deadlineMs = settings.deadlineMs;
  }

  async call<Result>(verb: string, key: string, call: Call<Result>): Promise<Result> {
    const deadline = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    // A race, because the signal does not reach a wait for credentials.
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        reject(new Error(`no answer within ${this.#deadlineMs / 1000} s`));
        deadline.abort();
      }, this.#deadlineMs);
    });
    try {
      return await Promise.race([call(this.#s3, { abortSignal: deadline.signal }), late]);
    } catch (cause) {
      throw new RunError('store-failed', `cannot ${verb} s3://${this.name}/${key}: ${describe(cause)}`, { cause });
    } finally {
      clearTimeout(timer);
    }
  }

  async put(Key: string, Body: Uint8Array): Promise<void> {
    await this.call('write', Key, (s3, options) => s3.putObject({ Bucket: this.name, Key, Body }, options));
  }

  async delete(Key: string): Promise<void> {
    await this.call('delete', Key, (s3, options) => s3.deleteObject({ Bucket: this.name, Key }, options));
  }

  get(Key: string, range?: { start: number; length: number }): Promise<Piece | undefined> {
    const Range = range && `bytes=${range.start}-${range.start + range.length - 1}`;
    return this.call('read', Key, async (s3, options) => {
      try {
        const { Body, ContentRange, ETag } = await s3.getObject({ Bucket: this.name, Key, Range }, options);
        const bytes = Buffer.concat(await addAbortSignal(options.abortSignal, Body as Readable).toArray());
        return { bytes, size: Number(ContentRange?.split('/')[1] ?? bytes.length), etag: ETag };
      } catch (error) {
        // A missing bucket is a 404 too, and must not pass for a missing file.
        if ((error as Error).name === 'NoSuchKey') return undefined;
        if ((error as Error).name === 'InvalidRange') return { bytes: Buffer.alloc(0) };
        throw error;
      }
    });
  }

  /** What follows the prefix in each key. With a delimiter, keys that go on past one are given as `folders`. */
  async list(Prefix: string, Delimiter?: '/'): Promise<{ files: string[]; folders: string[] }> {
    const files: string[] = [];
    const folders = new Set<string>();
    let ContinuationToken: string | undefined;
    do {
      const input = { Bucket: this.name, Prefix, Delimiter, ContinuationToken };
      const page = await this.call('list', Prefix, (s3, options) => s3.listObjectsV2(input, options));
      for (const { Key = '' } of page.Contents ?? []) files.push(Key.slice(Prefix.length));
      for (const { Prefix: folder = '' } of page.CommonPrefixes ?? []) folders.add(folder.slice(Prefix.length, -1));
      ContinuationToken = page.IsTruncated ? page.NextContinuationToken : undefined;
    } while (ContinuationToken);
    return { files, folders: [...folders] };
  }
}

function describe(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(describe).join(', ');
  const { name, $metadata } = error as Error & { $metadata?: { httpStatusCode?: number } };
  const [message = ''] = messageOf(error).split('\n');
  return $metadata?.httpStatusCode ? `${name} (HTTP ${$metadata.httpStatusCode}): ${message}` : message;
}
