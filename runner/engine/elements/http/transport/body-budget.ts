import { totalmem } from 'node:os';

/** Buffers that were given up stay until they are collected, and the heap needs its room too. */
const MEMORY_SHARE = 1 / 4;

/** The memory that all users' large bodies may take while they arrive. */
export class BodyBudget {
  readonly bytes: number;
  #taken = 0;

  constructor(bytes: number) {
    this.bytes = Math.floor(bytes);
  }

  get free(): number {
    return this.bytes - this.#taken;
  }

  take(bytes: number): boolean {
    if (bytes > this.free) return false;
    this.#taken += bytes;
    return true;
  }

  giveBack(bytes: number): void {
    this.#taken -= bytes;
  }
}

export const PROCESS_BUDGET = new BodyBudget(
  Math.min(process.constrainedMemory() || Number.POSITIVE_INFINITY, totalmem()) * MEMORY_SHARE,
);
