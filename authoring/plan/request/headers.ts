import type { Exchange } from '../../exchange.ts';
import { type Field, fieldOf } from '../field.ts';

/** Those of one connection, those that the engine works out, and those that depend on the browser's cache. */
const NOT_REPLAYED =
  /^(:.*|proxy-.*|connection|keep-alive|te|trailer|upgrade|http2-settings|expect|transfer-encoding|content-length|cookie|if-none-match|if-modified-since|if-range)$/;

/** Extractors could not read an answer in any other encoding. */
const DECODED = /^\s*(gzip|deflate|br|identity)\b/i;

export function readableEncodings(acceptEncoding: string): string {
  const encodings = acceptEncoding.split(',').filter((encoding) => DECODED.test(encoding));
  return encodings.join(',').trim() || 'identity';
}

export function headersOf({ url, method, headers }: Exchange, isMultipart: boolean): Field[] {
  const { host, hostname, port, protocol } = new URL(url);
  const ownHosts = [host, `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`];
  return headers.flatMap(([name, value]) => {
    const key = name.toLowerCase();
    // On a write it is a condition that the application set, not the cache.
    const isCondition = key === 'if-none-match' && method !== 'GET' && method !== 'HEAD';
    if ((NOT_REPLAYED.test(key) && !isCondition) || (key === 'content-type' && isMultipart)) return [];
    if (key === 'host' && ownHosts.includes(value.toLowerCase())) return [];
    if (key !== 'accept-encoding') return [fieldOf(value, key === 'referer' ? 'url' : 'value', name)];
    return [fieldOf(readableEncodings(value), 'value', name)];
  });
}
