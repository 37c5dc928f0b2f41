import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';

/** Gives the port, which the system chooses if asked for 0. With no host, listens on every address. */
export async function listenOn(server: Server, port: number, host?: string): Promise<number> {
  await once(server.listen(port, host), 'listening');
  return (server.address() as AddressInfo).port;
}

export function listenOnLoopback(server: Server): Promise<number> {
  return listenOn(server, 0, '127.0.0.1');
}
