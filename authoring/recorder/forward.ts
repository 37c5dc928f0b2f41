import http, { type ClientRequest, type IncomingMessage, type ServerResponse } from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import { readableEncodings } from '../plan/request/headers.ts';
import { endToEnd, pairsOf } from './headers.ts';
import type { Recording } from './recording.ts';
import { badGatewayText, dialOptions, problemOf, type Target, urlOf } from './target.ts';

export const MAX_HEADER_BYTES = 256 * 1024;
/** Marks the recorder's own answers. */
const OWN_HEADER = 'x-kubemeter-recorder';

export interface Route {
  target: Target;
  recording: Recording;
  insecure: boolean;
}

const agents = new WeakMap<Socket, Map<string, http.Agent>>();

/** Each client connection has its own connections onward, since NTLM and its like sign in a connection. */
function agentFor(client: Socket, { protocol }: URL): http.Agent {
  const own = agents.get(client) ?? new Map<string, http.Agent>();
  agents.set(client, own);
  const known = own.get(protocol);
  if (known) return known;
  const agent = new (protocol === 'https:' ? https : http).Agent({ keepAlive: true });
  client.once('close', () => agent.destroy());
  own.set(protocol, agent);
  return agent;
}

export function answerItself(response: ServerResponse, status: number, text: string): void {
  const headers = { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' };
  response.writeHead(status, http.STATUS_CODES[status], { ...headers, [OWN_HEADER]: '1' }).end(text);
}

/** Streams a request to its target and the response back, with the recording looking on. */
export function forward(request: IncomingMessage, response: ServerResponse, route: Route): void {
  const { target, recording, insecure } = route;
  const dial = dialOptions(target, insecure);
  const take = recording.begin(request, urlOf(target));
  let onward: ClientRequest | undefined;

  const fail = (error: unknown): void => {
    if (response.destroyed || response.headersSent) return;
    if (onward?.reusedSocket && (error as NodeJS.ErrnoException).code === 'ECONNRESET') {
      // The server closed an idle connection. Seeing the same, the client tries again as it would without a proxy.
      take.discard();
      response.destroy();
      return;
    }
    const problem = problemOf(error, onward?.socket, dial);
    take.failed(problem);
    request.resume();
    answerItself(response, 502, badGatewayText(target, problem));
  };

  try {
    onward = (target.origin.protocol === 'https:' ? https : http).request({
      ...dial,
      method: request.method,
      path: target.path,
      agent: agentFor(request.socket, target.origin),
      maxHeaderSize: MAX_HEADER_BYTES,
    });
    onward.on('error', fail).on('response', (answer) => {
      try {
        relay(answer, response);
      } catch (error) {
        answer.destroy();
        return fail(error);
      }
      if (answer.headers[OWN_HEADER]) take.discard();
      else take.answered(answer);
    });
    copyHeaders(request, onward);
    request.pipe(onward);
  } catch (error) {
    onward?.destroy();
    fail(error);
  }
  response.on('close', () => {
    take.end();
    if (!response.writableFinished) onward?.destroy();
  });
}

function copyHeaders(request: IncomingMessage, onward: ClientRequest): void {
  if (request.headers.host !== undefined) onward.removeHeader('host');
  for (const [name, value] of endToEnd(request.rawHeaders)) {
    const key = name.toLowerCase();
    // The client has been told to go on already.
    if (key === 'expect') continue;
    // The server then answers as it will answer the plan, in an encoding that values can be extracted from.
    onward.appendHeader(name, key === 'accept-encoding' ? readableEncodings(value) : value);
  }
  const { 'transfer-encoding': framing, 'content-length': length } = request.headers;
  if (framing !== undefined) onward.setHeader('Transfer-Encoding', framing);
  // Or Node would add one of them.
  else if (length === undefined) for (const name of ['content-length', 'transfer-encoding']) onward.removeHeader(name);
}

function relay(answer: IncomingMessage, response: ServerResponse): void {
  // Node re-encodes a Content-Disposition that comes after the Content-Length.
  const rank = ([name]: readonly [string, string]): number => Number(name.toLowerCase() === 'content-length');
  const headers = endToEnd(answer.rawHeaders).sort((a, b) => rank(a) - rank(b));
  response.sendDate = false;
  response.writeHead(answer.statusCode ?? 502, answer.statusMessage, headers.flat());
  // Sends the head at once. `flushHeaders` would too, but as UTF-8.
  response.write(Buffer.alloc(0));
  answer.on('end', () => response.addTrailers(pairsOf(answer.rawTrailers) as [string, string][]));
  answer.on('error', () => response.destroy()).pipe(response);
}
