import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { Registry } from 'prom-client';

/** Serves /metrics, /healthz and /readyz, on a port apart from the one that runners use. */
export async function serveHealth(port: number, registry: Registry, isReady: () => boolean): Promise<Server> {
  const server = createServer((request, response) => {
    const answer = (status: number, body: string, type = 'text/plain'): void => {
      response.writeHead(status, { 'content-type': type }).end(body);
    };
    const path = request.url?.split('?')[0];
    if (path === '/metrics') {
      registry.metrics().then(
        (text) => answer(200, text, registry.contentType),
        () => answer(500, 'cannot collect metrics\n'),
      );
    } else if (path === '/readyz' && !isReady()) answer(503, 'the cluster has not been read yet\n');
    else if (path === '/readyz' || path === '/healthz') answer(200, 'ok\n');
    else answer(404, 'not found\n');
  });
  await once(server.listen(port), 'listening');
  return server;
}
