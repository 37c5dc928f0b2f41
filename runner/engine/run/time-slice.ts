// All users share the event loop with uploads, orders and scrapes. Past a slice of it they queue, so that those go on.
import { now } from '../clock.ts';

const SLICE_MS = 20;
/** Users who wake together all ask before the first has done any work, so time alone would let them all pass. */
const STEPS_PER_SLICE = 500;

class Queue {
  #front: (() => void)[] = [];
  #back: (() => void)[] = [];

  get isEmpty(): boolean {
    return this.#front.length + this.#back.length === 0;
  }

  join(): Promise<void> {
    return new Promise((resolve) => this.#back.push(resolve));
  }

  releaseFirst(): void {
    if (this.#front.length === 0) [this.#front, this.#back] = [this.#back.reverse(), this.#front];
    this.#front.pop()?.();
  }
}

const withinSamples = new Queue();
const betweenSamples = new Queue();
let steps = 0;
let sliceEnd = 0;

function takeStep(): boolean {
  if (steps++ > 0) return steps <= STEPS_PER_SLICE && now() <= sliceEnd;
  sliceEnd = now() + SLICE_MS;
  setImmediate(beginSlice);
  return true;
}

async function beginSlice(): Promise<void> {
  steps = 0;
  while (!(withinSamples.isEmpty && betweenSamples.isEmpty) && takeStep()) {
    (withinSamples.isEmpty ? betweenSamples : withinSamples).releaseFirst();
    // A tick comes after all promise jobs, so this user has done what it can before the clock is read again.
    await new Promise((resolve) => process.nextTick(resolve));
  }
}

/** Gives something to wait for if the slice is used up. */
export function giveWay(): Promise<void> | undefined {
  return takeStep() ? undefined : betweenSamples.join();
}

/** The same for a sample that has begun, which goes before those that have not. */
export function giveWayWithinSample(): Promise<void> | undefined {
  return takeStep() ? undefined : withinSamples.join();
}
