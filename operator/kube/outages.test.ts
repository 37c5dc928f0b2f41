import { createServer } from 'node:http';
import { KubeConfig } from '@kubernetes/client-node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listenOnLoopback } from '../../common/listen.ts';
import { silentLog } from '../../common/log.ts';
import { ClusterView } from '../reconcile/cluster-view.ts';
import { KubeApi } from './api.ts';
import { Connection } from './connection.ts';

const KINDS = 4;

/** Follows a server that gives its first lists the status, and every later one an empty list. */
async function viewAfter(status: number) {
  let refusals = KINDS;
  const server = createServer((request, response) => {
    if (request.url.includes('watch=true')) return;
    response.writeHead(refusals-- > 0 ? status : 200).end('{"metadata": {"resourceVersion": "1"}}');
  });
  const port = await listenOnLoopback(server);
  const config = new KubeConfig();
  const cluster = { name: 'c', server: `http://127.0.0.1:${port}`, skipTLSVerify: true };
  config.loadFromClusterAndUser(cluster, { name: 'u' });
  const stop = new AbortController();
  onTestFinished(() => {
    stop.abort();
    server.close().closeAllConnections();
  });
  const view = new ClusterView();
  const api = new KubeApi(new Connection(config));
  await view.follow({ api, namespaces: [], signal: stop.signal, log: silentLog, onError() {} });
  return view;
}

test('the view knows when an outage of the API server ended', async () => {
  const began = Date.now();
  const view = await viewAfter(503);
  const ended = view.inTouchSince;
  expect(ended).toBeGreaterThan(began);
  await vi.waitUntil(() => Date.now() > ended);
  expect(view.inTouchSince).toBe(ended);
});

test('a refusal is no outage, so a missing right cannot hold every deadline back', async () => {
  expect((await viewAfter(403)).inTouchSince).toBe(0);
});
