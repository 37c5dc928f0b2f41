// A target with a path for each way of misbehaving. GET /_state gives how often each was asked for.
import { createServer } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

const MEBIBYTE = Buffer.alloc(1024 * 1024, 'a');
const FOUR_GIBIBYTES = Buffer.concat(Array(4096).fill(gzipSync(MEBIBYTE)));
const counts = {};

async function* drops() {
  for (let count = 0; count < 10; count++) yield sleep(50, 'a');
}

function* flood() {
  for (;;) yield MEBIBYTE;
}

const send = (parts, response) => pipeline(Readable.from(parts), response, () => {});

const answers = {
  '/_state': (response) => response.end(JSON.stringify(counts)),
  '/hang': () => {},
  '/reset': (response) => response.socket.resetAndDestroy(),
  '/drip': (response) => send(drops(), response),
  '/stall': (response) => response.write('a'),
  '/loop': (response) => response.writeHead(302, { location: '/loop' }).end(),
  '/endless': (response) => send(flood(), response),
  '/bomb': (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(FOUR_GIBIBYTES),
  '/fine': (response) => response.end('ok'),
};

createServer({ keepAliveTimeout: 300_000 }, ({ url }, response) => {
  if (url !== '/_state') counts[url] = (counts[url] ?? 0) + 1;
  answers[url](response);
}).listen(8080);
