// Preloaded into a process, whose memory it serves from before and after a full collection. Without the collection, the
// heap's size would show when V8 last cared to collect, and not what is kept.
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';

const MIB = 2 ** 20;

createServer((_, response) => {
  const resident = process.memoryUsage.rss() / MIB;
  globalThis.gc();
  // Buffers are freed after a collection, and the next one waits for that.
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  const reading = { resident, kept: (heapUsed + external) / MIB, openFiles: readdirSync('/proc/self/fd').length };
  response.setHeader('connection', 'close').end(JSON.stringify(reading));
})
  .listen(Number(new URL(import.meta.url).hash.slice(1)))
  .unref();
