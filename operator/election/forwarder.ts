import { connect, createServer, type Server, type Socket } from 'node:net';
import { listenOn } from '../../common/listen.ts';

/** Passes connections on to the leader as bytes, so that tokens and TLS are checked there alone. */
export class Forwarder {
  readonly #server: Server;
  readonly #sockets = new Set<Socket>();

  constructor(leader: () => { host: string | undefined; port: number }) {
    this.#server = createServer({ allowHalfOpen: true, noDelay: true, keepAlive: true }, (client) => {
      const { host, port } = leader();
      if (host === undefined) client.destroy();
      else this.#join(client, connect({ host, port, allowHalfOpen: true, noDelay: true }));
    });
  }

  /** Gives the port. */
  async listen(port: number, host?: string): Promise<number> {
    return listenOn(this.#server, port, host);
  }

  /** Those to a leader that has died would hang. */
  dropConnections(): void {
    for (const socket of this.#sockets) socket.destroy();
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.dropConnections();
    await closed;
  }

  #join(client: Socket, leader: Socket): void {
    const relay = (from: Socket, to: Socket): void => {
      this.#sockets.add(from);
      from.on('error', () => to.destroy()).on('close', () => this.#sockets.delete(from));
      from.pipe(to);
    };
    relay(client, leader);
    relay(leader, client);
  }
}
