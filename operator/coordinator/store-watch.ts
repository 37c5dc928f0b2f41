import { messageOf } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';
import { guardedStore } from '../../results/stores/guarded-store.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import { Refused } from './http.ts';

/** Less than a runner waits for an answer, so that its repeats do not pile up behind the first. */
const SILENT_MS = 20_000;
/** For a volume that hangs. A bucket's calls give up sooner by themselves. */
const DEADLINE_MS = 75_000;
/** A failed call that nobody has repeated for this long is no longer wanted. */
const FORGET_MS = 90_000;

export interface StoreTrouble {
  since: number;
  cause: string;
}

export class StoreFault extends Refused {
  readonly trouble: StoreTrouble;

  constructor(trouble: StoreTrouble) {
    super(503, 'store-unavailable', "the result store is full or unreachable; see the run's status");
    this.trouble = trouble;
  }
}

/** One run's use of the store. A nearly full disk takes small files, so trouble lasts until the very call succeeds. */
export class StoreWatch {
  readonly store: ResultStore;
  /** When a call last failed. */
  failedAt = 0;
  #silenceEndedAt = 0;
  readonly #run: string;
  readonly #log: Log;
  readonly #failures = new Map<string, StoreTrouble & { at: number }>();
  readonly #pending = new Set<{ since: number }>();

  constructor(store: ResultStore, run: string, log: Log) {
    this.store = guardedStore(store, ({ name }, make) => this.#watch(name, make));
    this.#run = run;
    this.#log = log;
  }

  /** The oldest that lasts. */
  get trouble(): StoreTrouble | undefined {
    for (const [name, { since, cause, at }] of this.#failures) {
      if (Date.now() - at < FORGET_MS) return { since, cause };
      this.#failures.delete(name);
    }
    return this.#silence();
  }

  /** When a call last failed, or ended a silence. */
  get troubledAt(): number {
    return Math.max(this.failedAt, this.#silenceEndedAt);
  }

  /** Keeps more from waiting in memory for a store that does not answer. */
  refuseWhileSilent(): void {
    const silence = this.#silence();
    if (silence) throw new StoreFault(silence);
  }

  #silence(): StoreTrouble | undefined {
    const [oldest] = this.#pending;
    if (!oldest || Date.now() - oldest.since < SILENT_MS) return undefined;
    return { since: oldest.since, cause: 'it does not answer' };
  }

  async #watch<Result>(name: string, make: () => Promise<Result>): Promise<Result> {
    const call = { since: Date.now() };
    this.#pending.add(call);
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer within ${DEADLINE_MS / 1000} s`)), DEADLINE_MS);
    });
    try {
      const result = await Promise.race([make(), late]);
      if (Date.now() - call.since >= SILENT_MS) this.#silenceEndedAt = Date.now();
      if (this.#failures.delete(name) && this.#failures.size === 0) {
        this.#log.info(`the result store works again for run ${this.#run}`);
      }
      return result;
    } catch (error) {
      throw error instanceof Refused ? error : this.#note(name, call.since, error);
    } finally {
      clearTimeout(timer);
      this.#pending.delete(call);
    }
  }

  #note(name: string, calledAt: number, error: unknown): StoreFault {
    const trouble = { since: this.#failures.get(name)?.since ?? calledAt, cause: causeOf(error) };
    if (this.#failures.size === 0) this.#log.error(`the result store fails for run ${this.#run}: ${trouble.cause}`);
    this.failedAt = Date.now();
    this.#failures.set(name, { ...trouble, at: this.failedAt });
    return new StoreFault(trouble);
  }
}

/** A system call's own message names a draft, which is another at each try. */
export function causeOf(error: unknown): string {
  const { code, errno } = error as NodeJS.ErrnoException;
  if (code === 'ENOSPC') return 'no space is left on its disk (ENOSPC)';
  return errno === undefined ? messageOf(error) : messageOf(error).replace(/, \w+ '.*$/, '');
}
