import type { Readable } from 'node:stream';
import { RunError } from '../../common/errors.ts';

/** Keeps the files of runs. A name is a path of plain parts, such as `segments/1-0.seg`. */
export interface ResultStore {
  /** Durable once it resolves. A reader sees the old content or all of the new, never a part. */
  write(run: string, name: string, content: string | Uint8Array | AsyncIterable<Uint8Array>): Promise<void>;
  /** With a limit, only that many bytes from the start. */
  read(run: string, name: string, limit?: number): Promise<Buffer | undefined>;
  stream(run: string, name: string, start?: number): Promise<Readable | undefined>;
  /** The full names of the files in one of a run's folders, in no order. */
  list(run: string, folder: string): Promise<string[]>;
  /** The ids of all runs that have files. */
  runs(): Promise<string[]>;
  /** No effect on a file that is not there. */
  delete(run: string, name: string): Promise<void>;
  /** Frees what a crash left of writes to this file. None may be under way. */
  discardDrafts(run: string, name: string): Promise<void>;
  remove(run: string): Promise<void>;
}

/** The version of the layout. */
export const LAYOUT = 'v1';
/** A bucket answers each call slowly, but many at once. */
export const SMALL_CALLS_AT_ONCE = 16;

export function isPlainName(name: string): boolean {
  return /^[A-Za-z0-9][\w.-]{0,254}$/.test(name);
}

/** Where a run, or a file of it, lies below a store's root. */
export function storePath(run: string, name?: string): string[] {
  const parts = [run, ...(name?.split('/') ?? [])];
  const bad = parts.find((part) => !isPlainName(part));
  if (bad !== undefined) {
    const rule = 'start with a letter or digit, and hold only those, ".", "_" and "-"';
    throw new RunError('store-name-invalid', `"${bad}" cannot name a run or its file: a name must ${rule}`);
  }
  return [LAYOUT, ...parts];
}
