import type { IncomingMessage } from 'node:http';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { connect as connectSecurely } from 'node:tls';
import type { Route } from './forward.ts';
import { endToEnd, headBytes } from './headers.ts';
import { badGatewayText, dialOptions, problemOf, urlOf } from './target.ts';

/** Joins the client to the target, and leaves the handshake and the frames to them. */
export function passWebSocket(request: IncomingMessage, client: Duplex, { target, recording, insecure }: Route): void {
  const dial = dialOptions(target, insecure);
  const take = recording.begin(request, urlOf(target));
  const isSecure = target.origin.protocol === 'https:';
  const server = isSecure ? connectSecurely(dial) : connect(dial);
  let isJoined = false;
  server.once(isSecure ? 'secureConnect' : 'connect', () => {
    isJoined = true;
    take.tunnelled();
    const upgrade = [
      ['Connection', 'Upgrade'],
      ['Upgrade', 'websocket'],
    ] as const;
    server.write(headBytes(`${request.method} ${target.path} HTTP/1.1`, [...endToEnd(request.rawHeaders), ...upgrade]));
    client.pipe(server).pipe(client);
  });
  server.on('error', (error) => {
    if (isJoined) return void client.destroy();
    const problem = problemOf(error, server, dial);
    take.failed(problem);
    client.resume().write(headBytes('HTTP/1.1 502 Bad Gateway', [['Connection', 'close']]));
    client.end(badGatewayText(target, problem));
  });
  client.on('close', () => server.destroy());
}
