import type { ResponseHeaders } from '../response/response-headers.ts';

const YEAR = 365 * 24 * 60 * 60 * 1000;
/** With no word from the server, a response stays fresh for this share of its age. */
const SHARE_OF_AGE = 0.1;

/** JavaScript would read the common "0" and "-1" as years. */
const httpDate = (text: string): number => (/\d\d:\d\d:\d\d/.test(text) ? Date.parse(text) : Number.NaN);

function guessedLifetime(headers: ResponseHeaders): number {
  const age = httpDate(headers.last('date') ?? '') - httpDate(headers.last('last-modified') ?? '');
  return Number.isNaN(age) ? YEAR : age * SHARE_OF_AGE;
}

/** The instant until which JMeter uses a response without asking the server. */
export function freshUntil(headers: ResponseHeaders, now: number): number {
  const control = headers.last('cache-control') ?? '';
  const expires = headers.last('expires');
  const stated = expires === undefined ? undefined : httpDate(expires) || 0;
  if (control.includes('no-cache')) return stated ?? 0;
  const maxAge = /max-age="?(\d+)/.exec(control)?.[1];
  if (maxAge !== undefined) return now + Number(maxAge) * 1000;
  return stated ?? now + guessedLifetime(headers);
}
