import { closeSync, fstatSync, ftruncateSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf, RunError } from '../../common/errors.ts';
import { RowBuffer } from './row-buffer.ts';

/** What stands before a file's first sample and after its last. */
export interface FileFrame {
  readonly header: string;
  readonly footer: string;
}

/** Takes an earlier run's footer away, so that the file stays one document. */
function removeFooter(file: number, size: number, footer: string): void {
  const tail = Buffer.alloc(Math.min(size, footer.length * 2));
  readSync(file, tail, 0, tail.length, size - tail.length);
  const start = tail.lastIndexOf(footer.trim());
  if (start >= 0) ftruncateSync(file, size - tail.length + start);
}

/** Appends to a result file as JMeter does. Writes block, so a slow disk cannot make rows pile up in memory. */
export class JtlWriter {
  readonly #path: string;
  readonly #file: number;
  readonly #rows = new RowBuffer((chunk) => this.#append(chunk));
  readonly #footer: string;
  readonly #autoFlush: boolean;
  #failure: RunError | undefined;
  #closed = false;

  constructor(path: string, { header, footer }: FileFrame, { replace = false, autoFlush = false } = {}) {
    this.#footer = footer;
    this.#autoFlush = autoFlush;
    this.#path = path;
    try {
      mkdirSync(dirname(path), { recursive: true });
      this.#file = openSync(path, footer === '' ? 'a' : 'a+');
      const { size } = fstatSync(this.#file);
      if (replace && size > 0) ftruncateSync(this.#file);
      if (replace || size === 0) writeFileSync(this.#file, header);
      else if (footer !== '') removeFooter(this.#file, size, footer);
    } catch (error) {
      const message = `${path}: cannot write results here (${messageOf(error)}). Name a file that you may write`;
      throw new InputError('results-unwritable', message, { cause: error });
    }
  }

  /** Never throws, since the engine would take that for a fault of the plan: `flush` and `close` tell of a failure. */
  write(rows: string): void {
    this.#rows.add(rows);
    if (this.#autoFlush) this.#rows.flush();
  }

  flush(): void {
    this.#rows.flush();
    if (this.#failure) throw this.#failure;
  }

  close(): void {
    if (this.#closed) return;
    try {
      this.#rows.add(this.#footer);
      this.flush();
    } finally {
      this.#closed = true;
      closeSync(this.#file);
    }
  }

  #append(chunk: Buffer): void {
    if (this.#failure || this.#closed) return;
    try {
      writeFileSync(this.#file, chunk);
    } catch (error) {
      const message = `${this.#path}: results are incomplete, because a write failed (${messageOf(error)})`;
      this.#failure = new RunError('results-write-failed', message, { cause: error });
    }
  }
}
