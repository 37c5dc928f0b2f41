import { createHash } from 'node:crypto';
import type { Orders, StopMode } from '../../protocol/messages.ts';

/** What a run's runners are told, and the requests that wait for it to change. */
export class StandingOrders {
  readonly #waiters = new Set<() => void>();
  #released: number | undefined;
  #startAt: number | undefined;
  #stop: StopMode | undefined;
  #live: { values?: Record<string, string>; digest: string } = { digest: '' };

  get current(): Orders {
    // Made of the content, so that it means the same after a restart.
    return {
      revision: `${this.#startAt ?? ''}:${this.#stop ?? ''}:${this.#released ?? ''}:${this.#live.digest}`,
      startAt: this.#startAt,
      released: this.#released,
      stop: this.#stop,
      liveProperties: this.#live.values,
    };
  }

  /** The first instant stays. */
  start(startAt: number): void {
    if (this.#startAt !== undefined) return;
    this.#startAt = startAt;
    this.wakeWaiters();
  }

  /** A stop only gets firmer. Gives whether this one was news. */
  stop(mode: StopMode): boolean {
    if (this.#stop === mode || this.#stop === 'now') return false;
    this.#stop = mode;
    this.wakeWaiters();
    return true;
  }

  release(stage: number | undefined): void {
    if (stage === undefined || stage === this.#released) return;
    this.#released = stage;
    this.wakeWaiters();
  }

  setLiveProperties(values: Record<string, string>): void {
    const digest = createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 16);
    if (digest === this.#live.digest) return;
    this.#live = { values: Object.keys(values).length > 0 ? values : undefined, digest };
    this.wakeWaiters();
  }

  /** Waits while the orders are those already seen, until `giveUp` aborts. */
  async changeFrom(seenRevision: string, giveUp: AbortSignal): Promise<void> {
    if (giveUp.aborted || this.current.revision !== seenRevision) return;
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        this.#waiters.delete(wake);
        resolve();
      };
      this.#waiters.add(wake);
      giveUp.addEventListener('abort', wake);
    });
  }

  wakeWaiters(): void {
    for (const wake of this.#waiters) wake();
  }
}
