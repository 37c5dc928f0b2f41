// Servers that ask for credentials, tunnel, or fail.
import { createHash } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { listenOnLoopback } from '../../../common/listen.ts';
import { untrustedCertificate } from '../../support/certificate.ts';
import { response } from '../../support/recording-server.ts';
import { site } from './http.ts';

const CHALLENGES = {
  basic: 'Basic realm="shop"',
  digest: 'Digest realm="shop", nonce="n1", qop="auth,auth-int", opaque="o"',
  'old-digest': 'Digest realm="shop", nonce="n1"',
  session: 'Digest realm="shop", nonce="n1", qop="auth", algorithm=MD5-sess',
  sha: 'Digest realm="shop", nonce="n1", qop="auth", algorithm=SHA-256',
  bearer: 'Bearer',
};

function admits(method, credentials = '', body = '') {
  if (!credentials.startsWith('Digest')) return credentials === `Basic ${btoa('ann:secret')}`;
  const pairs = [...credentials.matchAll(/(\w+)="?([^",]*)/g)].map(([, name, value]) => [name, value]);
  const { uri, nc, cnonce, qop, algorithm, response: given } = Object.fromEntries(pairs);
  const hash = (...parts) =>
    createHash(algorithm === 'SHA-256' ? 'sha256' : 'md5')
      .update(parts.join(':'))
      .digest('hex');
  const secret = algorithm === 'MD5-sess' ? hash(hash('ann:shop:secret'), 'n1', cnonce) : hash('ann:shop:secret');
  return (
    given ===
    hash(
      secret,
      'n1',
      ...(qop ? [nc, cnonce, qop] : []),
      hash(method, uri, ...(qop === 'auth-int' ? [hash(body)] : [])),
    )
  );
}

/** A path that starts with the name of a challenge is for ann, with the password "secret". */
export function guardedSite(request, socket) {
  const { method, target, header } = request;
  const challenge = CHALLENGES[target.split(/[/?]/)[1]];
  const credentials = header('authorization');
  if (challenge === undefined || (credentials?.[0] === challenge[0] && admits(method, credentials, request.body))) {
    return site(request, socket);
  }
  return response({ status: '401 Unauthorized', headers: [`WWW-Authenticate: ${challenge}`], body: 'who?' });
}

const PROXY_CHALLENGE = response({ status: '407 Who', headers: [`Proxy-Authenticate: ${CHALLENGES.basic}`] });

/** A case's `start`. The server's port is `_EXTRA_`, and `serve(socket, note)` notes what is to be compared. */
export const extraServer = (serve, tls) => async () => {
  const [lines, sockets] = [[], []];
  const accept = (socket) => {
    const number = sockets.push(socket.on('error', () => {}));
    serve(socket, (line) => lines.push(`${number}: ${line}`));
  };
  const server = tls ? createTlsServer({ ...untrustedCertificate(), ...tls }, accept) : createServer(accept);
  const port = await listenOnLoopback(server);
  const close = () => {
    for (const socket of sockets) socket.destroy();
    server.close();
  };
  return { values: { _EXTRA_: port }, received: () => lines, close };
};

/** Answers plain requests itself, and tunnels to the loopback address whatever the host. "guarded" hosts are ann's. */
export const proxy = extraServer((socket, note) => {
  socket.on('data', function onRequest(chunk) {
    const text = chunk.toString('latin1');
    const [method, target] = text.split(' ');
    note(text);
    if (target.includes('guarded') && !admits(method, /^Proxy-Authorization: (.*)/m.exec(text)?.[1])) {
      socket.write(PROXY_CHALLENGE);
    } else if (target.includes('forbidden')) socket.write(response({ status: '403 Forbidden', body: 'no way' }));
    else if (method !== 'CONNECT') socket.write(response());
    else {
      const onward = connect(Number(target.split(':')[1]), '127.0.0.1').on('error', () => socket.destroy());
      socket.off('data', onRequest).write('HTTP/1.1 200 Connection established\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    }
  });
});

/** A DNS server at `_DNS_`, which knows the names that start with "shop". */
export async function nameServer() {
  const [socket, asked] = [createSocket('udp4'), []];
  socket.on('message', (query, { port, address }) => {
    const question = query.subarray(12, query.indexOf(0, 12) + 5);
    const name = question.toString('latin1', 1, 1 + question[0]).toLowerCase();
    asked.push(name);
    const known = name.startsWith('shop');
    const head = Buffer.from(known ? '81800001000100000000' : '81830001000000000000', 'hex');
    const record = Buffer.from(known ? 'c00c000100010000000000047f000001' : '', 'hex');
    socket.send([query.subarray(0, 2), head, question, record], port, address);
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  const received = () => asked.filter((name) => name.startsWith('shop'));
  return { values: { _DNS_: socket.address().port }, received, close: () => socket.close() };
}

/** Answers each request with the name in the client's certificate. */
export const certificateReader = extraServer(
  (socket) =>
    socket.on('data', () =>
      socket.write(
        response({ headers: ['Content-Type: text/plain'], body: socket.getPeerCertificate().subject?.CN ?? '-' }),
      ),
    ),
  { requestCert: true, rejectUnauthorized: false },
);
