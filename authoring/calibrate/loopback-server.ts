import { createServer } from 'node:net';
import { listenOnLoopback } from '../../common/listen.ts';

const HEAD_END = '\r\n\r\n';
const ANSWER = Buffer.from(`HTTP/1.1 200 OK\r\nContent-Type: text/plain\r\nContent-Length: 2${HEAD_END}ok`);

export interface LoopbackServer {
  port: number;
  requests(): number;
}

/** Answers requests that have no body. It parses nothing, so that it outpaces the runner. It ends with its process. */
export async function startLoopbackServer(): Promise<LoopbackServer> {
  let requests = 0;
  const server = createServer({ noDelay: true }, (socket) => {
    let unread = '';
    socket.on('error', () => socket.destroy());
    socket.on('data', (chunk) => {
      unread += chunk.toString('latin1');
      for (let end = unread.indexOf(HEAD_END); end >= 0; end = unread.indexOf(HEAD_END)) {
        unread = unread.slice(end + HEAD_END.length);
        requests++;
        socket.write(ANSWER);
      }
    });
  });
  return { port: await listenOnLoopback(server), requests: () => requests };
}
