import { cookiePair } from '../cookies.ts';
import type { Answer } from './answer.ts';
import { type Escaping, SCHEMES } from './escaping.ts';
import { resourceOf } from './likeness.ts';
import type { IsWanted, Offer } from './offer.ts';
import { randomTokensIn } from './sent.ts';

interface Find {
  spelled: string;
  held: Escaping;
  name: string;
  owner?: string;
  /** Made only for the few values that a request sends. */
  pattern(): string;
}

const quote = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Decoding would turn the `+` of a value that was never encoded into a space. */
const heldInUrl = (spelled: string): Escaping => (spelled.includes('+') ? 'none' : 'url');

const SEGMENT = String.raw`[^/?#;&"'<>\s\\]+`;
const PARAMETER = String.raw`[^#&"'<>\s\\]+`;
const PATH_STEP = new RegExp(String.raw`(?<=/)([a-z][\w-]{0,40})(\\?/)(?=(${SEGMENT})(\\?/[a-z]+\b(?![\d-]))?)`, 'gi');
const QUERY_PAIR = new RegExp(String.raw`(?:[?&;]|\\u0026)([\w.%-]{1,60})=(${PARAMETER})`, 'g');

function* inLinks(text: string, lead = ''): Generator<Find> {
  for (const [, owner = '', slash = '', segment = '', after = ''] of text.matchAll(PATH_STEP)) {
    const ending = /\.(json|html?|xml|pdf)$/.exec(segment)?.[0] ?? '';
    const spelled = segment.slice(0, segment.length - ending.length);
    // So that a link to `/orders/new` does not count.
    const shape = /^\d+$/.test(spelled) ? String.raw`\d+` : SEGMENT;
    const pattern = (): string => `${lead}/${quote(owner + slash)}(${shape})${quote(ending + after)}`;
    yield { spelled, held: heldInUrl(spelled), name: '', owner, pattern };
  }
  for (const { 0: pair, 1: name = '', 2: spelled = '', index } of text.matchAll(QUERY_PAIR)) {
    const before = pair.startsWith('\\') ? 'u0026' : '[?&;]';
    const owner = /([a-z]+)(\.[a-z]+)?$/i.exec(text.slice(Math.max(0, index - 30), index))?.[1] ?? '';
    const pattern = (): string => `${lead}${before}${quote(name)}=(${PARAMETER})`;
    yield { spelled, held: heldInUrl(spelled), name, owner, pattern };
  }
}

const ASSIGNMENT = /(?<![\w$-])([\w$-]{1,60})(["']?\]?\s{0,9}[:=,]\s{0,9})(?:"([^"\s]+)"|'([^'\s]+)'|(\d+)(?![\w.]))/g;

function* inScripts(text: string): Generator<Find> {
  for (const [, name = '', joint = '', double, single, number] of text.matchAll(ASSIGNMENT)) {
    const spelled = double ?? single ?? number ?? '';
    const shape = number ? String.raw`(\d+)` : double ? '"([^"]+)"' : "'([^']+)'";
    const pattern = (): string => (/^\w/.test(name) ? '\\b' : '') + quote(name + joint).replace(/\s+/g, '\\s*') + shape;
    yield { spelled, held: /&#?\w+;/.test(spelled) ? 'xml' : 'json', name, pattern };
  }
}

function* inElements(text: string): Generator<Find> {
  for (const [, tag = '', spelled = ''] of text.matchAll(/<([\w:.-]{3,60})>([^<\s]+)(?=<)/g)) {
    yield { spelled, held: 'xml', name: tag.replace(/.*:/, ''), pattern: () => `<${quote(tag)}>([^<]+)<` };
  }
}

/** A word and the marks after it, or just one mark. Any more could be part of another value that changes. */
const LEAD_IN = /(?<![\w+/-])([A-Za-z][a-z_-]{2,}(?:[A-Z][a-z]+)*)[^\w\r\n]+$|[^\w\r\n]$/;

/** The last resort: a random token, found by the text just before it. */
function* anywhere(text: string, lead = ''): Generator<Find> {
  const whole = text.trim();
  if (lead === '') yield { spelled: whole, held: 'none', name: 'token', pattern: () => String.raw`^\s*(\S+)\s*$` };
  for (const { value, index } of randomTokensIn(text)) {
    const [before = '', name = 'token'] = LEAD_IN.exec(text.slice(Math.max(0, index - 40), index)) ?? [];
    const shape = value.includes('.') ? String.raw`([\w.-]+)` : String.raw`([\w-]+)`;
    if (before.trim() !== '') yield { spelled: value, held: 'none', name, pattern: () => lead + quote(before) + shape };
  }
}

const ORDINARY_HEADER =
  /^(content-(?!location)|cache-|access-control-|date$|expires$|last-modified$|server$|vary$|age$)/i;

function* inHeader(name: string, text: string): Generator<Find> {
  const lead = String.raw`(?i)\n${quote(name)}: `;
  if (name.toLowerCase() === 'set-cookie') {
    const [cookie, spelled] = cookiePair(text);
    const held = spelled.includes('%') ? heldInUrl(spelled) : 'none';
    yield { spelled, held, name: cookie, pattern: () => String.raw`${lead}${quote(cookie)}=([^;\s]+)` };
  } else if (!ORDINARY_HEADER.test(name)) {
    const scheme = /^bearer /i.exec(text)?.[0] ?? '';
    yield { spelled: text.slice(scheme.length), held: 'none', name, pattern: () => String.raw`${lead}${scheme}(\S+)` };
    yield* inLinks(text, `${lead}.*?`);
    yield* anywhere(text, `${lead}.*?`);
  }
}

export function* textOffers({ body, exchange }: Answer, isWanted: IsWanted): Generator<Offer> {
  const resource = resourceOf(exchange.url);
  function* offers(finds: Iterable<Find>, inHeaders: boolean, isInList = false): Generator<Offer> {
    for (const { spelled, held, name, owner = resource, pattern } of finds) {
      const value = SCHEMES[held].decode(spelled);
      if (!isWanted(value)) continue;
      const query = { kind: 'regex', pattern: pattern(), inHeaders } as const;
      yield { value, name, owners: [owner], query, spelled, held, isInList };
    }
  }
  for (const [name, text] of exchange.response?.headers ?? []) yield* offers(inHeader(name, text), true);
  for (const find of [inScripts, inElements]) yield* offers(find(body), false);
  for (const find of [inLinks, anywhere]) yield* offers(find(body), false, true);
}
