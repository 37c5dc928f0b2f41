import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { onTestFinished } from 'vitest';
import { listenOnLoopback } from '../../common/listen.ts';

/** Gives the port of a loopback server that lasts as long as the test. */
export async function servePort(handle, tls = undefined) {
  const server = tls ? createSecureServer(tls, handle) : createServer(handle);
  const port = await listenOnLoopback(server);
  onTestFinished(() => server.close().closeAllConnections());
  return port;
}

/** The same, but gives its origin. */
export async function listen(handle, tls = undefined) {
  return `${tls ? 'https' : 'http'}://127.0.0.1:${await servePort(handle, tls)}`;
}
