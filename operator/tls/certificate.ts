import { once } from 'node:events';
import { connect, createServer } from 'node:tls';
import { listenOnLoopback } from '../../common/listen.ts';

/** All in PEM. */
export interface Certificate {
  key: string;
  cert: string;
  /** What a runner must trust in order to accept `cert`. */
  ca: string;
}

/** Gives the certificate that is due now. It is asked again and again. */
export type CertificateSource = () => Promise<Certificate>;

/** Shakes hands over loopback as a runner would, and rejects with the error that a runner would get. */
export async function tryCertificate({ key, cert, ca }: Certificate, hostname: string): Promise<void> {
  const server = createServer({ key, cert }, (socket) => socket.on('error', () => {}).resume());
  const port = await listenOnLoopback(server);
  const client = connect({ host: '127.0.0.1', port, servername: hostname, ca });
  try {
    await once(client, 'secureConnect');
  } finally {
    client.destroy();
    server.close();
  }
}
