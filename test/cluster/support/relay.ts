import type { Namespace } from './namespace.ts';
import { startScriptPod } from './script-pod.ts';

const OPERATOR = 'kubemeter.kubemeter.svc';

const SCRIPT = `
import http from 'node:http';
import net from 'node:net';
import { pipeline } from 'node:stream';
const sockets = new Set();
let isCut = false;
for (const port of [8080, 8443]) {
  net.createServer((socket) => {
    if (isCut) return socket.resetAndDestroy();
    sockets.add(socket);
    pipeline(socket, net.connect(port, '${OPERATOR}'), socket, () => sockets.delete(socket));
  }).listen(port);
}
http.createServer(({ url }, response) => {
  if (url !== '/_state') isCut = url === '/cut';
  if (isCut) for (const socket of sockets) socket.destroy();
  response.end(String(isCut));
}).listen(9000);
`;

/** A way to the operator that a test can cut. Runners take it if `pod` is part of their pod's spec. */
export async function startRelay(namespace: Namespace) {
  const { ip, ask } = await startScriptPod(namespace, 'relay', SCRIPT, 9000);
  return { pod: { hostAliases: [{ ip, hostnames: [OPERATOR] }] }, cut: () => ask('/cut'), mend: () => ask('/mend') };
}
