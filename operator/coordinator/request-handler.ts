import type { IncomingMessage, ServerResponse } from 'node:http';
import { TLSSocket } from 'node:tls';
import * as z from 'zod';
import { messageOf } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';
import { commitSchema, runnerReportSchema } from '../../protocol/messages.ts';
import {
  ATTEMPT_HEADER,
  MAX_REPORT_BYTES,
  MAX_SEGMENT_BYTES,
  ORDERS_HOLD_MS,
  type RunnerIdentity,
} from '../../protocol/routes.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import type { Authenticator } from './authenticator.ts';
import type { CoordinatedRun } from './coordinated-run.ts';
import { serveDownload } from './downloads.ts';
import { NOT_LEADER, notFound, Refused, readBody, sendJson } from './http.ts';

export interface HandlerContext {
  store: ResultStore;
  authenticate: Authenticator;
  log: Log;
  /** Whether runners must come over TLS. */
  requiresTls?: boolean | undefined;
  findRun(id: string): Promise<CoordinatedRun>;
}

const FILES_ROUTE = /^GET \/v1\/runs\/([^/]+)\/files\/([^/]+)\/([^/]*)$/;
const RUNNER_ROUTE = /^(\w+) \/v1\/runs\/([\w.-]+)\/runners\/(\d{1,9})\/(.+)$/;
const SEGMENT_ACTION = /^PUT segments\/([1-9]\d{0,8})$/;

/** Never rejects. */
export async function handleRequest(
  context: HandlerContext,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  try {
    await route(context, request, response);
  } catch (error) {
    if (response.headersSent || response.destroyed) {
      response.destroy();
    } else if (error instanceof Refused) {
      // The next connection may reach the next leader.
      if (error.code === NOT_LEADER) response.setHeader('connection', 'close');
      sendJson(response, error.status, { code: error.code, message: error.message });
    } else {
      // Not the address, which may hold a run's key.
      context.log.error(`cannot answer a ${request.method} request: ${messageOf(error)}`);
      const cause = (error as NodeJS.ErrnoException).code ?? 'see its log';
      sendJson(response, 503, { code: 'unavailable', message: `the operator cannot serve this now (${cause})` });
    }
  }
}

async function route(context: HandlerContext, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const [path, query] = (request.url ?? '').split('?');
  const line = `${request.method} ${path}`;

  const [, filesRun, key = '', name = ''] = FILES_ROUTE.exec(line) ?? [];
  if (filesRun !== undefined) return serveDownload(context.store, { run: filesRun, key, name }, response);

  const [, method, id, index, rest] = RUNNER_ROUTE.exec(line) ?? [];
  if (id === undefined) throw notFound();
  if (context.requiresTls && !(request.socket instanceof TLSSocket)) {
    throw new Refused(403, 'tls-required', 'runners must use TLS. If it was turned on during this run, rerun the test');
  }
  const runner = Number(index);
  await checkToken(context.authenticate, request, { run: id, runner });
  const run = await context.findRun(id);
  const attempt = Number(request.headers[ATTEMPT_HEADER]) || 0;
  run.checkAttempt(runner, attempt);

  const action = `${method} ${rest}`;
  const segment = SEGMENT_ACTION.exec(action)?.[1];
  if (segment !== undefined) {
    await run.uploads.pass(async () => {
      await run.acceptSegment({ runner, number: Number(segment) }, await readBody(request, MAX_SEGMENT_BYTES));
    });
    sendJson(response, 200, {});
  } else if (action === 'POST report') {
    const report = parseReport(runnerReportSchema, await readBody(request, MAX_REPORT_BYTES));
    await run.acceptReport(runner, report, attempt);
    sendJson(response, 200, {});
  } else if (action === 'POST commit') {
    const { commit } = parseReport(commitSchema, await readBody(request, MAX_REPORT_BYTES));
    sendJson(response, 200, { commit: await run.agreeOnCommit(commit) });
  } else if (action === 'GET orders') {
    const orders = await run.nextOrders(new URLSearchParams(query).get('seen') ?? '', holdSignal(response));
    // Again, because a pod that was replaced while its request was held must not hear of the start.
    run.checkAttempt(runner, attempt);
    sendJson(response, 200, orders);
  } else {
    throw notFound();
  }
}

async function checkToken(authenticate: Authenticator, request: IncomingMessage, who: RunnerIdentity): Promise<void> {
  const token = /^Bearer (\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  if (token === undefined || !(await authenticate(token, who))) {
    throw new Refused(401, 'unauthenticated', `the token is not that of runner ${who.runner} of this run`);
  }
}

function parseReport<Report>(schema: z.ZodType<Report>, body: Buffer): Report {
  try {
    return schema.parse(JSON.parse(body.toString()));
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new Refused(400, 'report-invalid', `the report cannot be read: ${cause}`);
  }
}

/** Aborts when a request has been held long enough, or its sender has gone. */
function holdSignal(response: ServerResponse): AbortSignal {
  const hold = new AbortController();
  const timer = setTimeout(() => hold.abort(), ORDERS_HOLD_MS).unref();
  response.once('close', () => {
    clearTimeout(timer);
    hold.abort();
  });
  return hold.signal;
}
