import { mkdirSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { RunError } from '../../common/errors.ts';
import { reasonOfFileError } from '../../common/user-file.ts';
import { DEFAULT_SPOOL_BYTES, type RunnerLaunch } from '../../protocol/launch.ts';

/** A file takes whole blocks of the disk. */
const BLOCK_BYTES = 4096;

type Upload = (number: number, segment: Uint8Array) => Promise<void>;

/** Numbers segments, and keeps each on disk until its upload is acknowledged. Uploads go one at a time, in order. */
export class Spool {
  readonly #folder: string;
  readonly #limit: number;
  readonly #upload: Upload;
  readonly #onFault: (fault: unknown) => void;
  #uploads: Promise<void> = Promise.resolve();
  /** By number, for segments that are not yet acknowledged. */
  readonly #sizes = new Map<number, number>();
  #bytes = 0;
  #added = 0;
  #acknowledged = 0;

  /** `onFault` is told when the spool is full, or a segment cannot be kept or delivered; the load should then stop. */
  constructor(
    launch: Pick<RunnerLaunch, 'spoolFolder' | 'spoolBytes'>,
    upload: Upload,
    onFault: (fault: unknown) => void,
  ) {
    this.#folder = launch.spoolFolder;
    this.#limit = launch.spoolBytes ?? DEFAULT_SPOOL_BYTES;
    this.#upload = upload;
    this.#onFault = onFault;
    try {
      mkdirSync(this.#folder, { recursive: true });
    } catch (error) {
      throw this.#unwritable(error);
    }
  }

  get waiting(): number {
    return this.#added - this.#acknowledged;
  }

  add(segment: Promise<Uint8Array>): void {
    const number = ++this.#added;
    const file = join(this.#folder, `${number}.segment`);
    const keeping = this.#keep(number, file, segment);
    keeping.catch(this.#onFault);
    this.#uploads = this.#uploads.then(async () => {
      await this.#upload(number, (await keeping) ?? (await readFile(file)));
      this.#acknowledged = number;
      this.#bytes -= this.#sizes.get(number) ?? 0;
      this.#sizes.delete(number);
      await rm(file, { force: true });
    });
    this.#uploads.catch(this.#onFault);
  }

  /** Waits until all segments are acknowledged, and gives the number of the last. */
  async drain(): Promise<number> {
    await this.#uploads;
    return this.#acknowledged;
  }

  /** Gives the bytes back if the disk would not take them, so that they can still be delivered from memory. */
  async #keep(number: number, file: string, segment: Promise<Uint8Array>): Promise<Uint8Array | undefined> {
    const bytes = await segment;
    // Still kept, as are the few that follow while the load stops: no sample that was taken is dropped.
    if (this.#bytes >= this.#limit) this.#onFault(this.#full());
    const size = Math.ceil(bytes.length / BLOCK_BYTES) * BLOCK_BYTES;
    this.#sizes.set(number, size);
    this.#bytes += size;
    try {
      await writeFile(file, bytes);
      return undefined;
    } catch (error) {
      this.#onFault(this.#unwritable(error));
      return bytes;
    }
  }

  #full(): RunError {
    const limit = this.#limit < 2 ** 20 ? `${this.#limit / 2 ** 10} KiB` : `${this.#limit / 2 ** 20} MiB`;
    const remedy = "Check the operator and its store, or raise the chart's runner.spoolLimit";
    return new RunError(
      'spool-full',
      `Its spool is full, with ${limit} of results that the operator has not taken. ${remedy}.`,
    );
  }

  #unwritable(error: unknown): RunError {
    return new RunError(
      'spool-unwritable',
      `Results cannot be spooled in ${this.#folder}: ${reasonOfFileError(error)}.`,
    );
  }
}
