import { InputError } from '../../common/errors.ts';
import { shorten } from '../../common/shorten.ts';
import { toByteString } from '../byte-string.ts';
import { type Exchange, type ExchangeResponse, type Header, headerValue } from '../exchange.ts';
import { decodeContent, lacksUpload, requestBody } from './har-body.ts';
import { type HarEntry, parseHar } from './har-schema.ts';
import type { Imported } from './imported.ts';

const MAX_URL_BYTES = 100;

const SANITIZED =
  'The file holds no cookie and no Authorization header. If the site uses them, the export was sanitized: the ' +
  'Cookie Manager still handles cookies that the recorded requests set, but an earlier login and bearer tokens are ' +
  'lost. In Chrome, allow "HAR with sensitive data" in the settings of DevTools, and export again.';

/** Why an entry is no request to replay. The first that fits counts. */
const LEFT_OUT: Record<string, (entry: HarEntry) => boolean> = {
  'WebSocket connections': ({ request, response, _resourceType }) =>
    /^wss?:/i.test(request.url) || _resourceType === 'websocket' || response?.status === 101,
  'URLs that are not HTTP, such as data:': ({ request }) =>
    !/^https?:/i.test(request.url) || !URL.canParse(request.url),
  'requests that the browser answered from its cache': ({ _fromCache, _fetchType }) =>
    Boolean(_fromCache) || /cache/i.test(_fetchType ?? ''),
  'redirects that the browser made up, as for HSTS': ({ response }) =>
    headerValue(headersOf(response?.headers), 'non-authoritative-reason') !== '',
  'requests that failed, were blocked or had no answer yet': ({ response }) => (response?.status ?? 0) <= 0,
};

/** What the file lacks about a request that is kept. */
const GAPS: Record<string, (exchange: Exchange, entry: HarEntry) => boolean> = {
  'Request bodies are not in the file, so add them to the plan': ({ body, headers }, { request }) =>
    body === undefined && Number(headerValue(headers, 'content-length') || request.bodySize) > 0,
  'Uploaded files are empty in the file, so add them to the plan': ({ body }) =>
    body !== undefined && lacksUpload(body),
  'Pages or JSON answers were saved without content, so tokens and ids from them are replayed as recorded': (
    { response },
    entry,
  ) =>
    response?.status === 200 &&
    response.body === undefined &&
    headerValue(response.headers, 'content-length') !== '0' &&
    entry.request.method !== 'HEAD' &&
    /html|json/.test(entry.response?.content?.mimeType ?? ''),
};

export function importHar(content: string, source: string): Imported {
  const findings = new Map<string, string[]>();
  const note = (finding: string, { request }: HarEntry): void => {
    if (!findings.get(finding)?.push(request.url)) findings.set(finding, [request.url]);
  };
  const exchanges: Exchange[] = [];
  for (const entry of parseHar(content, source)) {
    const reason = Object.keys(LEFT_OUT).find((each) => LEFT_OUT[each]?.(entry));
    if (reason !== undefined) {
      note(`Left out ${reason}`, entry);
      continue;
    }
    const exchange = exchangeOf(entry);
    for (const [gap, applies] of Object.entries(GAPS)) if (applies(exchange, entry)) note(gap, entry);
    exchanges.push(exchange);
  }
  const notices = [...findings].map(([finding, [first = '', ...others]]) => {
    return `${finding}: ${shorten(first, MAX_URL_BYTES)}${others.length > 0 ? ` and ${others.length} more` : ''}`;
  });
  if (exchanges.length === 0) {
    const remedy = 'Open the Network panel before you use the site, then export again.';
    throw new InputError('empty-har', [`${source}: holds no request to replay. ${remedy}`, ...notices].join(' '));
  }
  if (!exchanges.some(hasCredentials)) notices.push(SANITIZED);
  return { exchanges: exchanges.sort((a, b) => a.startedAt - b.startedAt), notices, isChosen: false };
}

function hasCredentials({ headers, response }: Exchange): boolean {
  return [...headers, ...(response?.headers ?? [])].some(([name]) => /^(authorization|(set-)?cookie)$/i.test(name));
}

function exchangeOf({ startedDateTime, time, request, response }: HarEntry): Exchange {
  const headers = headersOf(request.headers);
  const sentType = headerValue(headers, 'content-type');
  const contentType = sentType || (request.postData?.mimeType ?? '');
  const body = request.postData ? requestBody(request.postData, contentType) : undefined;
  if (body && !sentType && contentType) headers.push(['Content-Type', contentType]);
  return {
    startedAt: Date.parse(startedDateTime),
    elapsedMs: Math.max(0, time ?? 0),
    method: request.method,
    url: sentUrl(request.url),
    headers: withOneCookie(headers),
    body,
    response: response ? responseOf(response) : undefined,
  };
}

function sentUrl(text: string): string {
  const { origin, href } = new URL(text);
  return origin + href.replace(/^\w+:\/\/[^/]*|#.*/g, '');
}

function responseOf({ status, headers, content, redirectURL }: NonNullable<HarEntry['response']>): ExchangeResponse {
  const all = headersOf(headers);
  if (redirectURL && !headerValue(all, 'location')) all.push(['Location', redirectURL]);
  return {
    status: status ?? 0,
    headers: all,
    body: content?.text ? decodeContent(content.text, content.encoding) : undefined,
  };
}

/** Without HTTP/2's pseudo-headers. Firefox joins repeated headers with line breaks. */
function headersOf(headers: HarEntry['request']['headers']): Header[] {
  return (headers ?? [])
    .filter(({ name }) => !name.startsWith(':'))
    .flatMap(({ name, value }) =>
      value.split(/\r?\n/).map((line): Header => [name, /[^\0-\xff]/.test(line) ? toByteString(line) : line]),
    );
}

/** HTTP/2 may send each cookie in a header of its own, which HTTP/1.1 forbids. */
function withOneCookie(headers: Header[]): Header[] {
  const cookies = headers.filter(([name]) => name.toLowerCase() === 'cookie');
  if (cookies.length < 2) return headers;
  return [...headers.filter((each) => !cookies.includes(each)), ['Cookie', cookies.map(([, pair]) => pair).join('; ')]];
}
