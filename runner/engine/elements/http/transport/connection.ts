import { Socket } from 'node:net';
import { now } from '../../../clock.ts';
import type { Request } from '../request/request.ts';
import { HttpFailure } from '../response/failure.ts';
import type { HttpResult } from '../response/http-result.ts';
import type { ProxyLogin } from '../route/proxy-login.ts';
import type { HttpSettings } from '../settings.ts';
import { Dialer } from './dialer.ts';
import { Exchange } from './exchange.ts';
import { ABORTED, exchangeFailure, noResponse, READ_TIMED_OUT } from './network-failures.ts';
import { ResponseParser } from './response-parser.ts';
import type { Route } from './route.ts';
import { writeRequest } from './write-request.ts';

const IDEMPOTENT_METHODS = new Set(['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS', 'TRACE']);
const RETRIED_FAILURES = new Set(['org.apache.http.NoHttpResponseException', 'java.net.SocketException']);
const ANNOUNCED_SECONDS = /timeout=(\d+)/i;

/** All sockets without TLS read into this, since each read is dealt with before the next. */
const READ_BUFFER = Buffer.allocUnsafeSlow(256 * 1024);

/** One user's connection to one origin, opened again whenever it has been closed. It carries one exchange at a time. */
export class Connection {
  readonly #dialer: Dialer;
  readonly #settings: HttpSettings;
  #route: Route;
  /** The last response's `Keep-Alive` header, which says how long the server keeps an idle connection. */
  #keepAlive: string | undefined;
  #idleSince = 0;
  #closedByServer = false;
  #retriesLeft = 0;
  #socket: Socket | undefined;
  #expires = Number.POSITIVE_INFINITY;
  #exchange: Exchange | undefined;
  /** There from when the request is written. */
  #parser: ResponseParser | undefined;
  #received = 0;

  constructor(route: Route, settings: HttpSettings) {
    this.#dialer = new Dialer(route, { buffer: READ_BUFFER, callback: (count) => this.#onRead(READ_BUFFER, count) });
    this.#route = route;
    this.#settings = settings;
  }

  get proxyLogin(): ProxyLogin | undefined {
    return this.#dialer.proxyLogin;
  }

  get busy(): boolean {
    return this.#exchange !== undefined;
  }

