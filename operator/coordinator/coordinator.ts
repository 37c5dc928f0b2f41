import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createTlsServer, type Server as TlsServer } from 'node:https';
import { listenOn } from '../../common/listen.ts';
import type { Log } from '../../common/log.ts';
import { readRunResult } from '../../results/stored-run/run-files.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import type { Authenticator } from './authenticator.ts';
import { CoordinatedRun, type RunChange, type RunDefinition } from './coordinated-run.ts';
import { Refused, runIsOver } from './http.ts';
import { handleRequest } from './request-handler.ts';
import { StoreWatch } from './store-watch.ts';

export interface CoordinatorOptions {
  store: ResultStore;
  authenticate: Authenticator;
  log: Log;
  /** Leaves only downloads to plain HTTP. */
  requiresTls?: boolean | undefined;
  onChange?: (run: string, change: RunChange) => void;
}

type KeyPair = { key: string; cert: string };

/** Longer than the pause between two segments, so that a runner keeps its connection. */
const KEEP_ALIVE_MS = 60_000;

/** The server that runners dial, and the runs that it serves. It does not care whether runners are pods or processes. */
export class Coordinator {
  readonly #options: CoordinatorOptions;
  readonly #handle: RequestListener;
  readonly #server: Server;
  #tlsServer: TlsServer | undefined;
  readonly #runs = new Map<string, Promise<CoordinatedRun>>();
  readonly #watches = new Map<string, StoreWatch>();

  constructor(options: CoordinatorOptions) {
    this.#options = options;
    const context = { ...options, findRun: (id: string) => this.#find(id) };
    this.#handle = (request, response): void => void handleRequest(context, request, response);
    this.#server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, this.#handle);
  }

  /** Gives the port. */
  async listen(port: number, host?: string): Promise<number> {
    return listenOn(this.#server, port, host);
  }

  /** Serves the same routes on a second port, and gives it. */
  async listenWithTls({ key, cert }: KeyPair, port: number, host?: string): Promise<number> {
    this.#tlsServer = createTlsServer({ key, cert, keepAliveTimeout: KEEP_ALIVE_MS }, this.#handle);
    return listenOn(this.#tlsServer, port, host);
  }

  /** For new connections. Those that are open stay so. */
  useCertificate({ key, cert }: KeyPair): void {
    this.#tlsServer?.setSecureContext({ key, cert });
  }

  /** Drops all connections. Runs stay as they are in the store, for the next coordinator. */
  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    this.#tlsServer?.close().closeAllConnections();
    await closed;
    await Promise.all([...this.#runs.keys()].map((id) => this.#settle(id)));
  }

  /** Cheap for a run that is open already, which only takes the definition's orders. */
  async open(definition: RunDefinition): Promise<CoordinatedRun> {
    const { id, startAt, stop } = definition;
    let opening = this.#runs.get(id);
    if (!opening) {
      opening = CoordinatedRun.open(this.storeWatch(id), definition, (change) => this.#options.onChange?.(id, change));
      this.#runs.set(id, opening);
      opening.catch(() => this.#runs.delete(id));
    }
    const run = await opening;
    if (stop !== undefined) run.stop(stop);
    if (startAt !== undefined) run.start(startAt);
    return run;
  }

  /** How the store serves a run. It outlasts attempts to open the run that fail. */
  storeWatch(id: string): StoreWatch {
    const watch = this.#watches.get(id) ?? new StoreWatch(this.#options.store, id, this.#options.log);
    this.#watches.set(id, watch);
    return watch;
  }

  /** No effect on a run that is not open: it gets them with its definition. */
  setLiveProperties(id: string, values: Record<string, string>): void {
    this.#runs.get(id)?.then(
      (run) => run.setLiveProperties(values),
      () => {},
    );
  }

  /** Drops an ended run from memory. Its link keeps working. */
  release(id: string): void {
    this.#runs.delete(id);
    this.#watches.delete(id);
  }

  /** Turns the run's runners away and deletes its files. */
  async remove(id: string): Promise<void> {
    await this.#settle(id);
    await this.#options.store.remove(id).finally(() => this.release(id));
  }

  async #settle(id: string): Promise<void> {
    const run = await this.#runs.get(id)?.catch(() => undefined);
    await run?.settle();
  }

  async #find(id: string): Promise<CoordinatedRun> {
    const run = this.#runs.get(id);
    if (run) return run;
    if (await readRunResult(this.#options.store, id)) throw runIsOver();
    throw new Refused(503, 'run-unknown', 'the operator does not know this run, or not yet');
  }
}
