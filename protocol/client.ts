import { readFile } from 'node:fs/promises';
import type * as Undici from 'undici';
import { messageOf, RunError } from '../common/errors.ts';
import { lazyModule } from '../common/lazy-module.ts';
import { boundedReport } from './bounded-report.ts';
import { operatorConnector } from './connector.ts';
import type { RunnerLaunch } from './launch.ts';
import { commitSchema, type Orders, ordersSchema, type RunnerReport, refusalSchema } from './messages.ts';
import { ATTEMPT_HEADER, ORDERS_HOLD_MS, routes } from './routes.ts';

export class CoordinatorError extends RunError {
  /** The HTTP status; 0 when there was no answer. */
  readonly status: number;

  constructor(status: number, code: string, message: string) {
    super(code, message);
    this.status = status;
  }

  get retryable(): boolean {
    return this.status === 0 || this.status === 401 || this.status >= 500;
  }

  get runIsOver(): boolean {
    return this.status === 410;
  }
}

// The whole package takes several times as long to load, most of it for `fetch`.
const agentClass = lazyModule<typeof Undici.Agent>('undici/lib/dispatcher/agent.js');
const requestMethod = lazyModule<
  (this: Undici.Dispatcher, options: Undici.Dispatcher.RequestOptions) => Promise<Undici.Dispatcher.ResponseData>
>('undici/lib/api/api-request.js');

type Connection = Pick<RunnerLaunch, 'operatorUrl' | 'operatorCa' | 'run' | 'runner' | 'attempt' | 'tokenFile'>;

/** A runner's side of the protocol. Each call is one attempt, and rejects only with a `CoordinatorError`. */
export class CoordinatorClient {
  readonly #connection: Connection;
  readonly #dispatcher: Undici.Agent;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.#dispatcher = new (agentClass())({
      connect: operatorConnector(connection.operatorCa),
      headersTimeout: ORDERS_HOLD_MS + 10_000,
      bodyTimeout: 10_000,
    });
  }

  async report(report: RunnerReport, signal?: AbortSignal): Promise<void> {
    await this.#send('POST', routes.report(this.#connection), JSON.stringify(boundedReport(report)), signal);
  }

  /** Answers at once unless `seenRevision` is current; then on the next change, or unchanged after a while. */
  async orders(seenRevision?: string, signal?: AbortSignal): Promise<Orders> {
    const answer = await this.#send('GET', routes.orders(this.#connection, seenRevision), undefined, signal);
    const orders = ordersSchema.safeParse(answer);
    if (orders.success) return orders.data;
    throw new CoordinatorError(0, 'bad-orders', `${this.#connection.operatorUrl} did not answer with orders`);
  }

  async agreeOnCommit(commit: string): Promise<string> {
    const answer = await this.#send('POST', routes.commit(this.#connection), JSON.stringify({ commit }));
    const agreed = commitSchema.safeParse(answer);
    if (agreed.success) return agreed.data.commit;
    throw new CoordinatorError(0, 'bad-commit', `${this.#connection.operatorUrl} did not answer with a commit`);
  }

  async upload(number: number, segment: Uint8Array, signal?: AbortSignal): Promise<void> {
    await this.#send('PUT', routes.segment(this.#connection, number), segment, signal);
  }

  /** Aborts calls in flight. */
  close(): Promise<void> {
    return this.#dispatcher.destroy();
  }

  async #send(method: string, path: string, body?: string | Uint8Array, signal?: AbortSignal): Promise<unknown> {
    const { operatorUrl, tokenFile, attempt = 0 } = this.#connection;
    let status: number;
    let answer: unknown;
    try {
      const headers = {
        authorization: `Bearer ${(await readFile(tokenFile, 'utf8')).trim()}`,
        [ATTEMPT_HEADER]: String(attempt),
      };
      const { origin, pathname, search } = new URL(path, operatorUrl);
      const options = { origin, path: pathname + search, method, headers, body, signal };
      const response = await requestMethod().call(this.#dispatcher, options);
      status = response.statusCode;
      answer = await response.body.json().catch(() => undefined);
    } catch (error) {
      throw new CoordinatorError(0, 'operator-unreachable', `cannot reach ${operatorUrl}: ${messageOf(error)}`);
    }
    if (status < 300) return answer;
    const refusal = refusalSchema.safeParse(answer).data ?? { code: 'refused', message: `HTTP status ${status}` };
    throw new CoordinatorError(status, refusal.code, `${operatorUrl} refused: ${refusal.message}`);
  }
}
