import type { ResultStore } from '../../results/stores/store.ts';

const COMMIT_FILE = 'plan.commit';

/** The commit that all runners of a run use: the first that any of them finds, also over restarts. */
export class CommitPin {
  commit: string | undefined;
  readonly #store: ResultStore;
  readonly #run: string;
  #pinning: Promise<string> | undefined;

  constructor(store: ResultStore, run: string) {
    this.#store = store;
    this.#run = run;
  }

  async restore(): Promise<void> {
    this.commit = (await this.#store.read(this.#run, COMMIT_FILE))?.toString();
  }

  async propose(commit: string): Promise<string> {
    if (this.commit !== undefined) return this.commit;
    this.#pinning ??= this.#pin(commit).finally(() => {
      this.#pinning = undefined;
    });
    return this.#pinning;
  }

  async #pin(commit: string): Promise<string> {
    await this.#store.write(this.#run, COMMIT_FILE, commit);
    this.commit = commit;
    return commit;
  }
}
