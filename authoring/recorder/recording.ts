import type { IncomingMessage } from 'node:http';
import { messageOf } from '../../common/errors.ts';
import { type Exchange, headerValues } from '../exchange.ts';
import { reasonToLeaveOut } from '../plan/filter.ts';
import type { PlanOptions } from '../plan/options.ts';
import { type Allowance, BodyCopy, decode, MIB } from './bodies.ts';
import type { Tell } from './events.ts';
import { pairsOf } from './headers.ts';

/** One exchange while it passes through the proxy. */
export interface Take {
  answered(response: IncomingMessage): void;
  tunnelled(): void;
  failed(problem: string): void;
  discard(): void;
  /** Keeps what has passed so far. */
  end(): void;
}

/** What has passed through the proxy. Only the requests that the plan will hold keep their bodies. */
export class Recording {
  /** The name for the requests from now on. */
  transaction: string | undefined;
  readonly #options: PlanOptions;
  readonly #tell: Tell;
  readonly #exchanges = new Set<Exchange>();
  readonly #open = new Set<Take>();
  readonly #uploads: Allowance = { each: 64 * MIB, left: 256 * MIB };
  readonly #answers: Allowance = { each: 8 * MIB, left: 256 * MIB };

  constructor(options: PlanOptions, tell: Tell) {
    this.#options = options;
    this.#tell = tell;
  }

  begin(request: IncomingMessage, url: string): Take {
    const exchange: Exchange = {
      startedAt: Date.now(),
      elapsedMs: 0,
      method: request.method ?? 'GET',
      url,
      headers: pairsOf(request.rawHeaders),
      transaction: this.transaction,
    };
    const leftOut = (): ReturnType<typeof reasonToLeaveOut> => reasonToLeaveOut(exchange, this.#options);
    const sent = new BodyCopy(this.#uploads);
    const received = new BodyCopy(this.#answers);
    let response: IncomingMessage | undefined;
    if (!leftOut()) request.on('data', (chunk: Buffer) => sent.add(chunk));

    const take: Take = {
      answered: (given) => {
        response = given;
        exchange.response = { status: given.statusCode ?? 0, headers: pairsOf(given.rawHeaders) };
        if (!leftOut()) given.on('data', (chunk: Buffer) => received.add(chunk));
        this.#tell({ kind: 'answered', exchange, leftOut: leftOut() });
      },
      tunnelled: () => {
        take.end();
        this.#tell({ kind: 'tunnelled', exchange });
      },
      failed: (problem) => {
        take.discard();
        this.#tell({ kind: 'unreachable', exchange, leftOut: leftOut(), problem });
      },
      discard: () => {
        this.#open.delete(take);
        this.#exchanges.delete(exchange);
        sent.release();
        received.release();
      },
      end: () => {
        if (!this.#open.delete(take)) return;
        exchange.elapsedMs = Date.now() - exchange.startedAt;
        if (leftOut()) return;
        if (!request.complete) {
          take.discard();
          this.#warn(exchange, 'is not recorded, as its body was not sent to the end');
          return;
        }
        if (!response?.complete) this.#warn(exchange, 'is recorded, but its response did not end. A run waits for it');
        this.#keepBodies(exchange, sent, received);
      },
    };
    this.#exchanges.add(exchange);
    this.#open.add(take);
    return take;
  }

  /** Requests that are still under way count too. */
  end(): Exchange[] {
    for (const take of this.#open) take.end();
    return [...this.#exchanges];
  }

  #keepBodies(exchange: Exchange, sent: BodyCopy, received: BodyCopy): void {
    const body = sent.take();
    if (body === undefined) this.#warn(exchange, 'is recorded without its body, which is too large. Add it as a file');
    else if (body.length > 0) exchange.body = body;
    const { response } = exchange;
    if (response === undefined) return;
    const encoding = headerValues(response.headers, 'content-encoding').join();
    try {
      response.body = received.take((bytes, most) => decode(bytes, encoding, most));
      if (response.body === undefined) throw new Error('it is too large');
    } catch (error) {
      this.#warn(exchange, `is recorded, but no value will be extracted from its response: ${messageOf(error)}`);
    }
  }

  #warn({ method, url }: Exchange, words: string): void {
    this.#tell({ kind: 'warning', message: `${method} ${url} ${words}.` });
  }
}
