// URLs as Java reads them. JavaScript's URL would mend what JMeter refuses, and rewrite what JMeter sends as it is.
import { HttpFailure, illegalArgument, protocolFailure } from '../response/failure.ts';
import { Header } from './header.ts';
import { percentEncode } from './url-encoding.ts';

export interface Origin {
  /** Requests with the same key may share a connection. */
  readonly key: string;
  readonly secure: boolean;
  /** In lower case, and an IPv6 address without its brackets. */
  readonly host: string;
  readonly port: number;
  /** Whether the URL names the port. */
  readonly explicitPort: boolean;
  readonly hostHeader: Header;
}

export type Endpoint = Pick<Origin, 'secure' | 'host' | 'port'>;

export interface Address {
  readonly url: string;
  readonly origin: Origin;
  readonly path: string;
  /** As it stands in the request line. */
  readonly target: string;
}

export interface BadAddress {
  /** Empty when the text is no URL at all. */
  readonly url: string;
  readonly failure: HttpFailure;
}

/** Scheme, authority, path, query with its `?`, fragment with its `#`. */
export const URL_PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(\?[^#]*)?(#.*)?$/is;

const BAD_IN_AUTHORITY = /[^\w!$%&'()*+,.:;=@[\]~\xa1-\uffff-]/;
export const BAD_IN_PATH = /[^\w!$%&'()*+,./:;=@~\xa1-\uffff-]|[^\S ]|%(?![\da-fA-F]{2})/;
export const BAD_IN_QUERY = /[^\w!$%&'()*+,./:;=?@[\]~\xa1-\uffff-]|[^\S ]|%(?![\da-fA-F]{2})/;

const MAX_KNOWN_ORIGINS = 1000;
const knownOrigins = new Map<string, Origin | HttpFailure>();

function malformed(message: string): HttpFailure {
  return new HttpFailure('java.net.MalformedURLException', message);
}

function syntaxFailure(reason: string, index: number, url: string): HttpFailure {
  return new HttpFailure('java.net.URISyntaxException', `${reason} at index ${index}: ${url}`);
}

function parseOrigin(scheme: string, authority: string): Origin | HttpFailure {
  const [, name = '', portText = ''] = /^(?:.*@)?(\[.*\]|[^:]*):?(.*)$/s.exec(authority) ?? [];
  if (!/^\d*$/.test(portText)) return malformed(`Error at index ${portText.search(/\D/)} in: "${portText}"`);
  const secure = scheme === 'https';
  const explicitPort = portText !== '';
  const port = explicitPort ? Number(portText) : secure ? 443 : 80;
  if (port > 65_535) return illegalArgument(`port out of range:${port}`);
  const host = name.replace(/^\[|\]$/g, '').toLowerCase();
  const hostHeader = new Header('Host', explicitPort ? `${name}:${port}` : name);
  return { key: `${scheme}://${authority}`, secure, host, port, explicitPort, hostHeader };
}

function originOf(scheme: string, authority: string): Origin | HttpFailure {
  const key = `${scheme}://${authority}`;
  let origin = knownOrigins.get(key);
  if (origin === undefined) {
    if (knownOrigins.size >= MAX_KNOWN_ORIGINS) knownOrigins.clear();
    origin = parseOrigin(scheme, authority);
    knownOrigins.set(key, origin);
  }
  return origin;
}

function checkPart(url: string, start: number, part: string, name: string, bad: RegExp): HttpFailure | undefined {
  const index = part.search(bad);
  if (index < 0) return undefined;
  const reason = part[index] === '%' ? 'Malformed escape pair' : `Illegal character in ${name}`;
  return syntaxFailure(reason, start + index, url);
}

function requestTarget(path: string, query: string): string {
  const target = (path.replace(/\/{2,}/g, '/') || '/') + query;
  return target.replace(/[\x80-\uffff]+/g, (run) => percentEncode(Buffer.from(run)));
}

/** The origin of every `file:` URL, to which nothing connects. */
export const LOCAL_FILES: Origin = {
  key: 'file:',
  secure: false,
  host: '',
  port: 0,
  explicitPort: false,
  hostHeader: new Header('Host', ''),
};

export function fileAddress(path: string): Address {
  return { url: `file:${path}`, origin: LOCAL_FILES, path, target: path };
}

/** A path and query that need no check, quoting or mending. */
const PLAIN_TARGET =
  /^\/(?:[\w!$&'()*+,.:;=@~-]|%[\da-fA-F]{2}|\/(?<!\/\/))*(?:\?(?:[\w!$&'()*+,./:;=?@[\]~-]|%[\da-fA-F]{2})*)?$/;
/** A RegExp has only so much room to backtrack. */
const LONGEST_PLAIN_TARGET = 8192;

/** As `parseAddress(root + target)`, for a root that is parsed only once however many targets follow. */
export function addressesBelow(root: string): (target: string) => Address | BadAddress {
  const top = parseAddress(`${root}/`);
  const origin = 'origin' in top && top.url === `${top.origin.key}/` ? top.origin : undefined;
  return (target) => {
    if (origin === undefined || target.length > LONGEST_PLAIN_TARGET || !PLAIN_TARGET.test(target)) {
      return parseAddress(root + target);
    }
    const mark = target.indexOf('?');
    return { url: origin.key + target, origin, path: mark < 0 ? target : target.slice(0, mark), target };
  };
}

export function parseAddress(text: string): Address | BadAddress {
  const [, givenScheme = '', authority = '', path = '', query = '', fragment = ''] = URL_PARTS.exec(text) ?? [];
  const scheme = givenScheme.toLowerCase();
  if (scheme !== 'http' && scheme !== 'https') {
    return { url: '', failure: malformed(`unknown protocol: ${scheme || text.split(':')[0]}`) };
  }
  const url = `${scheme}:${authority && `//${authority}`}${path}${query}${fragment}`;
  const authorityStart = scheme.length + 3;
  const origin = originOf(scheme, authority);
  if (origin instanceof HttpFailure) return { url: origin.exception.includes('URL') ? '' : url, failure: origin };
  const pathStart = url.length - fragment.length - query.length - path.length;
  const failure =
    (BAD_IN_AUTHORITY.test(authority)
      ? syntaxFailure('Illegal character in authority', authorityStart, url)
      : undefined) ??
    checkPart(url, pathStart, path, 'path', BAD_IN_PATH) ??
    checkPart(url, pathStart + path.length, query, 'query', BAD_IN_QUERY) ??
    checkPart(url, url.length - fragment.length + 1, fragment.slice(1), 'fragment', BAD_IN_QUERY) ??
    (origin.host === '' ? protocolFailure(`URI does not specify a valid host name: ${url}`) : undefined);
  return failure === undefined ? { url, origin, path, target: requestTarget(path, query) } : { url, failure };
}
