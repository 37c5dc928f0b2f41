import { resolveLocation } from '../request/location.ts';
import { Request } from '../request/request.ts';
import { HttpFailure, illegalArgument, protocolFailure } from './failure.ts';
import { HttpResult } from './http-result.ts';

type Send = (request: Request) => Promise<HttpResult>;

const AUTOMATIC_STATUSES = new Set([301, 302, 303, 307, 308]);
const AUTOMATIC_METHODS = new Set(['GET', 'HEAD', 'POST', 'DELETE']);

export function isRedirect({ status, request }: HttpResult): boolean {
  if (status === 307) return request?.method === 'GET' || request?.method === 'HEAD';
  return (status >= 301 && status <= 303) || status === 308;
}

/** JMeter fails a redirect that leads nowhere, whether or not it was going to follow it. */
export function requireLocation(result: HttpResult): void {
  if (!isRedirect(result) || result.headers.last('location') !== undefined) return;
  result.fail(
    illegalArgument(`Missing location header in redirect for ${result.request?.method} ${result.url} HTTP/1.1`),
  );
  result.sentBytes = 0;
}

function nextRequest(from: HttpResult, keepsBody: boolean): Request | HttpFailure {
  const location = from.headers.last('location');
  if (from.request === undefined || location === undefined) return protocolFailure();
  const { method, address, body, options } = from.request;
  const target = resolveLocation(address, location);
  if ('failure' in target) return target.failure;
  if (keepsBody) return new Request(method, target, body, options);
  return new Request(method === 'HEAD' ? 'HEAD' : 'GET', target, undefined, options);
}

/** A sample that sums up `parts`. It starts as `first` did, and ends as `outcome` did. */
export function containerOf(
  label: string,
  first: HttpResult,
  parts: readonly HttpResult[],
  outcome: HttpResult,
): HttpResult {
  const chain = new HttpResult(label);
  chain.startTime = first.startTime;
  chain.latency = first.latency;
  chain.connectTime = first.connectTime;
  for (const [index, hop] of parts.entries()) {
    hop.label = `${label}-${index}`;
    chain.addSubSample(hop);
  }
  chain.adoptOutcome(outcome);
  return chain;
}

/** JMeter ends an endless chain with a failed copy of its last hop. */
function tooManyRedirects(last: HttpResult, limit: number): HttpResult {
  const result = new HttpResult('');
  result.adoptOutcome(last);
  result.startTime = last.startTime;
  result.endTime = last.endTime;
  result.sentBytes = last.sentBytes;
  return result.fail(new HttpFailure('java.io.IOException', `Exceeded maximum number of redirects: ${limit}`));
}

/** "Follow Redirects": each hop is a sub-sample, and takes and leaves cookies. */
export async function followRedirects(
  first: HttpResult,
  send: (request: Request) => Promise<HttpResult | undefined>,
  limit: number,
): Promise<HttpResult> {
  const parts = [first];
  let last = first;
  for (let count = 0; isRedirect(last); count++) {
    const next = count >= limit ? undefined : nextRequest(last, false);
    if (next instanceof HttpFailure) last.fail(next);
    else {
      const hop = next === undefined ? tooManyRedirects(last, limit) : await send(next);
      if (hop === undefined) break;
      last = hop;
      // A page's resources stand beside the hops.
      parts.push(...(hop.subSamples.length > 0 ? (hop.subSamples as HttpResult[]) : [hop]));
    }
  }
  return containerOf(first.label, first, parts, last);
}

function redirectsAutomatically({ status, request }: HttpResult): boolean {
  return status === 303 || (AUTOMATIC_STATUSES.has(status) && AUTOMATIC_METHODS.has(request?.method ?? ''));
}

/** "Redirect Automatically": the sample has the time of all hops, and all else of the last alone. */
export async function redirectAutomatically(first: HttpResult, send: Send, limit: number): Promise<HttpResult> {
  const visited = new Set<string>();
  let last = first;
  while (redirectsAutomatically(last)) {
    const next = nextRequest(last, last.status >= 307);
    if (next instanceof HttpFailure || visited.has(next.address.url) || visited.size >= limit) {
      last.fail(protocolFailure());
      last.sentBytes = 0;
    } else {
      visited.add(next.address.url);
      last = await send(next);
    }
  }
  if (last.status === 0) last.url = first.url;
  else last.latency += last.startTime - first.startTime;
  last.connectTime ||= first.connectTime;
  last.startTime = first.startTime;
  return last;
}
