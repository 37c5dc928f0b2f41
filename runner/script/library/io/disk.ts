import type { Stats } from 'node:fs';
import {
  appendFileSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { isRooted, writtenPath } from '../../../engine/data-files/foreign-paths.ts';
import { host } from '../../runtime/host.ts';
import { Throwable } from '../../runtime/throwable.ts';

/*
 * A relative path is read from the working folder or else from beside the plan, and is written only in the working
 * folder, as in JMeter. No descriptor stays open between calls, so a script that never closes a file costs none.
 */

const CHUNK_SIZE = 64 * 1024;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'No such file or directory',
  EACCES: 'Permission denied',
  EISDIR: 'Is a directory',
  ENOTDIR: 'Not a directory',
  EROFS: 'Read-only file system',
  ENOSPC: 'No space left on device',
};

/** Runs `work`, and throws what `fault` makes of the system's error. */
export function onDisk<T>(work: () => T, fault: (code: string, reason: string) => Throwable): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    const code = String(error.code);
    throw fault(code, REASONS[code] ?? error.message);
  }
}

export const ioException = (message: string | null): Throwable => new Throwable('java.io.IOException', message);

export const orIoException = <T>(work: () => T): T => onDisk(work, (_, reason) => ioException(reason));

function opening<T>(path: string, work: () => T): T {
  return onDisk(work, (_, reason) => new Throwable('java.io.FileNotFoundException', `${path} (${reason})`));
}

/** For the methods that report a failure by their result. */
export function succeeds(work: () => unknown): boolean {
  try {
    return work() !== false;
  } catch (error) {
    if (error instanceof Error && 'code' in error) return false;
    throw error;
  }
}

export function pathToRead(path: string): string {
  if (path === '' || (isAbsolute(path) && existsSync(path))) return path;
  const found = host().locate(path);
  if (existsSync(found)) return found;
  return isAbsolute(path) ? path : resolve(path);
}

/** What a script saw beside the plan, be it the folder or the content that it adds to, is carried over. */
export function pathToWrite(path: string, keepsContent = false): string {
  const place = host().placeToWrite(path, false);
  if (path === '' || (place === path && isAbsolute(path))) return path;
  const target = resolve(place);
  if (existsSync(target)) return target;
  if (!isRooted(path) && existsSync(pathToRead(dirname(path)))) mkdirSync(dirname(target), { recursive: true });
  if (keepsContent && existsSync(pathToRead(path))) writeFileSync(target, readFileSync(pathToRead(path)));
  return target;
}

/** With the folders above it. */
export function makeFolders(path: string): void {
  mkdirSync(host().placeToWrite(path, true), { recursive: true });
}

export function statOf(path: string): Stats | undefined {
  let stats: Stats | undefined;
  succeeds(() => {
    stats = statSync(pathToRead(path), { throwIfNoEntry: false });
  });
  return stats;
}

export function readBytes(path: string): Buffer {
  return opening(path, () => readFileSync(pathToRead(path)));
}

export function writeBytes(path: string, bytes: Buffer, appends = false): void {
  opening(path, () => writeFileSync(pathToWrite(path, appends), bytes, { flag: appends ? 'a' : 'w' }));
}

/** Removes a file or an empty folder. */
export function removeEntry(path: string): void {
  const written = writtenPath(path);
  (statSync(written).isDirectory() ? rmdirSync : unlinkSync)(written);
}

function withDescriptor<T>(path: string, flags: string, work: (descriptor: number) => T): T {
  const descriptor = openSync(path, flags);
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Each call of the result gives the file's next piece, and undefined at its end. */
export function fileSource(path: string): () => Buffer | undefined {
  const located = pathToRead(path);
  let position = 0;
  const read = (): Buffer =>
    withDescriptor(located, 'r', (descriptor) => {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      const size = readSync(descriptor, chunk, 0, CHUNK_SIZE, position);
      position += size;
      return Buffer.from(chunk.subarray(0, size));
    });
  let first: Buffer | undefined = opening(path, read);
  let readsOn = first.length === CHUNK_SIZE;
  return () => {
    // A script may delete a file that it has open.
    readsOn ||= first === undefined && existsSync(located);
    const chunk = first ?? (readsOn ? orIoException(read) : undefined);
    first = undefined;
    if (chunk?.length !== CHUNK_SIZE) readsOn = false;
    return chunk?.length ? chunk : undefined;
  };
}

/** Creates or empties the file at once, as opening it does. Each call of the result adds to it. */
export function fileSink(path: string, appends: boolean): (bytes: Buffer) => void {
  writeBytes(path, Buffer.alloc(0), appends);
  const target = resolve(writtenPath(path));
  if (appends) return (bytes) => orIoException(() => appendFileSync(target, bytes));
  let position = 0;
  return (bytes) => {
    if (!existsSync(target)) return;
    position += orIoException(() =>
      withDescriptor(target, 'r+', (descriptor) => writeSync(descriptor, bytes, 0, bytes.length, position)),
    );
  };
}
