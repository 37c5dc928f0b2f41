import type { Element } from 'domhandler';
import { jsoupSelector, sharedHtml } from '../../../runner/java/html/selector.ts';
import { variableText } from '../../../runner/java/json/print.ts';
import { isObject, type Json, keysOf, memberOf } from '../../../runner/java/json/value.ts';
import type { Answer } from './answer.ts';
import { resourceOf } from './likeness.ts';
import type { IsWanted, Offer } from './offer.ts';

/** Keys that say nothing of what they hold. */
const WRAPPER = /^(|data|items?|results?|content|records?|rows?|list|values?|nodes?|payload|response|body)$/i;
/** Text that needs no escapes between quotes, in a selector or a JSONPath. A `;` would split the extractor's list. */
const QUOTABLE = /^[\w$@:.[\]/ -]+$/;
const DEEPEST_JSON = 50;

interface JsonPlace {
  path: string;
  name: string;
  owner: string;
  depth: number;
  isInList: boolean;
}

function* jsonLeaves(value: Json, place: JsonPlace): Generator<[string, JsonPlace]> {
  const depth = place.depth + 1;
  if (depth > DEEPEST_JSON || value === null || typeof value === 'boolean') return;
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      yield* jsonLeaves(item, { ...place, path: `${place.path}[${index}]`, depth, isInList: true });
    }
  } else if (isObject(value)) {
    for (const name of keysOf(value).filter((key) => QUOTABLE.test(key))) {
      const path = place.path + (/^[a-z_]\w*$/i.test(name) ? `.${name}` : `['${name}']`);
      yield* jsonLeaves(memberOf(value, name) ?? null, { ...place, path, name, owner: place.name, depth });
    }
  } else yield [variableText(value), place];
}

export function* jsonOffers({ json, exchange }: Answer, isWanted: IsWanted): Generator<Offer> {
  const root = { path: '$', name: '', owner: '', depth: 0, isInList: false };
  for (const [value, { path, name, owner, isInList }] of jsonLeaves(json ?? null, root)) {
    if (!isWanted(value)) continue;
    const owners = WRAPPER.test(owner) ? [resourceOf(exchange.url), owner] : [owner];
    yield { value, name, owners, query: { kind: 'json', path }, spelled: value, held: 'none', isInList };
  }
}

/** The attributes of an element that may hold a value: its name, a selector and the attribute. */
function* carriers({ name: tag, attribs, parent }: Element): Generator<[string, string, string]> {
  const key = attribs.name === undefined ? 'id' : 'name';
  const name = attribs[key] ?? '';
  if (QUOTABLE.test(name) && ['input', 'button', 'meta'].includes(tag)) {
    yield [name, `${tag}[${key}="${name}"]`, tag === 'meta' ? 'content' : 'value'];
  }
  const list = tag === 'option' && parent && 'attribs' in parent ? (parent.attribs.name ?? '') : '';
  if (QUOTABLE.test(list)) yield [list, `select[name="${list}"] option`, 'value'];
  for (const attribute of Object.keys(attribs)) {
    if (/^data-[\w-]+$/.test(attribute)) yield [attribute.slice(5), `[${attribute}]`, attribute];
  }
}

export function* htmlOffers({ type, body, exchange }: Answer, isWanted: IsWanted): Generator<Offer> {
  if (!/html|^$/i.test(type) || !body.includes('<')) return;
  const owners = [resourceOf(exchange.url)];
  for (const element of jsoupSelector('*')(sharedHtml(body))) {
    for (const [name, selector, attribute] of carriers(element)) {
      const value = element.attribs[attribute] ?? '';
      const query = { kind: 'css', selector, attribute } as const;
      if (isWanted(value)) yield { value, name, owners, query, spelled: value, held: 'none' };
    }
  }
}