  /** Never rejects: a failure is a failed sample. */
  send(request: Request, cookies: string, bytesWanted: number, route: Route): Promise<HttpResult> {
    return new Promise((resolve) => {
      const { validationAge, retries } = this.#settings;
      const exchange = new Exchange(request, cookies, bytesWanted, resolve);
      const time = now();
      const idle = time - this.#idleSince;
      if (time >= this.#expires || idle >= this.#idleLimit()) this.close();
      exchange.begin(time);
      this.#exchange = exchange;
      this.#route = route;
      this.#retriesLeft = retries;
      // JMeter sends on a connection that it has not looked at, and so gets no answer.
      if (this.#closedByServer && idle < validationAge) this.#onBroken(noResponse(request.address.origin));
      else if (this.#socket === undefined) void this.#open(exchange);
      else this.#write(this.#socket, exchange);
    });
  }

  /** An exchange that is under way fails with `reason`. */
  close(reason = ABORTED): void {
    this.#release()?.fail(reason);
    this.#dialer.cancel();
    this.#hangUp();
  }

  #idleLimit(): number {
    if (this.#keepAlive === undefined) return this.#settings.idleLimit;
    return Number(ANNOUNCED_SECONDS.exec(this.#keepAlive)?.[1] ?? Number.POSITIVE_INFINITY) * 1000;
  }

  #release(): Exchange | undefined {
    const exchange = this.#exchange;
    this.#exchange = undefined;
    this.#parser = undefined;
    return exchange;
  }

  #hangUp(): void {
    this.#socket?.destroy();
    this.#socket = undefined;
    this.#parser = undefined;
    this.#closedByServer = false;
    this.#expires = Number.POSITIVE_INFINITY;
  }

  async #open(exchange: Exchange): Promise<void> {
    this.#closedByServer = false;
    const opened = await this.#dialer.dial(exchange.request, this.#route);
    if (this.#exchange !== exchange) {
      if (opened instanceof Socket) opened.destroy();
      return;
    }
    exchange.onDialled();
    if (opened instanceof Socket) {
      this.#adopt(opened);
      if (opened.readable) this.#write(opened, exchange);
      else this.#onEnd();
    } else if (opened instanceof HttpFailure) this.close(opened);
    else this.#release()?.onRefusal(opened);
  }

  #adopt(socket: Socket): void {
    this.#socket = socket;
    this.#expires = now() + this.#settings.connectionLifetime;
    if ('encrypted' in socket) {
      socket.on('data', (bytes: Buffer) => {
        if (this.#socket === socket) this.#onRead(bytes, bytes.length);
      });
    }
    const onEnd = (): void => {
      if (this.#socket === socket) this.#onEnd();
    };
    socket.on('end', onEnd).on('close', onEnd);
    socket.on('error', (error) => {
      if (this.#socket === socket) this.#onBroken(exchangeFailure(error));
    });
    socket.on('timeout', () => {
      if (this.#socket === socket && this.busy) this.close(READ_TIMED_OUT);
    });
  }

  #write(socket: Socket, exchange: Exchange): void {
    const { request, head } = exchange;
    const { responseTimeout } = request.options;
    this.#parser = new ResponseParser(exchange, request.method !== 'HEAD');
    this.#received = 0;
    if ((socket.timeout ?? 0) !== responseTimeout) socket.setTimeout(responseTimeout);
    writeRequest(socket, head, request.body);
  }

  #onRead(bytes: Buffer, count: number): boolean {
    const exchange = this.#exchange;
    const parser = this.#parser;
    if (exchange === undefined || parser === undefined) {
      // Nothing was asked, so nothing that follows can be trusted.
      this.#hangUp();
      return true;
    }
    const time = now();
    const hadHead = parser.hasHead;
    this.#received += count;
    const outcome = parser.read(bytes, count);
    if (!hadHead && parser.hasHead) exchange.result.latency = time - exchange.result.startTime;
    if (outcome === true) this.#complete(exchange, time, parser.reusable);
    else if (outcome !== false) this.close(outcome);
    return true;
  }

  #complete(exchange: Exchange, time: number, reusable: boolean): void {
    this.#release();
    this.#idleSince = time;
    this.#keepAlive = exchange.result.headers.last('keep-alive');
    // A server may answer before it has read the whole request.
    if (!reusable || exchange.request.closesConnection || this.#socket?.writableNeedDrain) this.#hangUp();
    exchange.complete(time, this.#received);
  }

  #onEnd(): void {
    const exchange = this.#exchange;
    if (exchange === undefined) {
      const expires = this.#expires;
      this.#hangUp();
      this.#expires = expires;
      this.#closedByServer = this.#keepAlive === undefined;
      return;
    }
    const failure = this.#parser?.hasHead ? this.#parser.failureAtClose() : noResponse(exchange.request.address.origin);
    if (failure === undefined) this.#complete(exchange, now(), false);
    else this.#onBroken(failure);
  }

  /** A request may be repeated if no response has begun. */
  #onBroken(reason: HttpFailure): void {
    const exchange = this.#exchange;
    const repeatable = this.#settings.retriesAnyMethod || IDEMPOTENT_METHODS.has(exchange?.request.method ?? '');
    const unanswered = !this.#parser?.hasHead && RETRIED_FAILURES.has(reason.exception);
    if (exchange !== undefined && repeatable && unanswered && this.#retriesLeft-- > 0) {
      this.#hangUp();
      void this.#open(exchange);
    } else this.close(reason);
  }
}
