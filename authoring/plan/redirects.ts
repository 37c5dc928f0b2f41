import { parseAddress } from '../../runner/engine/elements/http/request/address.ts';
import { resolveLocation } from '../../runner/engine/elements/http/request/location.ts';
import { type Exchange, headerValue } from '../exchange.ts';

/** A request, and the redirects that its sampler will follow by itself. */
export type Chain = readonly [Exchange, ...Exchange[]];

/** JMeter's `httpsampler.max_redirects`. */
const MAX_REDIRECTS = 20;
/** A client follows a redirect at once. A later request for that address is a visit of its own. */
const FOLLOWED_WITHIN_MS = 5000;

function isRedirect({ response }: Exchange): boolean {
  return [301, 302, 303, 307, 308].includes(response?.status ?? 0);
}

function keyOf(method: string, url: string): string {
  return `${method} ${URL.canParse(url) ? new URL(url).href.replace(/#.*/s, '') : url}`;
}

/** The request with which JMeter would follow this redirect. It never sends a body again, as 307 and 308 ask. */
function nextKey(exchange: Exchange): string | undefined {
  const { method, url, response } = exchange;
  const location = headerValue(response?.headers, 'location');
  if (!isRedirect(exchange) || location === '') return undefined;
  if ((response?.status ?? 0) >= 307 && method !== 'GET' && method !== 'HEAD') return undefined;
  const base = parseAddress(url);
  const target = 'failure' in base ? base : resolveLocation(base, location);
  return 'failure' in target ? undefined : keyOf(method === 'HEAD' ? 'HEAD' : 'GET', target.url);
}

/** JMeter sends the first request's headers on every hop, where a client keeps credentials from other sites. */
function changesCredentials([first, ...hops]: Chain): boolean {
  const credentials = headerValue(first.headers, 'authorization');
  return hops.some(({ headers }) => headerValue(headers, 'authorization') !== credentials);
}

/** Folds each redirect's next request into it. A chain that JMeter would not follow as recorded stays in pieces. */
export function foldRedirects(exchanges: readonly Exchange[]): Chain[] {
  const chainOf = new Map<Exchange, [Exchange, ...Exchange[]]>();
  const waiting = new Map<string, Exchange[]>();
  for (const exchange of exchanges) {
    const candidates = waiting.get(keyOf(exchange.method, exchange.url)) ?? [];
    let from = candidates.shift();
    while (from && exchange.startedAt - from.startedAt - from.elapsedMs > FOLLOWED_WITHIN_MS) from = candidates.shift();
    const chain = from && chainOf.get(from);
    chain?.push(exchange);
    chainOf.set(exchange, chain ?? [exchange]);
    const next = nextKey(exchange);
    if (next !== undefined && !waiting.get(next)?.push(exchange)) waiting.set(next, [exchange]);
  }
  return [...chainOf].flatMap(([exchange, chain]): Chain[] => {
    const isWhole =
      chain.length <= MAX_REDIRECTS && !isRedirect(chain.at(-1) ?? exchange) && !changesCredentials(chain);
    if (!isWhole) return [[exchange]];
    return chain[0] === exchange ? [chain] : [];
  });
}
