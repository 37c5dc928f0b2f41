import { Slot, type SlotData } from './slot.ts';

export const MAX_SLOTS = 600;
const FIRST_STEP_MS = 1000;

export interface TimelineData {
  /** How often the step has doubled. */
  doublings: number;
  /** By their start, in steps since the epoch. */
  slots: [number, SlotData][];
}

/**
 * Samples by the time of their end. The step is the least doubling of a second at which `MAX_SLOTS` hold them all, and
 * steps are aligned to the epoch, so the result does not depend on the order of arrival.
 */
export class Timeline {
  #doublings = 0;
  #stepMs = FIRST_STEP_MS;
  #slots = new Map<number, Slot>();
  /** Nearly every sample falls in the slot of the one before. */
  #recent = new Slot();
  #recentFrom = 0;
  #recentUntil = 0;

  get stepMs(): number {
    return this.#stepMs;
  }

  /** The filled slots in the order of time, each with its start in steps since the epoch. */
  get slots(): [number, Slot][] {
    return [...this.#slots].sort(([a], [b]) => a - b);
  }

  slotAt(time: number): Slot {
    if (time >= this.#recentFrom && time < this.#recentUntil) return this.#recent;
    const index = Math.floor(time / this.#stepMs);
    let slot = this.#slots.get(index);
    if (slot === undefined) {
      if (this.#slots.size >= MAX_SLOTS) {
        this.#coarsen();
        return this.slotAt(time);
      }
      slot = new Slot();
      this.#slots.set(index, slot);
    }
    this.#recent = slot;
    this.#recentFrom = index * this.#stepMs;
    this.#recentUntil = this.#recentFrom + this.#stepMs;
    return slot;
  }

  merge(runner: number, { doublings, slots }: TimelineData): void {
    while (this.#doublings < doublings) this.#coarsen();
    for (const [index, data] of slots) this.slotAt(index * FIRST_STEP_MS * 2 ** doublings).merge(runner, data);
  }

  toData(): TimelineData {
    return { doublings: this.#doublings, slots: this.slots.map(([index, slot]) => [index, slot.toData()]) };
  }

  #coarsen(): void {
    const wider = new Map<number, Slot>();
    for (const [index, slot] of this.#slots) {
      const neighbour = wider.get(Math.floor(index / 2));
      if (neighbour) neighbour.absorb(slot);
      else wider.set(Math.floor(index / 2), slot);
    }
    this.#slots = wider;
    this.#doublings++;
    this.#stepMs *= 2;
    this.#recentUntil = this.#recentFrom;
  }
}
