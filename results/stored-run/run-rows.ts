import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { messageOf, RunError } from '../../common/errors.ts';
import { forEachAhead, readAhead } from '../../common/read-ahead.ts';
import { JTL_HEADER } from '../jtl/csv-row.ts';
import { gzippedRowsOf, headEndOf } from '../segments/segment-format.ts';
import { type ResultStore, SMALL_CALLS_AT_ONCE } from '../stores/store.ts';

export const GZIPPED_JTL_FILE = 'results.jtl.gz';
/** Names the segments that the verdict counted. It stands for the result file until that has been written. */
const ROWS_FILE = 'rows.json';
const VERSION = 1;
const SEGMENTS_AT_ONCE = 4;
const USUAL_HEAD_BYTES = 32 * 1024;

export interface SegmentId {
  runner: number;
  number: number;
}

/** Trying again will not help. */
export class RowsDamaged extends RunError {
  constructor(run: string, name: string, cause: string) {
    super('rows-damaged', `${name} of run ${run} cannot be read back from the result store: ${cause}`);
  }
}

export function segmentName({ runner, number }: SegmentId): string {
  return `segments/${runner}-${number}.seg`;
}

export async function listSegments(store: ResultStore, run: string): Promise<SegmentId[]> {
  return (await store.list(run, 'segments')).flatMap((name) => {
    const match = /\/(\d+)-(\d+)\.seg$/.exec(name);
    return match ? [{ runner: Number(match[1]), number: Number(match[2]) }] : [];
  });
}

/** Enough of a stored segment for `decodeHead`. */
export async function readSegmentStart(store: ResultStore, run: string, id: SegmentId): Promise<Buffer | undefined> {
  const start = await store.read(run, segmentName(id), USUAL_HEAD_BYTES);
  if (start?.length !== USUAL_HEAD_BYTES || headEndOf(start) <= start.length) return start;
  return store.read(run, segmentName(id), headEndOf(start));
}

/** Settles which rows are the run's, without copying any. */
export function fixRows(store: ResultStore, run: string, ids: readonly SegmentId[]): Promise<void> {
  // Runners cut segments at the same pace, so this is close to the order of time.
  const segments = ids.toSorted((a, b) => a.number - b.number || a.runner - b.runner).map(segmentName);
  return store.write(run, ROWS_FILE, JSON.stringify({ version: VERSION, segments }));
}

async function countedSegments(store: ResultStore, run: string): Promise<string[] | undefined> {
  const bytes = await store.read(run, ROWS_FILE);
  if (!bytes) return undefined;
  try {
    const { version, segments } = JSON.parse(bytes.toString()) as { version: number; segments: string[] };
    if (version !== VERSION) throw new Error(`it has format ${version}, not ${VERSION}`);
    return segments;
  } catch (error) {
    throw new RowsDamaged(run, ROWS_FILE, messageOf(error));
  }
}

async function* joinRows(store: ResultStore, run: string, names: string[], stop?: AbortSignal): AsyncIterable<Buffer> {
  const header = gzipSync(JTL_HEADER);
  yield header;
  let sent = header.length;
  const segments = readAhead(names, SEGMENTS_AT_ONCE, async (name) => ({ name, bytes: await store.read(run, name) }));
  for await (const { name, bytes } of segments) {
    stop?.throwIfAborted();
    if (!bytes) {
      // Compaction has overtaken this reader. Its file holds the same bytes.
      const rest = await store.stream(run, GZIPPED_JTL_FILE, sent);
      if (!rest) throw new RowsDamaged(run, name, 'it has gone');
      return yield* rest;
    }
    let rows: Buffer;
    try {
      rows = gzippedRowsOf(bytes);
    } catch (error) {
      throw new RowsDamaged(run, name, messageOf(error));
    }
    sent += rows.length;
    yield rows;
  }
}

/** The result file of an ended run: the same before, during and after compaction. */
export async function readGzippedJtl(store: ResultStore, run: string): Promise<Readable | undefined> {
  // In this order, since the list goes only after the file has come.
  const names = await countedSegments(store, run);
  const compacted = await store.stream(run, GZIPPED_JTL_FILE);
  return compacted ?? (names && Readable.from(joinRows(store, run, names), { objectMode: false }));
}

/**
 * Replaces a run's segments by its result file. It may be broken off anywhere and repeated.
 * The run must be one that is never opened again, because opening counts the segments.
 */
export async function compactRun(store: ResultStore, run: string, stop?: AbortSignal): Promise<void> {
  const names = await countedSegments(store, run);
  if (!(await store.read(run, GZIPPED_JTL_FILE, 1))) {
    if (!names) return;
    await store.discardDrafts(run, GZIPPED_JTL_FILE);
    await store.write(run, GZIPPED_JTL_FILE, joinRows(store, run, names, stop));
  }
  await forEachAhead(await store.list(run, 'segments'), SMALL_CALLS_AT_ONCE, async (name) => {
    stop?.throwIfAborted();
    await store.delete(run, name);
  });
  if (names) await store.delete(run, ROWS_FILE);
}
