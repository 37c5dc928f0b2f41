import { Header } from '../request/header.ts';
import type { Request } from '../request/request.ts';
import type { HttpResult } from '../response/http-result.ts';
import { freshUntil } from './freshness.ts';

/** No body is kept, as in JMeter. */
export interface CacheEntry {
  /** The headers that make a request conditional. */
  readonly conditions: readonly Header[];
  readonly freshUntil: number;
  /** The keys of the request headers that the response varies with. */
  readonly variesWith: readonly string[];
}

const CONDITIONS = [
  ['last-modified', 'If-Modified-Since'],
  ['etag', 'If-None-Match'],
] as const;

const CACHING_HEADERS = ['cache-control', 'expires', 'etag', 'last-modified'];

function variantKey(url: string, keys: readonly string[], { options }: Request): string {
  const lines = options.headers.filter(({ key }) => keys.includes(key)).map(({ line }) => line);
  return `${url}\n${lines.join('')}`;
}

/** What one user remembers of responses. The entry that was used longest ago goes first. */
export class UserCache {
  readonly #entries = new Map<string, CacheEntry>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  find(request: Request): CacheEntry | undefined {
    const { url } = request.address;
    const entry = this.#use(url);
    return entry?.variesWith.length ? this.#use(variantKey(url, entry.variesWith, request)) : entry;
  }

  /** As in JMeter, a later response does not renew an entry, unless it names headers that it varies with. */
  store(request: Request, { url, headers }: HttpResult, usesExpiry: boolean): void {
    if (CACHING_HEADERS.every((key) => headers.last(key) === undefined)) return;
    const variesWith =
      headers
        .last('vary')
        ?.toLowerCase()
        .split(/\s*,\s*/) ?? [];
    if (variesWith.includes('*') || (usesExpiry && headers.last('cache-control')?.includes('no-store'))) return;
    if (variesWith.length === 0 && this.#entries.has(url)) return;
    const conditions = CONDITIONS.flatMap(([key, name]) => {
      const value = headers.last(key);
      return value === undefined ? [] : [new Header(name, value)];
    });
    const entry = { conditions, freshUntil: usesExpiry ? freshUntil(headers, Date.now()) : 0, variesWith };
    this.#put(url, entry);
    if (variesWith.length > 0) this.#put(variantKey(url, variesWith, request), entry);
  }

  clear(): void {
    this.#entries.clear();
  }

  #use(key: string): CacheEntry | undefined {
    const entry = this.#entries.get(key);
    if (entry !== undefined) this.#put(key, entry);
    return entry;
  }

  #put(key: string, entry: CacheEntry): void {
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    if (this.#entries.size > this.#capacity) this.#entries.delete(this.#entries.keys().next().value as string);
  }
}
