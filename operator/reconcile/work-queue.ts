const FIRST_RETRY_MS = 100;
const LAST_RETRY_MS = 30_000;

export interface WorkQueueOptions {
  concurrency: number;
  longestRetryMs?: number;
  /** Resolves to the milliseconds after which the key is due again, if it is. A rejection is retried with back-off. */
  work(key: string): Promise<number | undefined>;
  onError(key: string, error: unknown): void;
}

/** A queue of keys. Repeats of a key collapse into one, and no key is worked on twice at once. */
export class WorkQueue {
  readonly #options: WorkQueueOptions;
  readonly #due = new Set<string>();
  readonly #delayed = new Map<string, { at: number; timer: NodeJS.Timeout }>();
  readonly #active = new Map<string, Promise<void>>();
  readonly #failures = new Map<string, number>();
  #state: 'held' | 'working' | 'closed' = 'held';

  constructor(options: WorkQueueOptions) {
    this.#options = options;
  }

  get depth(): number {
    return this.#due.size;
  }

  /** Of several delays for one key, the one that ends first counts. */
  add(key: string, delayMs = 0): void {
    if (this.#state === 'closed') return;
    const at = performance.now() + delayMs;
    const delayed = this.#delayed.get(key);
    if (delayed && delayed.at <= at) return;
    clearTimeout(delayed?.timer);
    const timer = setTimeout(() => {
      this.#delayed.delete(key);
      this.#due.add(key);
      this.#dispatch();
    }, delayMs);
    this.#delayed.set(key, { at, timer });
  }

  /** Keys are only collected until this is called. */
  start(): void {
    this.#state = 'working';
    this.#dispatch();
  }

  /** Takes no more keys, and waits for those in work. */
  async close(): Promise<void> {
    this.#state = 'closed';
    for (const { timer } of this.#delayed.values()) clearTimeout(timer);
    await Promise.all(this.#active.values());
  }

  #dispatch(): void {
    for (const key of this.#due) {
      if (this.#state !== 'working' || this.#active.size >= this.#options.concurrency) return;
      if (this.#active.has(key)) continue;
      this.#due.delete(key);
      const work = this.#work(key).finally(() => {
        this.#active.delete(key);
        this.#dispatch();
      });
      this.#active.set(key, work);
    }
  }

  async #work(key: string): Promise<void> {
    try {
      const againMs = await this.#options.work(key);
      this.#failures.delete(key);
      if (againMs !== undefined) this.add(key, againMs);
    } catch (error) {
      const failures = this.#failures.get(key) ?? 0;
      this.#failures.set(key, failures + 1);
      this.#options.onError(key, error);
      this.add(key, Math.min(FIRST_RETRY_MS * 2 ** failures, this.#options.longestRetryMs ?? LAST_RETRY_MS));
    }
  }
}
