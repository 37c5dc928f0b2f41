import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { InputError, messageOf } from './errors.ts';
import type { Problem } from './problem.ts';
import { decodeUserText, GUESSED_ENCODING } from './user-text.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file; check the path',
  ENOTDIR: 'a part of the path is a file, not a folder',
  EEXIST: 'a part of the path is a file, not a folder',
  EISDIR: 'it is a folder; name a file',
  EACCES: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

/** Why a file could not be opened, in the user's terms. */
export function reasonOfFileError(error: unknown): string {
  return REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

export function guessedEncodingWarning(file: string, line: number, code = 'file-encoding'): Problem {
  const message = `The encoding is a guess: ${GUESSED_ENCODING}. Save the file as UTF-8.`;
  return { severity: 'warning', code, file, element: '', line, message };
}

function explained<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new InputError('unreadable-file', `${file}: cannot be read: ${reasonOfFileError(error)}.`, { cause: error });
  }
}

/** Says in plain words why a file cannot be read, at no cost for a large one. */
export function requireReadable(file: string): void {
  const descriptor = explained(file, () => openSync(file, 'r'));
  try {
    explained(file, () => readSync(descriptor, Buffer.alloc(1)));
  } finally {
    closeSync(descriptor);
  }
}

export function readUserBytes(file: string): Buffer {
  return explained(file, () => readFileSync(file));
}

/** Reads text in whichever encoding it was saved, and adds to `warnings` if that takes a guess. */
export function readUserText(file: string, warnings?: Problem[]): string {
  const { text, guessedAt } = decodeUserText(readUserBytes(file));
  if (guessedAt !== undefined) warnings?.push(guessedEncodingWarning(file, guessedAt));
  return text;
}
