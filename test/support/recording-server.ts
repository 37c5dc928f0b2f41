// An HTTP server on bare sockets, so that tests see each byte of a request and choose each byte of a response.
import { createServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { listenOnLoopback } from '../../common/listen.ts';

/** A whole response. `headers` are lines. */
export function response({ status = '200 OK', headers = [], body = 'ok' } = {}) {
  const head = [`HTTP/1.1 ${status}`, ...headers, `Content-Length: ${Buffer.byteLength(body)}`, '', ''].join('\r\n');
  return Buffer.concat([Buffer.from(head, 'latin1'), Buffer.from(body)]);
}

/** The first request in `text`, once all of it has come. Bytes are Latin-1 characters throughout. */
function firstRequest(text) {
  const headEnd = text.indexOf('\r\n\r\n');
  if (headEnd < 0) return undefined;
  const [line, ...headers] = text.slice(0, headEnd).split('\r\n');
  const header = (name) => headers.find((row) => row.toLowerCase().startsWith(`${name}:`))?.replace(/^.*?: ?/, '');
  const size = headEnd + 4 + Number(header('content-length') ?? 0);
  if (text.length < size) return undefined;
  const [method, target] = line.split(' ');
  return { method, target, headers, header, body: text.slice(headEnd + 4, size), text: text.slice(0, size) };
}

/** `answer(request, socket)` gives the bytes to send, or nothing when it sees to the socket itself. */
export async function startRecordingServer(answer = () => response(), { tls } = {}) {
  const requests = [];
  const open = new Set();
  let connections = 0;
  const serve = (socket) => {
    const connection = ++connections;
    let unread = '';
    open.add(socket);
    socket.on('close', () => open.delete(socket)).on('error', () => {});
    socket.on('data', (chunk) => {
      unread += chunk.toString('latin1');
      const request = firstRequest(unread);
      if (request === undefined) return;
      unread = unread.slice(request.text.length);
      requests.push({ ...request, connection });
      const bytes = answer(request, socket);
      if (bytes !== undefined) socket[request.header('connection') === 'close' ? 'end' : 'write'](bytes);
    });
  };
  const server = tls ? createTlsServer(tls, serve) : createServer(serve);
  const port = await listenOnLoopback(server);
  const close = () => {
    for (const socket of open) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  };
  return { port, requests, open, close };
}
