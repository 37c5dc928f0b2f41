import type { IncomingMessage } from 'node:http';
import http from 'node:http';
import https from 'node:https';
import { json, text } from 'node:stream/consumers';
import { KubeConfig } from '@kubernetes/client-node';
import { InputError } from '../../common/errors.ts';

const CALL_TIMEOUT_MS = 15_000;

/** The API server answered with an error. The message is the server's own. */
export class ApiError extends Error {
  readonly status: number;
  /** Such as `AlreadyExists`. */
  readonly reason: string | undefined;

  constructor(status: number, message: string, reason?: string) {
    super(message);
    this.status = status;
    this.reason = reason;
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && statuses.includes(error.status);
}

/** The server is down, overloaded or out of reach, and so has said neither yes nor no. */
export function isOutage(error: unknown): boolean {
  return !(error instanceof ApiError) || error.status === 429 || error.status >= 500;
}

export interface ApiRequest {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  query?: Record<string, string | undefined>;
  headers?: Record<string, string>;
  body?: unknown;
}

/**
 * Plain JSON over kept-alive connections. The client library supplies only the credentials: its generated calls have
 * no deadline, open a connection each, and drop the fields of a pod template that they do not know.
 */
export class Connection {
  readonly #config: KubeConfig;
  readonly server: string;
  /** Throws to hold back any request but a GET. */
  beforeChange: (() => void) | undefined;
  readonly #agent = new https.Agent({ keepAlive: true });

  constructor(config: KubeConfig) {
    const server = config.getCurrentCluster()?.server;
    if (server === undefined) {
      throw new InputError('no-cluster', 'no cluster to connect to: run in a pod, or set KUBECONFIG');
    }
    this.#config = config;
    this.server = server.replace(/\/$/, '');
  }

  /** From KUBECONFIG, ~/.kube/config or the pod's ServiceAccount. */
  static fromEnvironment(): Connection {
    const config = new KubeConfig();
    config.loadFromDefault();
    return new Connection(config);
  }

  async call<Answer>(request: ApiRequest): Promise<Answer> {
    const deadline = AbortSignal.timeout(CALL_TIMEOUT_MS);
    try {
      return (await json(await this.open(request, deadline))) as Answer;
    } catch (error) {
      throw deadline.aborted ? this.noteSilence(CALL_TIMEOUT_MS) : error;
    }
  }

  /** Drops the idle connections: what silenced one has probably silenced all, and each would cost a call its deadline. */
  noteSilence(waitedMs: number): Error {
    for (const socket of Object.values(this.#agent.freeSockets).flat()) socket?.destroy();
    return new Error(`${this.server} did not answer within ${Math.round(waitedMs / 1000)} seconds`);
  }

  /** Resolves once the headers of a successful answer are in. */
  async open(
    { method = 'GET', path, query, headers, body }: ApiRequest,
    signal: AbortSignal,
  ): Promise<IncomingMessage> {
    const url = new URL(this.server + path);
    for (const [name, value] of Object.entries(query ?? {})) {
      if (value !== undefined) url.searchParams.set(name, value);
    }
    const payload = Buffer.from(body === undefined ? '' : JSON.stringify(body));
    const options: https.RequestOptions = {
      method,
      signal,
      headers: {
        accept: 'application/json',
        'content-type': 'application/json',
        'content-length': payload.length,
        'user-agent': 'kubemeter',
        ...headers,
      },
    };
    await this.#config.applyToHTTPSOptions(options);
    if (method !== 'GET') this.beforeChange?.();
    const secure = url.protocol === 'https:';
    if (secure && !this.#config.getCurrentCluster()?.proxyUrl) options.agent = this.#agent;
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      (secure ? https : http).request(url, options, resolve).on('error', reject).end(payload);
    });
    const status = response.statusCode ?? 0;
    if (status >= 300) throw refusal(status, await text(response));
    return response;
  }

  close(): void {
    this.#agent.destroy();
  }
}

function refusal(status: number, body: string): ApiError {
  try {
    const { message = body, reason } = JSON.parse(body) as { message?: string; reason?: string };
    return new ApiError(status, message, reason);
  } catch {
    return new ApiError(status, body.trim());
  }
}
