import type { Exchange } from '../../authoring/exchange.ts';
import { reasonToLeaveOut } from '../../authoring/plan/filter.ts';
import type { PlanOptions } from '../../authoring/plan/options.ts';
import type { Authority } from '../../authoring/recorder/authority.ts';
import { HUNG_UP, type RecorderEvent } from '../../authoring/recorder/events.ts';
import { isLoopback } from '../../authoring/recorder/target.ts';
import { clipped } from '../../common/shorten.ts';
import type { ProcessState } from '../program/process-state.ts';
import { printable } from '../terminal/text.ts';
import { bypassAdvice, replacedAuthority, trustAdvice, welcome } from './guidance.ts';

/** A bypass leaves no trace, so silence is its only sign. */
const SILENCE_MS = 30_000;
const LONGEST_URL = 200;

/** Says what is being recorded, and explains why when nothing is. */
export class Commentary {
  readonly #state: ProcessState;
  readonly #authority: Authority;
  readonly #options: PlanOptions;
  readonly #said = new Set<string>();
  /** The origins for which a request has come. */
  readonly #requested = new Set<string>();
  #suspect: string | undefined;
  /** Requests to other hosts do not rule a bypass out, since a browser makes many of its own. */
  #mayBeBypassed = true;
  #proxy = '';
  #silence: NodeJS.Timeout | undefined;

  constructor(state: ProcessState, authority: Authority, options: PlanOptions) {
    this.#state = state;
    this.#authority = authority;
    this.#options = options;
  }

  begin(proxy: string, out: string): void {
    this.#proxy = proxy;
    if (this.#authority.replaced) this.#warn(replacedAuthority(this.#authority.replaced));
    this.#state.stdout.write(welcome(proxy, printable(out), this.#authority));
    this.#silence = setTimeout(() => this.#explainSilence(), SILENCE_MS);
  }

  end(): void {
    clearTimeout(this.#silence);
    this.#state.stdout.write('\n');
    this.#explainSilence();
  }

  readonly tell = (event: RecorderEvent): void => {
    switch (event.kind) {
      case 'answered':
        this.#note(event.exchange);
        if (!event.leftOut) this.#list(event.exchange);
        break;
      case 'tunnelled':
        this.#note(event.exchange);
        if (!this.#matters(event.exchange.url)) break;
        this.#warn(`The WebSocket ${event.exchange.url.replace(/\?.*/, '')} is passed on, but not recorded.`);
        break;
      case 'unreachable':
        this.#note(event.exchange);
        if (event.leftOut === 'not HTTP' ? !this.#matters(event.exchange.url) : event.leftOut) break;
        this.#warn(`${event.exchange.method} ${event.exchange.url} got 502 and is not recorded: ${event.problem}.`);
        break;
      case 'rejected':
        this.#rejected(event.origin, event.sign);
        break;
      case 'unused':
        if (this.#matters(event.origin)) this.#suspect = event.origin;
        break;
      default:
        this.#warn(event.message);
    }
  };

  #list({ method, url, response }: Exchange): void {
    this.#mayBeBypassed = false;
    this.#state.stdout.write(`  ${response?.status} ${method} ${printable(clipped(url, LONGEST_URL))}\n`);
  }

  #note(exchange: Exchange): void {
    const url = new URL(exchange.url);
    this.#requested.add(url.origin);
    if (isLoopback(url)) this.#mayBeBypassed = false;
  }

  #matters(url: string): boolean {
    const reason = reasonToLeaveOut({ method: 'GET', url, headers: [] }, this.#options);
    return reason !== 'background' && reason !== 'excluded';
  }

  #rejected(origin: string, sign: string): void {
    // A browser that trusts the certificate also drops connections that it no longer needs.
    if (!this.#matters(origin) || (sign === HUNG_UP && this.#requested.has(origin))) return;
    const verb = sign === HUNG_UP ? 'may have rejected' : 'rejected';
    this.#warn(`A client ${verb} the recorder's certificate for ${origin} (${sign}).`);
    this.#explain(trustAdvice(this.#authority));
    if (isLoopback(new URL(origin))) this.#mayBeBypassed = false;
  }

  #explainSilence(): void {
    if (this.#mayBeBypassed && this.#suspect) this.#rejected(this.#suspect, HUNG_UP);
    if (this.#mayBeBypassed) this.#explain(bypassAdvice(this.#proxy));
  }

  #warn(message: string): void {
    this.#explain(`warning: ${printable(message)}`);
  }

  /** Says nothing twice. */
  #explain(text: string): void {
    if (!this.#said.has(text)) this.#state.stderr.write(`${text}\n`);
    this.#said.add(text);
  }
}
