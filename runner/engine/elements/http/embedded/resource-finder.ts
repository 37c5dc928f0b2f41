import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { PlanContext } from '../../../compile/plan-context.ts';
import { type Address, type BadAddress, fileAddress, LOCAL_FILES, URL_PARTS } from '../request/address.ts';
import { resolveReference } from '../request/location.ts';
import type { HttpResult } from '../response/http-result.ts';
import { cssReferences } from './css-references.ts';
import { htmlParser, htmlReferences, type Reference } from './html-references.ts';

export type Resource = Address | BadAddress;

type Parser = (text: string) => Reference[];

const DEFAULT_TYPES: Readonly<Record<string, string>> = {
  htmlParser: 'text/html application/xhtml+xml application/xml text/xml',
  wmlParser: 'text/vnd.wap.wml',
  cssParser: 'text/css',
};

const MAX_KNOWN_DOCUMENTS = 400;

/** Undefined for what cannot be loaded, such as `data:`. Only a file may name a file: a server may not. */
function resolve(base: Address, reference: string): Resource | undefined {
  const text = reference.replace(/[\n\r\f]/g, '').trim();
  const [, scheme = '', authority, path = ''] = URL_PARTS.exec(text) ?? [];
  const isLocal = base.origin === LOCAL_FILES;
  if (text === '') return undefined;
  if (/^https?$/i.test(scheme) || (scheme === '' && !isLocal)) return resolveReference(base, text);
  if (!isLocal || authority || !/^(file)?$/i.test(scheme)) return undefined;
  return fileAddress(path.startsWith('/') ? path : posix.join(base.path.replace(/[^/]*$/, ''), path));
}

function resolveAll(document: Address, references: readonly Reference[]): Resource[] {
  const resources = new Map<string, Resource>();
  for (const { text, base } of references) {
    const stated = base === undefined ? undefined : resolve(document, base);
    const resource = resolve(stated === undefined || 'failure' in stated ? document : stated, text);
    if (resource?.url) resources.set(resource.url, resource);
  }
  return [...resources.values()];
}

/** Finds what a response embeds. A document that comes again unchanged is not parsed again. */
export class ResourceFinder {
  readonly #parsers = new Map<string, Parser>();
  readonly #known = new Map<string, readonly Resource[]>();

  constructor({ properties, hooks }: PlanContext) {
    const names = properties.get('HTTPResponse.parsers')?.split(/\s+/) ?? Object.keys(DEFAULT_TYPES);
    for (const name of names) {
      const isCss = /cssParser$/i.test(properties.get(`${name}.className`)?.trim() ?? name);
      const types = (properties.get(`${name}.types`) ?? DEFAULT_TYPES[name])?.match(/\S+/g) ?? [];
      for (const type of types) this.#parsers.set(type, isCss ? cssReferences : htmlReferences);
    }
    hooks.start.push(() => void htmlParser());
  }

  readonly parses = (contentType: string): boolean => this.#parserOf(contentType) !== undefined;

  find(result: HttpResult): readonly Resource[] {
    const parse = this.#parserOf(result.contentType);
    if (parse === undefined || result.request === undefined) return [];
    const key = createHash('sha1')
      .update(`${result.url} ${result.contentType}\n`)
      .update(result.responseData)
      .digest('hex');
    let resources = this.#known.get(key);
    if (resources === undefined) {
      if (this.#known.size >= MAX_KNOWN_DOCUMENTS) this.#known.clear();
      resources = resolveAll(result.request.address, parse(result.responseText));
      this.#known.set(key, resources);
    }
    return resources;
  }

  #parserOf(contentType: string): Parser | undefined {
    return this.#parsers.get(contentType.replace(/\s*;.*/s, ''));
  }
}
