import { grouped } from '../../../../java/decimal-format.ts';
import type { Endpoint } from '../request/address.ts';
import { HttpFailure } from '../response/failure.ts';

export interface HostAddress {
  /** What was looked up; empty for an address that was given as such. */
  readonly name: string;
  readonly address: string;
}

export const READ_TIMED_OUT = new HttpFailure('java.net.SocketTimeoutException', 'Read timed out');
export const ABORTED = new HttpFailure('java.net.SocketException', 'Socket closed');

const CONNECT_REASONS = new Map<string | undefined, string>([
  ['ECONNREFUSED', 'Connection refused'],
  ['ETIMEDOUT', 'Connection timed out'],
]);

const SOCKET_FAILURES = new Map<string | undefined, HttpFailure>([
  ['ECONNRESET', new HttpFailure('java.net.SocketException', 'Connection reset')],
  ['EPIPE', new HttpFailure('java.net.SocketException', 'Broken pipe')],
  ['EMFILE', new HttpFailure('java.net.SocketException', 'Too many open files')],
  ['ENETUNREACH', new HttpFailure('java.net.SocketException', 'Network is unreachable')],
  ['EHOSTUNREACH', new HttpFailure('java.net.NoRouteToHostException', 'No route to host')],
  ['EADDRNOTAVAIL', new HttpFailure('java.net.BindException', 'Cannot assign requested address')],
]);

export function socketFailure({ code, message }: NodeJS.ErrnoException): HttpFailure {
  return SOCKET_FAILURES.get(code) ?? new HttpFailure('java.net.SocketException', message);
}

function connectMessage({ host, port }: Endpoint, addresses: readonly HostAddress[], reason: string): string {
  const tried = addresses.map(({ name, address }) => `${name}/${address}`).join(', ');
  return `Connect to ${host}:${port} [${tried}] failed: ${reason}`;
}

export function unknownHost(message: string): HttpFailure {
  return new HttpFailure('java.net.UnknownHostException', message);
}

export function noResponse({ host, port }: Endpoint): HttpFailure {
  return new HttpFailure('org.apache.http.NoHttpResponseException', `${host}:${port} failed to respond`);
}

export function lookupFailure(host: string, { code }: NodeJS.ErrnoException): HttpFailure {
  const reason = code === 'EAI_AGAIN' ? 'Temporary failure in name resolution' : 'Name or service not known';
  return unknownHost(`${host}: ${reason}`);
}

export function connectTimeout(origin: Endpoint, addresses: readonly HostAddress[], reason: string): HttpFailure {
  return new HttpFailure('org.apache.http.conn.ConnectTimeoutException', connectMessage(origin, addresses, reason));
}

export function connectFailure(
  origin: Endpoint,
  addresses: readonly HostAddress[],
  error: NodeJS.ErrnoException,
): HttpFailure {
  const reason = CONNECT_REASONS.get(error.code);
  if (reason === undefined) return socketFailure(error);
  return new HttpFailure('org.apache.http.conn.HttpHostConnectException', connectMessage(origin, addresses, reason));
}

export function handshakeFailure(error: NodeJS.ErrnoException & { reason?: string }): HttpFailure {
  const { code, message, reason, syscall } = error;
  if (syscall !== undefined) return socketFailure(error);
  const alert = /^ERR_SSL_.*_ALERT_(\w+)/.exec(code ?? '')?.[1]?.toLowerCase();
  if (code === 'ERR_SSL_WRONG_VERSION_NUMBER' || code === 'ERR_SSL_PACKET_LENGTH_TOO_LONG') {
    return new HttpFailure('javax.net.ssl.SSLException', 'Unsupported or unrecognized SSL message');
  }
  const text =
    code === 'ECONNRESET'
      ? 'Remote host terminated the handshake'
      : alert
        ? `Received fatal alert: ${alert}`
        : (reason ?? message);
  return new HttpFailure('javax.net.ssl.SSLHandshakeException', text);
}

/** For an error on a connection that was open. */
export function exchangeFailure(error: NodeJS.ErrnoException): HttpFailure {
  return error.code?.startsWith('ERR_SSL_') ? handshakeFailure(error) : socketFailure(error);
}

export function badChunk(message: string): HttpFailure {
  return new HttpFailure('org.apache.http.MalformedChunkCodingException', message);
}

/** A body in chunks has no `expected` length. */
export function prematureEnd(expected: number | undefined, received: number): HttpFailure {
  const body =
    expected === undefined
      ? 'chunk coded message body: closing chunk expected'
      : `Content-Length delimited message body (expected: ${grouped(expected)}; received: ${grouped(received)})`;
  return new HttpFailure('org.apache.http.ConnectionClosedException', `Premature end of ${body}`);
}
