// A real API server cannot be made to fail on cue, so a server on loopback plays each fault.
import { createServer } from 'node:http';
import { KubeConfig } from '@kubernetes/client-node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listenOnLoopback } from '../../common/listen.ts';
import { object } from '../testing/objects.ts';
import { KubeApi } from './api.ts';
import { Cache } from './cache.ts';
import { Connection } from './connection.ts';
import { listAndWatch } from './list-watch.ts';
import { PODS } from './objects.ts';

const list =
  (resourceVersion, ...names) =>
  (response) =>
    response.end(JSON.stringify({ metadata: { resourceVersion }, items: names.map((name) => object(name)) }));
const line = (type, item) => `${JSON.stringify({ type, object: item })}\n`;

/** Gives each request the next answer, and resolves when one more has come. */
async function follow(...answers) {
  const requests = [];
  const server = createServer((request, response) => answers[requests.push(request.url) - 1]?.(response));
  const port = await listenOnLoopback(server);
  const config = new KubeConfig();
  const cluster = { name: 'c', server: `http://127.0.0.1:${port}`, skipTLSVerify: true };
  config.loadFromClusterAndUser(cluster, { name: 'u' });

  const cache = new Cache();
  const stop = new AbortController();
  const handler = { ...cache.feed(undefined), onError() {} };
  const api = new KubeApi(new Connection(config));
  const done = listAndWatch({ api, kind: PODS, selection: {}, handler, signal: stop.signal });
  onTestFinished(async () => {
    stop.abort();
    await done;
    server.close().closeAllConnections();
  });
  await vi.waitUntil(() => requests.length > answers.length, { timeout: 30_000 });
  return { names: cache.all().map(({ metadata }) => metadata.name), lastRequest: requests.at(-1) };
}

test('a watch that ends is resumed from the last version seen', async () => {
  const events =
    line('ADDED', object('b')) + line('DELETED', object('a')) + line('BOOKMARK', object('', { resourceVersion: '9' }));
  const { names, lastRequest } = await follow(list('1', 'a'), (response) => response.end(events));
  expect(names).toEqual(['b']);
  expect(lastRequest).toContain('resourceVersion=9');
});

test.for([
  ['has expired', (response) => response.write(line('ERROR', { code: 410, message: 'too old' }))],
  ['is refused', (response) => response.writeHead(503).end()],
  ['is cut mid-event', (response) => response.write('{"type":', () => response.destroy())],
])('after a watch that %s, a new list makes up for what was missed', async ([, fault]) => {
  const { names, lastRequest } = await follow(list('1', 'a'), fault, list('7', 'b'));
  expect(names).toEqual(['b']);
  expect(lastRequest).toContain('resourceVersion=7');
});
