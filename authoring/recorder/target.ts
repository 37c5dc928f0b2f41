import { isIP } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { messageOf } from '../../common/errors.ts';

/** Where a request is meant to go. */
export interface Target {
  origin: URL;
  /** With the query, spelled as it was sent. */
  path: string;
}

export interface DialOptions {
  host: string;
  port: number;
  servername: string;
  rejectUnauthorized: boolean;
}

/** Inside a tunnel a request names only its path. Gives nothing for a request that is not meant for a proxy. */
export function targetOf(requestTarget: string, tunnelOrigin: string | undefined): Target | undefined {
  const [, origin = tunnelOrigin, rest = ''] = /^(https?:\/\/[^/?#]*)?(.*)$/is.exec(requestTarget) ?? [];
  if (origin === undefined || !URL.canParse(origin)) return undefined;
  return { origin: new URL(origin), path: /^[/*]/.test(rest) ? rest : `/${rest}` };
}

export function urlOf({ origin, path }: Target): string {
  return origin.origin + (path.startsWith('/') ? path : '/');
}

/** An IPv6 address loses its brackets. */
export function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, '');
}

export function isLoopback(url: URL): boolean {
  return /^((.+\.)?localhost|127(\.\d+){3}|::1)$/.test(hostOf(url));
}

export function dialOptions({ origin }: Target, insecure: boolean): DialOptions {
  const name = hostOf(origin);
  // Browsers take every name below localhost for this machine, which not every system does.
  const host = name.endsWith('.localhost') ? 'localhost' : name;
  return {
    host,
    port: Number(origin.port || (origin.protocol === 'https:' ? 443 : 80)),
    servername: isIP(name) ? '' : name,
    rejectUnauthorized: !insecure && !isLoopback(origin),
  };
}

/** Why the target gave no answer, with the remedy if it is the recorder's to give. */
export function problemOf(error: unknown, socket: unknown, { rejectUnauthorized }: DialOptions): string {
  const reason = messageOf(error instanceof AggregateError ? error.errors[0] : error).trim();
  if (rejectUnauthorized && (socket as TLSSocket | null)?.authorizationError) {
    const remedy = 'For a test system, record with --insecure, or name its authority in NODE_EXTRA_CA_CERTS';
    return `the server's certificate is not trusted (${reason}). ${remedy}`;
  }
  return reason.includes('wrong version number') ? 'the server does not speak TLS on this port. Try http://' : reason;
}

export function badGatewayText({ origin }: Target, problem: string): string {
  return `kubemeter record got no answer from ${origin.origin}: ${problem}.\n`;
}
