import { BAD_IN_PATH, BAD_IN_QUERY, URL_PARTS } from '../../../runner/engine/elements/http/request/address.ts';
import { percentEncode } from '../../../runner/engine/elements/http/request/url-encoding.ts';
import { fieldOf } from '../field.ts';
import { labelOf } from '../label.ts';
import type { Chain } from '../redirects.ts';
import type { Step } from '../step.ts';
import { contentOf, parametersOf, type Surroundings } from './content.ts';
import { headersOf } from './headers.ts';

/** Browsers leave characters such as `|` and `{` in a URL, which Java refuses. */
function quoted(part: string, bad: RegExp): string {
  return part.replace(new RegExp(bad, 'g'), (character) => percentEncode(Buffer.from(character)));
}

/** `values` are those of the user's variables. One that spans host and port needs the URL in one field. */
export function draftStep(chain: Chain, values: readonly string[], { placeFile, warn }: Surroundings): Step {
  const [exchange] = chain;
  const { protocol, hostname, port, origin } = new URL(exchange.url);
  const [, , , givenPath = '', givenQuery = ''] = URL_PARTS.exec(exchange.url) ?? [];
  const [path, query] = [quoted(givenPath, BAD_IN_PATH) || '/', quoted(givenQuery, BAD_IN_QUERY)];
  const label = labelOf({ chain, path: fieldOf(path) });
  const content = contentOf(exchange, { placeFile, warn: (message) => warn(`${label}: ${message}`) });
  const isWhole = values.some((value) => value.includes(':') && origin.includes(value));
  const rows = exchange.method === 'GET' && !exchange.body?.length && !isWhole && parametersOf(query.slice(1));
  return {
    chain,
    server: isWhole ? undefined : { protocol: protocol.slice(0, -1), host: fieldOf(hostname), port: fieldOf(port) },
    path: fieldOf((isWhole ? origin : '') + path + (rows ? '' : query), 'url'),
    headers: headersOf(exchange, content.multipart === true),
    content: rows ? { ...content, parameters: rows } : content,
    assignments: [],
    extractors: [],
  };
}
