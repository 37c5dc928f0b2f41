// CONNECT, which asks a proxy for a line to an HTTPS server.
import type { Socket } from 'node:net';
import type { Header } from '../request/header.ts';
import { type Request, USER_AGENT } from '../request/request.ts';
import { type HttpFailure, protocolFailure } from '../response/failure.ts';
import { ResponseHeaders } from '../response/response-headers.ts';
import type { ProxyLogin } from '../route/proxy-login.ts';
import { ABORTED, noResponse, READ_TIMED_OUT, socketFailure } from './network-failures.ts';

/** Of a longer error page, the rest is not waited for. */
const MAX_REPLY_BYTES = 1024 * 1024;

interface ProxyReply {
  readonly headers: ResponseHeaders;
  readonly body: Buffer;
  readonly size: number;
  /** Whether the connection can take another request. */
  readonly reusable: boolean;
}

/** A reply that opened no tunnel, which JMeter takes for the sample's response. */
export interface Refusal extends ProxyReply {
  readonly sentHeaders: readonly Header[];
  readonly sentBytes: number;
}

/** Undefined until all of it has come. */
function parseReply(bytes: Buffer): ProxyReply | HttpFailure | undefined {
  const isFull = bytes.length > MAX_REPLY_BYTES;
  const headEnd = bytes.indexOf('\r\n\r\n');
  if (headEnd < 0) return isFull ? protocolFailure() : undefined;
  const headers = ResponseHeaders.parse(bytes.toString('latin1', 0, headEnd + 4));
  if (headers === undefined || headers.status < 200) return protocolFailure();
  const body = bytes.subarray(headEnd + 4);
  const length = Number(headers.last('content-length'));
  if (headers.status >= 300 && body.length < length && !isFull) return undefined;
  const closes = headers.isHttp10 || /close/i.test(`${headers.last('connection')} ${headers.last('proxy-connection')}`);
  return { headers, body, size: bytes.length, reusable: body.length === length && !closes };
}

function ask(socket: Socket, head: string, { address, options }: Request): Promise<ProxyReply | HttpFailure> {
  return new Promise((resolve) => {
    let received = Buffer.alloc(0);
    const settle = (outcome: ProxyReply | HttpFailure | undefined): void => {
      if (outcome === undefined) return;
      for (const [event, listener] of Object.entries(listeners)) socket.off(event, listener);
      socket.setTimeout(0);
      resolve(outcome);
    };
    const listeners = {
      data(chunk: Buffer): void {
        received = Buffer.concat([received, chunk]);
        settle(parseReply(received));
      },
      timeout: (): void => settle(READ_TIMED_OUT),
      error: (error: Error): void => settle(socketFailure(error)),
      end: (): void => settle(noResponse(address.origin)),
      close: (): void => settle(ABORTED),
    };
    for (const [event, listener] of Object.entries(listeners)) socket.on(event, listener);
    socket.setTimeout(options.responseTimeout).write(head, 'latin1');
  });
}

/** Undefined once the tunnel is open. */
export async function requestTunnel(
  socket: Socket,
  request: Request,
  login: ProxyLogin | undefined,
): Promise<Refusal | HttpFailure | undefined> {
  const { host, port, hostHeader } = request.address.origin;
  const target = `${host.includes(':') ? `[${host}]` : host}:${port}`;
  const agent = request.options.sendsUserAgent ? USER_AGENT : [];
  const sentHeaders = [hostHeader, agent, login?.header({ method: 'CONNECT', target }) ?? []].flat();
  const head = `CONNECT ${target} HTTP/1.1\r\n${sentHeaders.map(({ line }) => line).join('')}\r\n`;
  const reply = await ask(socket, head, request);
  if (!('headers' in reply)) return reply;
  return reply.headers.status < 300 ? undefined : { ...reply, sentHeaders, sentBytes: head.length };
}
