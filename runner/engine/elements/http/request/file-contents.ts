import { readFileSync, statSync } from 'node:fs';
import { reasonOfFileError } from '../../../../../common/user-file.ts';
import { HttpFailure } from '../response/failure.ts';

/** Past this, the files that were used longest ago are forgotten, but for the last few, whatever their size. */
const MAX_BYTES_HELD = 128 * 1024 * 1024;
const FILES_ALWAYS_HELD = 4;
const MAX_FILES_HELD = 10_000;

/** A file is held whole, and a runner's default memory limit is twice this. */
export const MAX_UPLOAD_BYTES = 512 * 1024 * 1024;
export const TOO_LARGE = `larger than ${MAX_UPLOAD_BYTES / 1024 ** 2} MiB`;

const JAVA_REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'No such file or directory',
  EISDIR: 'Is a directory',
  EACCES: 'Permission denied',
};

function unreadable(path: string, reason: string): HttpFailure {
  return new HttpFailure('java.io.FileNotFoundException', `${path} (${reason})`);
}

/** The files that requests send or read. All users share one copy of each, which is read again only once it changes. */
export class FileContents {
  readonly #held = new Map<string, { modified: number; size: number; bytes: Buffer }>();
  #bytesHeld = 0;

  read(path: string): Buffer | HttpFailure {
    try {
      const stats = statSync(path);
      // A device or a pipe may never end.
      if (!stats.isFile() && !stats.isDirectory()) return unreadable(path, 'Not a regular file');
      const { mtimeMs: modified, size } = stats;
      if (size > MAX_UPLOAD_BYTES) return unreadable(path, `It is ${TOO_LARGE}, the most that the native engine sends`);
      const known = this.#held.get(path);
      this.#forget(path);
      const file = known?.modified === modified && known.size === size ? known : undefined;
      const bytes = file?.bytes ?? readFileSync(path);
      this.#makeRoom(bytes.length);
      this.#held.set(path, file ?? { modified, size, bytes });
      this.#bytesHeld += bytes.length;
      return bytes;
    } catch (error) {
      return unreadable(path, JAVA_REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? reasonOfFileError(error));
    }
  }

  #makeRoom(size: number): void {
    for (const path of this.#held.keys()) {
      if (this.#held.size < FILES_ALWAYS_HELD) return;
      if (this.#bytesHeld + size <= MAX_BYTES_HELD && this.#held.size < MAX_FILES_HELD) return;
      this.#forget(path);
    }
  }

  #forget(path: string): void {
    this.#bytesHeld -= this.#held.get(path)?.bytes.length ?? 0;
    this.#held.delete(path);
  }
}
