import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { charsetNamed } from '../../common/charsets.ts';
import { InputError, messageOf } from '../../common/errors.ts';
import { reasonOfFileError } from '../../common/user-file.ts';
import { declaredEncoding, evidentEncoding, HEAD_BYTES, isWorkbook } from '../../common/user-text.ts';

const CHUNK_BYTES = 256 * 1024;

type Chunks = AsyncIterable<Buffer>;

/** Looks at the start without seeking, so that a pipe can be read too. */
async function peek(chunks: Chunks): Promise<[head: Buffer, all: Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < HEAD_BYTES) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* all(): Chunks {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, all()];
}

async function* stored(file: string, onBytes: (count: number) => void): Chunks {
  for await (const chunk of createReadStream(file, { highWaterMark: CHUNK_BYTES })) {
    onBytes(chunk.length);
    yield chunk;
  }
}

async function* inUtf8(chunks: Chunks): Chunks {
  const [head, all] = await peek(chunks);
  const encoding = evidentEncoding(head) ?? declaredEncoding(head) ?? 'UTF-8';
  if (encoding === 'UTF-8') return yield* all;
  const decoder = charsetNamed(encoding)?.chunkDecoder();
  if (!decoder) throw new Error(`its encoding ${encoding} is unknown. Save it as UTF-8`);
  for await (const chunk of all) yield Buffer.from(decoder.write(chunk));
}

/** A file's content, unpacked, in UTF-8 if it names another encoding. `onBytes` counts the bytes as stored. */
export async function* fileBytes(file: string, onBytes: (count: number) => void): Chunks {
  try {
    const [head, all] = await peek(stored(file, onBytes));
    if (isWorkbook(head)) {
      throw new Error('it is a zip archive or a workbook. Unpack it, or save it as CSV');
    }
    const isGzipped = head[0] === 0x1f && head[1] === 0x8b;
    // An error reaches the reader through the last stream.
    yield* inUtf8(isGzipped ? pipeline(all, createGunzip({ chunkSize: CHUNK_BYTES }), () => {}) : all);
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code?.startsWith('Z_')
      ? `its gzip data is cut short or damaged (${messageOf(error)}). Copy it again, or save its rows with "gzip -dc"`
      : reasonOfFileError(error);
    throw new InputError('unreadable-file', `${file}: cannot be read: ${reason}.`, { cause: error });
  }
}
