import { createHash } from 'node:crypto';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import * as z from 'zod';
import { messageOf, RunError } from '../../common/errors.ts';
import { type Vitals, vitalsSchema } from '../../crds/timings.ts';
import type { DetailsData } from '../details/details.ts';
import { errorKindsSchema, timelineSchema } from '../details/schema.ts';
import { MAX_LABEL_LENGTH, MAX_LABELS, type SummaryData } from '../figures/summary.ts';
import { MAX_ELAPSED, type TallyData } from '../figures/tally.ts';

export interface Segment {
  /** When the segment was cut. */
  activeUsers: number;
  summary: SummaryData;
  /** Of the runner's whole load so far. Absent during its start-up. */
  vitals?: Vitals | undefined;
  /** Absent from the segments of earlier releases. */
  details?: DetailsData | undefined;
  /** Whole gzip members with no header row, so that segments join into a result file without being unpacked. */
  gzippedRows: Buffer;
}

export type SegmentHead = Omit<Segment, 'gzippedRows'>;

const MAGIC = 'KMSG';
const VERSION = 1;
const VERSION_AT = 4;
const DIGEST_AT = 5;
const HEAD_LENGTH_AT = 37;
const HEAD_AT = 41;
export const MAX_HEAD_BYTES = 64 * 1024 * 1024;

function bucketsAddUp({ buckets, samples }: Pick<TallyData, 'buckets' | 'samples'>): boolean {
  let value = 0;
  let counted = 0;
  for (let index = 0; index < buckets.length; index += 2) {
    const distance = buckets[index] ?? -1;
    const count = buckets[index + 1] ?? 0;
    if (!Number.isInteger(distance) || !Number.isSafeInteger(count) || distance < 0 || count < 1) return false;
    value += distance;
    counted += count;
  }
  return value <= MAX_ELAPSED && counted === samples;
}

const amount = z.number().min(0);
const whole = z.int().min(0);
const correctedSchema = z
  .object({
    samples: whole,
    late: whole,
    unsent: whole,
    sum: amount,
    max: amount,
    buckets: z.custom<number[]>(Array.isArray),
  })
  .refine(bucketsAddUp, 'corrected counts do not add up');
const tallySchema = z
  .object({
    samples: z.int().min(0),
    errors: z.int().min(0),
    bytes: amount,
    sentBytes: amount,
    elapsedSum: amount,
    min: amount,
    max: amount,
    firstStart: z.number(),
    lastEnd: z.number(),
    // Checked in one plain loop, since buckets are most of what an operator reads.
    buckets: z.custom<number[]>(Array.isArray),
    corrected: correctedSchema.optional(),
  })
  .refine((tally) => tally.errors <= tally.samples && bucketsAddUp(tally), 'counts do not add up');

export const summaryDataSchema = z.object({
  total: tallySchema,
  labels: z.array(z.tuple([z.string().max(MAX_LABEL_LENGTH), tallySchema])).max(MAX_LABELS + 1),
});

const detailsSchema = z.object({ timeline: timelineSchema, errors: errorKindsSchema, failures: summaryDataSchema });

const headSchema = z.object({
  details: detailsSchema.optional(),
  activeUsers: z.int().min(0),
  summary: summaryDataSchema,
  vitals: vitalsSchema.optional(),
});

function digestOf(segment: Buffer): Buffer {
  return createHash('sha256').update(segment.subarray(HEAD_LENGTH_AT)).digest();
}

export function encodeSegment({ gzippedRows, ...head }: Segment): Buffer {
  const gzippedHead = gzipSync(JSON.stringify(head), { level: constants.Z_BEST_SPEED });
  const bytes = Buffer.concat([Buffer.alloc(HEAD_AT), gzippedHead, gzippedRows]);
  bytes.write(MAGIC);
  bytes.writeUInt8(VERSION, VERSION_AT);
  bytes.writeUInt32BE(gzippedHead.length, HEAD_LENGTH_AT);
  digestOf(bytes).copy(bytes, DIGEST_AT);
  return bytes;
}

function invalid(cause: string): RunError {
  return new RunError('segment-invalid', `the segment cannot be read: ${cause}`);
}

function checkFormat(bytes: Buffer): void {
  if (bytes.length < HEAD_AT || bytes.toString('latin1', 0, VERSION_AT) !== MAGIC) throw invalid('it is no segment');
  if (bytes[VERSION_AT] !== VERSION) {
    throw invalid(`it has format ${bytes[VERSION_AT]}, not ${VERSION}. Use one version for runners and operator`);
  }
}

/** How much of a segment `decodeHead` needs. */
export function headEndOf(start: Buffer): number {
  return HEAD_AT + start.readUInt32BE(HEAD_LENGTH_AT);
}

/** Checks that the segment is whole, and skips its summary. */
export function gzippedRowsOf(bytes: Buffer): Buffer {
  checkFormat(bytes);
  if (!digestOf(bytes).equals(bytes.subarray(DIGEST_AT, HEAD_LENGTH_AT))) throw invalid('it is cut short or damaged');
  return bytes.subarray(headEndOf(bytes));
}

/** Needs none of the rows: the head's own gzip checksum shows damage to it. */
export function decodeHead(start: Buffer): SegmentHead {
  checkFormat(start);
  try {
    const gzippedHead = start.subarray(HEAD_AT, headEndOf(start));
    const head = gunzipSync(gzippedHead, { maxOutputLength: MAX_HEAD_BYTES }).toString();
    return headSchema.parse(JSON.parse(head));
  } catch (error) {
    throw invalid(error instanceof z.ZodError ? z.prettifyError(error).slice(0, 300) : messageOf(error));
  }
}
