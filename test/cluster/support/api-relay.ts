import { eventually } from './kubectl.ts';
import { nodeContainer } from './manifests.ts';
import type { Namespace } from './namespace.ts';

const script = `
import { createServer } from 'node:http';
import net from 'node:net';
const sockets = new Set();
net.createServer((client) => {
  const server = net.connect(process.env.KUBERNETES_SERVICE_PORT, process.env.KUBERNETES_SERVICE_HOST);
  for (const [from, to] of [[client, server], [server, client]]) {
    sockets.add(from);
    from.on('error', () => sockets.has(to) && to.destroy()).pipe(to);
  }
}).listen(8443);
createServer((request, response) => {
  const silenced = request.url === '/silence' ? [...sockets] : [];
  for (const socket of silenced) {
    sockets.delete(socket);
    socket.unpipe().resume();
  }
  response.end(String(silenced.length));
}).listen(8080);
`;

/** A TCP relay to the API server that can swallow all traffic of its open connections, as a broken proxy does. */
export async function startApiRelay(namespace: Namespace) {
  const containers = [await nodeContainer('relay', script)];
  await namespace.apply({ apiVersion: 'v1', kind: 'Pod', metadata: { name: 'relay' }, spec: { containers } });
  await eventually(() => namespace.proxy('pods/relay:8080', '/'));
  const { podIP } = (await namespace.get('pod/relay')).status;
  // The API server's certificate has this name.
  const host = 'kubernetes.default.svc';
  const env = [
    { name: 'KUBERNETES_SERVICE_HOST', value: host },
    { name: 'KUBERNETES_SERVICE_PORT', value: '8443' },
  ];
  return {
    operatorPatch: { hostAliases: [{ ip: podIP, hostnames: [host] }], containers: [{ name: 'operator', env }] },
    silence: () => namespace.proxy('pods/relay:8080', '/silence'),
  };
}
