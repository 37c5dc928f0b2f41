import type { Duplex } from 'node:stream';
import { createServer, type TLSSocket } from 'node:tls';
import type { Authority } from './authority.ts';
import { HUNG_UP, type Tell } from './events.ts';
import { hostOf } from './target.ts';

const TLS_HANDSHAKE = 0x16;
const CERTIFICATE_ALERT = /_ALERT_(UNKNOWN_CA|\w*CERTIFICATE\w*|DECRYPT_ERROR|ACCESS_DENIED)$/;

export interface TunnelParts {
  authority: Authority;
  tell: Tell;
  /** Takes the connection inside the tunnel, whose requests are for `origin`. */
  serve(connection: Duplex, origin: string): void;
}

/** Answers a CONNECT to `hostAndPort` by standing in for that server. */
export function openTunnel(client: Duplex, hostAndPort: string, parts: TunnelParts): void {
  if (!/^[^/?#@]+:\d+$/.test(hostAndPort) || !URL.canParse(`https://${hostAndPort}`)) {
    client.resume().end('HTTP/1.1 400 Bad Request\r\nConnection: close\r\n\r\nCONNECT takes a host and a port.\n');
    return;
  }
  client.write('HTTP/1.1 200 Connection established\r\n\r\n');
  const leave = (): unknown => client.end();
  client.once('end', leave);
  client.once('data', (first: Buffer) => {
    client.off('end', leave).pause().unshift(first);
    if (first[0] === TLS_HANDSHAKE) shakeHands(client, new URL(`https://${hostAndPort}`), parts);
    // Browsers tunnel ws:// too.
    else parts.serve(client, `http://${hostAndPort}`);
  });
}

function shakeHands(client: Duplex, target: URL, { authority, tell, serve }: TunnelParts): void {
  const { origin } = target;
  createServer({ ...authority.poseAs(hostOf(target)), ALPNProtocols: ['http/1.1', 'http/1.0'] })
    .on('secureConnection', (connection: TLSSocket) => {
      connection.once('end', () => connection.bytesRead === 0 && tell({ kind: 'unused', origin }));
      serve(connection, origin);
    })
    .on('tlsClientError', (error: NodeJS.ErrnoException & { reason?: string }) => {
      const sign = signOfRejection(error.code ?? '');
      const message = `A client's TLS handshake for ${origin} failed: ${error.reason ?? error.message}.`;
      tell(sign ? { kind: 'rejected', origin, sign } : { kind: 'warning', message });
      client.destroy();
    })
    .emit('connection', client);
}

function signOfRejection(code: string): string | undefined {
  if (code === 'ECONNRESET' || code === 'EPIPE') return HUNG_UP;
  // Some clients send their alert in the clear, where TLS 1.3 expects it encrypted.
  if (code.includes('BAD_RECORD_MAC')) return 'an unreadable alert';
  return CERTIFICATE_ALERT.exec(code)?.[1]?.toLowerCase();
}
