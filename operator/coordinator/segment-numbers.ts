/** The numbers, from 1, of the segments that a runner has delivered. Only those that follow a gap take room. */
export class SegmentNumbers {
  #completeUpTo = 0;
  readonly #pastGap = new Set<number>();

  get size(): number {
    return this.#completeUpTo + this.#pastGap.size;
  }

  has(number: number): boolean {
    return number <= this.#completeUpTo || this.#pastGap.has(number);
  }

  add(number: number): void {
    if (!this.has(number)) this.#pastGap.add(number);
    while (this.#pastGap.delete(this.#completeUpTo + 1)) this.#completeUpTo++;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let number = 1; number <= this.#completeUpTo; number++) yield number;
    yield* this.#pastGap;
  }
}
