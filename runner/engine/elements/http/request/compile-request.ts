import { memoize } from '../../../../java/memoize.ts';
import type { PlanContext } from '../../../compile/plan-context.ts';
import { derive, deriveAll, type Evaluator, type Template } from '../../../expression/template.ts';
import { parseInteger } from '../../../java-numbers.ts';
import type { HttpFields } from '../fields.ts';
import { type HeaderManager, mergeHeaders } from '../header-manager.ts';
import { HttpFailure, protocolFailure } from '../response/failure.ts';
import { HttpSettings } from '../settings.ts';
import { type Address, addressesBelow, type BadAddress, fileAddress, parseAddress } from './address.ts';
import { type Content, compileContent } from './content.ts';
import { placeOf } from './header.ts';
import { Request, type RequestOptions } from './request.ts';

/** The longest delay that a socket's timer takes. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export function flagOf(template: Template): Evaluator<boolean> {
  return derive(template, (text) => text.toLowerCase() === 'true');
}

function timeoutOf(template: Template, fallback: number): Evaluator<number> {
  return derive(template, (text) => Math.min(Math.max(parseInteger(text) || fallback, 0), LONGEST_TIMEOUT));
}

function compileOptions(
  fields: HttpFields,
  managers: readonly HeaderManager[],
  settings: HttpSettings,
): Evaluator<RequestOptions> {
  const headersOf = mergeHeaders(managers);
  const keepAliveOf = flagOf(fields.get('use_keepalive'));
  const connectTimeoutOf = timeoutOf(fields.get('connect_timeout'), 0);
  const responseTimeoutOf = timeoutOf(fields.get('response_timeout'), settings.responseTimeout);
  const { sendsUserAgent } = settings;
  return deriveAll<unknown, RequestOptions>(
    [headersOf, keepAliveOf, connectTimeoutOf, responseTimeoutOf],
    ([headers, keepAlive, connectTimeout, responseTimeout]) =>
      ({ headers, keepAlive, sendsUserAgent, connectTimeout, responseTimeout }) as RequestOptions,
  );
}

interface Root {
  readonly isFile: boolean;
  readonly below: (target: string) => Address | BadAddress;
}

const rootOf = memoize((text): Root => ({ isFile: text.startsWith('file:'), below: addressesBelow(text) }));

/** The scheme and authority that the protocol, server and port fields make. */
function compileRoot(fields: HttpFields): Evaluator<Root> {
  const parts = [fields.get('protocol'), fields.get('domain'), fields.get('port')];
  return deriveAll(parts, ([protocol = '', domain = '', portText = '']) => {
    const scheme = protocol.toLowerCase() || 'http';
    const port = parseInteger(portText.trim()) ?? 0;
    const host = domain.includes(':') && !domain.startsWith('[') ? `[${domain}]` : domain;
    return rootOf(`${scheme}://${host}${port <= 0 || port === (scheme === 'https' ? 443 : 80) ? '' : `:${port}`}`);
  });
}

/** A whole URL in the path field stands alone: JMeter does not even add the parameters to it. */
function addressOf(root: Root, pathField: string, query: string): Address | BadAddress {
  const path = pathField.includes(' ') ? pathField.replaceAll(' ', '%20') : pathField;
  if (path.startsWith('http://') || path.startsWith('https://')) return parseAddress(path);
  if (root.isFile) return fileAddress(pathField);
  const joint = query === '' ? '' : path.includes('?') ? '&' : '?';
  return root.below(`${path.startsWith('/') ? '' : '/'}${path}${joint}${query}`);
}

function requestOf(
  { method, body }: Content,
  address: Address | BadAddress,
  options: RequestOptions,
): Request | BadAddress {
  if ('failure' in address) return address;
  if (body instanceof HttpFailure) return { url: address.url, failure: body };
  if (body !== undefined && placeOf(options.headers, 'transfer-encoding') >= 0) {
    return { url: address.url, failure: protocolFailure() };
  }
  return new Request(method, address, body, options);
}

/** Each part of the request is worked out again only when a text that it is made of has changed. */
export function compileRequest(
  plan: PlanContext,
  fields: HttpFields,
  managers: readonly HeaderManager[],
): Evaluator<Request | BadAddress> {
  type Parts = readonly [Root, string, Content, RequestOptions];
  const parts = [
    compileRoot(fields),
    fields.get('path'),
    compileContent(plan, fields),
    compileOptions(fields, managers, plan.shared(HttpSettings)),
  ];
  let last: { root: Root; path: string; query: string; address: Address | BadAddress } | undefined;
  return deriveAll<unknown, Request | BadAddress>(parts, (values) => {
    const [root, path, content, options] = values as Parts;
    const { query } = content;
    if (last?.root !== root || last.path !== path || last.query !== query) {
      last = { root, path, query, address: addressOf(root, path, query) };
    }
    return requestOf(content, last.address, options);
  });
}
