import { setTimeout as sleep } from 'node:timers/promises';
import { RunError } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';
import { CoordinatorClient, CoordinatorError } from '../../protocol/client.ts';
import { DEFAULT_PATIENCE_MS, type RunnerLaunch } from '../../protocol/launch.ts';
import type { Orders, RunnerReport } from '../../protocol/messages.ts';

const FIRST_RETRY_MS = 100;
/** Short enough for an edit of live properties to arrive in time just after the operator's return. */
const LONGEST_RETRY_MS = 500;

/** The runner's connection. Each call is repeated while the operator is away. One that outlasts the patience closes it. */
export class OperatorLink {
  readonly #client: CoordinatorClient;
  readonly #log: Log;
  readonly #patienceMs: number;
  readonly #closed = new AbortController();
  #isAway = false;

  constructor(launch: RunnerLaunch, log: Log) {
    this.#client = new CoordinatorClient(launch);
    this.#log = log;
    this.#patienceMs = launch.patienceMs ?? DEFAULT_PATIENCE_MS;
  }

  report(report: RunnerReport): Promise<void> {
    return this.#persist(() => this.#client.report(report));
  }

  agreeOnCommit(commit: string): Promise<string> {
    return this.#persist(() => this.#client.agreeOnCommit(commit));
  }

  upload(number: number, segment: Uint8Array): Promise<void> {
    return this.#persist(() => this.#client.upload(number, segment));
  }

  orders(): Promise<Orders> {
    return this.#persist(() => this.#client.orders());
  }

  /** Hands over the orders, and each change of them. Ends only by rejecting, when the link is of no more use. */
  async followOrders(obey: (orders: Orders) => void): Promise<never> {
    let seen: string | undefined;
    for (;;) {
      const orders = await this.#persist(() => this.#client.orders(seen));
      if (orders.revision !== seen) obey(orders);
      seen = orders.revision;
    }
  }

  /** Fails every call, now and later, with `reason`. */
  async close(reason: string): Promise<void> {
    this.#closed.abort(new RunError('link-closed', reason));
    await this.#client.close();
  }

  async #persist<Answer>(attempt: () => Promise<Answer>): Promise<Answer> {
    const { signal } = this.#closed;
    let patience: NodeJS.Timeout | undefined;
    let cause = '';
    try {
      for (let pause = FIRST_RETRY_MS; ; pause = Math.min(pause * 2, LONGEST_RETRY_MS)) {
        signal.throwIfAborted();
        try {
          const answer = await attempt();
          if (this.#isAway) this.#log.info('The operator answers again');
          this.#isAway = false;
          return answer;
        } catch (error) {
          signal.throwIfAborted();
          if (!(error instanceof CoordinatorError && error.retryable)) throw error;
          cause = error.message;
          // A timer, because an attempt on a silent network hangs for long.
          patience ??= setTimeout(() => this.#giveUp(cause), this.#patienceMs);
          if (!this.#isAway) this.#log.warn(`${cause}; trying again`);
          this.#isAway = true;
        }
        // The jitter keeps hundreds of runners from meeting a restarted operator in the same instant.
        await sleep(pause * (0.5 + Math.random() / 2), undefined, { signal }).catch(() => {});
      }
    } finally {
      clearTimeout(patience);
    }
  }

  #giveUp(cause: string): void {
    void this.close(`the runner was cut off from the operator for ${this.#patienceMs / 1000} s, and gave up: ${cause}`);
  }
}
