import { type Exchange, headerValue } from '../exchange.ts';
import type { PlanOptions } from './options.ts';

export type Reason = 'excluded' | 'not included' | 'static' | 'background' | 'not HTTP';

type Seen = Pick<Exchange, 'method' | 'url' | 'headers' | 'response'>;
type Filters = Pick<PlanOptions, 'include' | 'exclude' | 'keepStatic'>;

const STATIC_PATH =
  /\.(css|m?js|map|wasm|png|jpe?g|gif|webp|avif|bmp|ico|svg|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|webmanifest)$/i;
const STATIC_TYPE = /^(image\/|font\/|audio\/|video\/|text\/css|(text|application)\/(x-)?(javascript|font))/i;
const STATIC_DESTINATION = /^(image|style|script|font|audio|video|track|manifest|(service|shared)?worker)$/;
const DATA_TYPE = /^(text\/html|application\/json)/i;

/** Where browsers look for updates, block lists, the time and captive portals. Matched against host and path. */
const BROWSER_SERVICES = [
  /^(clients\d*|android\.clients|mtalk|sb-ssl)\.google\.com\//,
  /^accounts\.google\.com\/ListAccounts/,
  /^www\.google\.com\/(complete\/search|async\/)/,
  /^(update|safebrowsing|clientservices|content-autofill|optimizationguide-pa|chromewebstore)\.googleapis\.com\//,
  /^([^/]*\.gvt[12]\.com|connectivitycheck\.gstatic\.com)\//,
  /^([^/]*\.(services|telemetry|cdn)\.mozilla\.(com|org|net)|aus\d\.mozilla\.org|detectportal\.firefox\.com)\//,
  /^((ads\.mozilla|ciscobinary\.openh264)\.org\/|www\.mozilla\.org\/([\w-]+\/)?privacy\/firefox)/,
  /^(edge\.microsoft\.com|[^/]*\.smartscreen\.microsoft\.com|www\.msftconnecttest\.com|captive\.apple\.com)\//,
  /^[^/]*\/\.well-known\/appspecific\/com\.chrome\./,
];

function isBackground({ headers }: Seen, { hostname, pathname }: URL): boolean {
  const value = (name: string): string => headerValue(headers, name);
  // No page asked for it, and nobody typed its address.
  if (value('sec-fetch-site') === 'none' && value('sec-fetch-mode') === 'no-cors') return true;
  if (value('content-type') === 'application/ocsp-request') return true;
  return BROWSER_SERVICES.some((service) => service.test(hostname + pathname));
}

function isStatic({ method, headers, response }: Seen, { pathname }: URL): boolean {
  if (method !== 'GET' && method !== 'HEAD') return false;
  if (STATIC_DESTINATION.test(headerValue(headers, 'sec-fetch-dest'))) return true;
  const type = headerValue(response?.headers, 'content-type');
  if (response?.status === 200 && DATA_TYPE.test(type) && !pathname.endsWith('.map')) return false;
  return STATIC_PATH.test(pathname) || STATIC_TYPE.test(type);
}

/** Reads no body, so a proxy can ask as soon as it has the response's headers. */
export function reasonToLeaveOut(seen: Seen, { include, exclude, keepStatic }: Filters): Reason | undefined {
  const isHttp = /^https?:\/\//i.test(seen.url) && URL.canParse(seen.url) && seen.method !== 'CONNECT';
  if (!isHttp || /websocket/i.test(headerValue(seen.headers, 'upgrade'))) return 'not HTTP';
  const url = new URL(seen.url);
  if (exclude.some((pattern) => pattern.test(seen.url))) return 'excluded';
  if (!include.some((pattern) => pattern.test(seen.url))) {
    if (isBackground(seen, url)) return 'background';
    if (include.length > 0) return 'not included';
  }
  return !keepStatic && isStatic(seen, url) ? 'static' : undefined;
}
