import { fromByteString } from '../../byte-string.ts';
import { percentEncoded } from '../imported.ts';
import { CommandFault } from './shell-command.ts';

export interface Target {
  origin: string;
  path: string;
  query: string | undefined;
  /** `user:password`, from before the host. */
  credentials: string | undefined;
}

interface UrlRules {
  globs: boolean;
  keepsDots: boolean;
}

const GLOB = /(?<!\\)(?:\{[^}]*\}|\[(?:\d+-\d+|[a-z]-[a-z])(?::\d+)?\])/i;
const PARTS = /^(?:([a-z][a-z\d+.-]*):\/\/)?(?:([^/?#]*)@)?([^/?#]*)([^?#]*)(?:\?([^#]*))?/i;

/** Keeps the spelling of path and query, which `URL` would change. */
export function readUrl(word: string, { globs, keepsDots }: UrlRules, notice: (text: string) => void): Target {
  const refusal = (fault: string): CommandFault => new CommandFault(`"${fromByteString(word)}" ${fault}.`);
  const glob = globs && GLOB.exec(word)?.[0];
  if (glob)
    throw refusal(`holds the pattern ${fromByteString(glob)}. Write each URL out, or add -g to send it as it is`);
  const text = globs ? word.replace(/\\([[\]{}])/g, '$1') : word;
  const [, scheme, userInfo, host = '', path = '', query] = PARTS.exec(text) ?? [];
  if (scheme !== undefined && !/^https?$/i.test(scheme)) throw refusal('is not an HTTP or HTTPS URL');
  const root = `${scheme ?? 'http'}://${fromByteString(host)}`;
  if (/[\0- ]/.test(text) || /["'\\]/.test(host) || !URL.canParse(root)) {
    throw refusal('is no URL. Check the quotes around it, and write a space in a URL as %20');
  }
  const { origin } = new URL(root);
  if (scheme === undefined) notice(`"${fromByteString(host)}" has no scheme, and is taken for ${origin}.`);
  const credentials = userInfo?.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return { origin, path: (keepsDots ? path : withoutDots(path)) || '/', query, credentials };
}

function withoutDots(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/').slice(1);
  for (const [index, segment] of segments.entries()) {
    if (segment === '..') kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  }
  return `/${kept.join('/')}`;
}

export function urlText({ origin, path, query }: Target, addedQuery: string | undefined): string {
  const whole = addedQuery ? [query, addedQuery].filter(Boolean).join('&') : query;
  return origin + `${path}${whole === undefined ? '' : `?${whole}`}`.replace(/[^!-~]|#/g, percentEncoded);
}
