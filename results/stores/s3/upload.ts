import type { CompletedPart } from '@aws-sdk/client-s3';
import type { Bucket } from './bucket.ts';

/** S3 takes 10,000 parts, which makes 156 GiB. Some servers want all but the last to be of one size. */
export const PART_BYTES = 16 * 1024 * 1024;

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** Only the last part is short, and it may be empty. */
async function* partsOf(chunks: Chunks): AsyncIterable<Buffer> {
  const held: Uint8Array[] = [];
  let room = PART_BYTES;
  for await (let chunk of chunks) {
    while (chunk.length >= room) {
      yield Buffer.concat([...held.splice(0), chunk.subarray(0, room)]);
      chunk = chunk.subarray(room);
      room = PART_BYTES;
    }
    held.push(chunk);
    room -= chunk.length;
  }
  yield Buffer.concat(held);
}

/** Holds one part in memory at a time. The object appears only when the last is in. */
export async function upload(bucket: Bucket, Key: string, chunks: Chunks): Promise<void> {
  const target = { Bucket: bucket.name, Key };
  const Parts: CompletedPart[] = [];
  let UploadId: string | undefined;
  try {
    for await (const Body of partsOf(chunks)) {
      if (!UploadId && Body.length < PART_BYTES) return await bucket.put(Key, Body);
      if (Body.length === 0) break;
      UploadId ??= (await bucket.call('write', Key, (s3, options) => s3.createMultipartUpload(target, options)))
        .UploadId;
      const part = { ...target, UploadId, PartNumber: Parts.length + 1, Body };
      const { ETag } = await bucket.call('write', Key, (s3, options) => s3.uploadPart(part, options));
      Parts.push({ PartNumber: part.PartNumber, ETag });
    }
    const whole = { ...target, UploadId, MultipartUpload: { Parts } };
    await bucket.call('write', Key, (s3, options) => s3.completeMultipartUpload(whole, options));
  } catch (error) {
    if (UploadId) await abandon(bucket, Key, UploadId);
    throw error;
  }
}

/** Parts that stay behind cost only space, so neither this nor `abandonUploads` fails. */
async function abandon(bucket: Bucket, Key: string, UploadId: string): Promise<void> {
  const input = { Bucket: bucket.name, Key, UploadId };
  await bucket.call('abort', Key, (s3, options) => s3.abortMultipartUpload(input, options)).catch(() => {});
}

export async function abandonUploads(bucket: Bucket, Prefix: string): Promise<void> {
  const found = await bucket
    .call('list', Prefix, (s3, options) => s3.listMultipartUploads({ Bucket: bucket.name, Prefix }, options))
    .catch(() => undefined);
  for (const { Key, UploadId } of found?.Uploads ?? []) if (Key && UploadId) await abandon(bucket, Key, UploadId);
}
