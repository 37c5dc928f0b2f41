import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import type { Vitals } from '../../crds/timings.ts';
import { Details } from '../details/details.ts';
import type { PacingCounts } from '../figures/corrected.ts';
import { Summary } from '../figures/summary.ts';
import { formatRows } from '../jtl/csv-row.ts';
import { RowBuffer } from '../jtl/row-buffer.ts';
import type { Sample } from '../sample.ts';
import { encodeSegment } from './segment-format.ts';

/** Half of the upload limit, so that even rows that do not compress fit. */
const FULL_BYTES = 16 * 1024 * 1024;

/** Rows are compressed as they come. A whole segment at once would hold the runner's core long enough to show in p99. */
const CHUNKS_PER_MEMBER = 8;

const compress = promisify(gzip);

/** Gathers a runner's samples between two uploads. */
export class SegmentBuilder {
  #summary = new Summary();
  #details = new Details();
  readonly #chunks: Buffer[] = [];
  readonly #members: Promise<Buffer>[] = [];
  #bytes = 0;
  readonly #rows = new RowBuffer((chunk) => {
    this.#bytes += chunk.length;
    if (this.#chunks.push(chunk) === CHUNKS_PER_MEMBER) this.#compressChunks();
  });

  get isEmpty(): boolean {
    return this.#summary.isEmpty;
  }

  /** Whether to cut now, without waiting for the interval to end. */
  get isFull(): boolean {
    return this.#bytes >= FULL_BYTES;
  }

  get pacing(): PacingCounts | undefined {
    return this.#summary.total.corrected;
  }

  add(sample: Sample): void {
    this.#summary.add(sample);
    this.#details.add(sample);
    this.#rows.add(formatRows(sample));
  }

  /** Takes all samples so far. Those added while it compresses belong to the next segment. */
  async cut(activeUsers: number, vitals?: Vitals): Promise<Buffer> {
    this.#rows.flush();
    if (this.#chunks.length > 0 || this.#members.length === 0) this.#compressChunks();
    const members = this.#members.splice(0);
    const summary = this.#summary.toData();
    this.#summary = new Summary();
    const details = this.#details.toData();
    this.#details = new Details();
    this.#bytes = 0;
    const gzippedRows = Buffer.concat(await Promise.all(members));
    return encodeSegment({ activeUsers, vitals, summary, details, gzippedRows });
  }

  #compressChunks(): void {
    // One output chunk as a rule, because each waits for a turn of a busy event loop.
    const options = { level: constants.Z_BEST_SPEED, chunkSize: 64 * 1024 };
    this.#members.push(compress(Buffer.concat(this.#chunks.splice(0)), options));
  }
}
