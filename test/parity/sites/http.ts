// What the server answers in the cases that are compared with JMeter.
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { response } from '../../support/recording-server.ts';

const TEXT = 'squeeze me '.repeat(20);
const packed = (encoding, body) =>
  response({ headers: [`Content-Encoding: ${encoding}`, 'Content-Type: text/plain'], body });

/** Takes longer in all than the response timeout of its case, but never between two bytes. */
async function drip(socket) {
  socket.write('HTTP/1.1 200 OK\r\nContent-Length: 25\r\n\r\n');
  for (let count = 0; count < 25; count++) socket.write(await sleep(100, 'a'));
}

const PAGES = {
  '/gzip': () => packed('gzip', gzipSync(TEXT)),
  '/deflate': () => packed('deflate', deflateSync(TEXT)),
  '/raw-deflate': () => packed('deflate', deflateRawSync(TEXT)),
  '/br': () => packed('br', brotliCompressSync(TEXT)),
  '/not-gzip': () => packed('gzip', TEXT),
  '/zstd': () => packed('zstd', TEXT),
  '/chunked': () => 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n3\r\ncde\r\n0\r\n\r\n',
  '/no-content': () => 'HTTP/1.1 204 No Content\r\n\r\n',
  '/not-modified': () => 'HTTP/1.1 304 Not Modified\r\n\r\n',
  '/not-modified-sized': () => 'HTTP/1.1 304 Not Modified\r\nContent-Length: 5\r\n\r\n',
  '/early-hints': () => `HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n${response()}`,
  '/continue': () => `HTTP/1.1 100 Continue\r\n\r\n${response()}`,
  '/old': () => 'HTTP/1.0 200 OK\r\nContent-Length: 2\r\n\r\nok',
  '/old-kept': () => 'HTTP/1.0 200 OK\r\nConnection: keep-alive\r\nContent-Length: 2\r\n\r\nok',
  '/bare-line-feeds': () => 'HTTP/1.1 200 OK\nContent-Length: 2\n\nok',
  '/folded': () => 'HTTP/1.1 200 OK\r\nA: b\r\n  c\r\nContent-Length: 2\r\n\r\nok',
  '/trailers': () => 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2;a=b\r\nok\r\n0\r\nSum: 1\r\n\r\n',
  '/chunked-and-sized': () =>
    'HTTP/1.1 200 OK\r\nContent-Length: 9\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nok\r\n0\r\n\r\n',
  '/bad-chunk': () => 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n',
  '/long-chunk': () => 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\nab\r\n0\r\n\r\n',
  '/latin1': () => response({ headers: ['Content-Type: text/html; charset="ISO-8859-1"'], body: Buffer.from([0xe9]) }),
  '/utf8': () => response({ headers: ['Content-Type: text/html'], body: 'é' }),
  '/loop': () => response({ status: '302 Found', headers: ['Location: /loop'] }),
  '/two-hops': () => response({ status: '301 Moved', headers: ['Location: /?s=302+Found&h=Location:+/end'] }),
  '/hang': () => undefined,
  '/stall': () => 'HTTP/1.1 200 OK\r\nContent-Length: 10\r\n\r\nabc',
  '/close': (socket) => void socket.end(),
  '/reset': (socket) => void socket.resetAndDestroy(),
  '/late-reset': (socket) => {
    socket.write('HTTP/1.1 200 OK\r\nContent-Length: 10\r\n\r\nabc');
    setTimeout(() => socket.resetAndDestroy(), 500);
  },
  '/drip': (socket) => void drip(socket),
  '/dense': () => packed('gzip', gzipSync(Buffer.alloc(8 * 1024 * 1024))),
  '/garbage': (socket) => void socket.end('what is this\r\n\r\n'),
  '/short': (socket) => void socket.end('HTTP/1.1 200 OK\r\nContent-Length: 10\r\n\r\nabc'),
  '/short-chunk': (socket) => void socket.end('HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nab\r\n'),
  '/until-close': (socket) => void socket.end('HTTP/1.1 200 OK\r\n\r\nabc'),
};

/** Any other page answers with the status `s` and the header lines `h` that its query names. */
export function site({ method, target }, socket) {
  if (method === 'HEAD') return 'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\n';
  if (target in PAGES) return PAGES[target](socket);
  const query = new URLSearchParams(target.split('?')[1]);
  return response({ status: query.get('s') ?? undefined, headers: query.getAll('h') });
}
