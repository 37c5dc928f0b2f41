import { createServer, type IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { InputError, messageOf } from '../../common/errors.ts';
import { listenOn } from '../../common/listen.ts';
import type { Authority } from './authority.ts';
import type { Tell } from './events.ts';
import { answerItself, forward, MAX_HEADER_BYTES, type Route } from './forward.ts';
import { headBytes, pairsOf } from './headers.ts';
import type { Recording } from './recording.ts';
import { targetOf } from './target.ts';
import { openTunnel } from './tunnel.ts';
import { passWebSocket } from './websocket.ts';

const HOST = '127.0.0.1';
const NOT_A_SITE =
  "This is the proxy of kubemeter record. Set it as your client's proxy, then open the site to record.\n";

export interface ProxyOptions {
  port: number;
  /** Whether any certificate of a target is accepted. */
  insecure: boolean;
  authority: Authority;
  recording: Recording;
  tell: Tell;
}

export interface RunningProxy {
  url: string;
  close(): void;
}

/** Requests go onward with only their path. So one that comes back here is answered, and cannot go round. */
export async function startProxy({ port, insecure, authority, recording, tell }: ProxyOptions): Promise<RunningProxy> {
  const connections = new Set<Duplex>();
  const tunnelOrigins = new WeakMap<Duplex, string>();
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES, requestTimeout: 0, keepAliveTimeout: 0 });

  const routeOf = ({ url = '', socket }: IncomingMessage): Route | undefined => {
    const target = targetOf(url, tunnelOrigins.get(socket));
    return target && { target, recording, insecure };
  };
  const serve = (connection: Duplex, origin?: string): void => {
    if (origin !== undefined) tunnelOrigins.set(connection, origin);
    server.emit('connection', connection);
    connection.resume();
  };

  server.on('connection', (connection: Duplex) => {
    if (connections.has(connection)) return;
    connections.add(connection);
    connection.on('error', () => connection.destroy()).on('close', () => connections.delete(connection));
  });
  server.on('request', (request, response) => {
    const route = routeOf(request);
    if (route) forward(request, response, route);
    else answerItself(response, 400, NOT_A_SITE);
  });
  server.on('connect', ({ url = '' }, client, head) => {
    client.unshift(head);
    openTunnel(client, url, { authority, tell, serve });
  });
  server.on('upgrade', (request, client, head) => {
    client.unshift(head);
    const route = routeOf(request);
    if (route && /websocket/i.test(request.headers.upgrade ?? '')) return passWebSocket(request, client, route);
    // Any other offer, such as h2c, is declined: the request is read again without it.
    const headers = pairsOf(request.rawHeaders).filter(([name]) => name.toLowerCase() !== 'upgrade');
    client.unshift(headBytes(`${request.method} ${request.url} HTTP/${request.httpVersion}`, headers));
    serve(client);
  });
  server.on('clientError', (error: NodeJS.ErrnoException, client) => {
    if (error.code?.startsWith('HPE_') && error.code !== 'HPE_INVALID_EOF_STATE') {
      const remedy = 'The recorder takes HTTP/1.1, and its own address starts with http://';
      tell({ kind: 'warning', message: `A request could not be read (${error.message}). ${remedy}.` });
      if (client.writable) client.write('HTTP/1.1 400 Bad Request\r\nConnection: close\r\n\r\n');
    }
    client.destroy();
  });

  const chosen = await listenOn(server, port, HOST).catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw new InputError('cannot-listen', `Cannot listen on port ${port}: ${reason}. Choose another with --port.`);
  });
  return {
    url: `http://${HOST}:${chosen}`,
    close() {
      server.close();
      for (const connection of connections) connection.destroy();
    },
  };
}
