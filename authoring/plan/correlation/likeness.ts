// When a value that was sent counts as one that was given: always if it looks random, otherwise only if the names agree.

/** A value, and what its surroundings call it. */
export interface Named {
  value: string;
  /** Empty for a segment of a path. */
  name: string;
  /** What a bare `id` is the id of: the JSON object around it, or the path before it. */
  owners: readonly string[];
}

/** Addresses, paths, media types, e-mail addresses, dates, times, decimals, versions and file names. */
const ORDINARY =
  /^(\w+:\/\/|\/[a-z]+\/|[a-z]+\/[a-z.+-]+\d?$|[^@]+@[^@]+$|\d{4}-\d\d-\d\d(T|$)|\d\d?[/:]\d\d?[/:]\d+$|v?-?\d+(\.\d+)+$|[\w.-]+\.[a-z]{2,4}$)/;
const SECRET_NAME = /token|csrf|xsrf|nonce|authorization|jwt|ticket|session|verification|signature|etag|if-match/i;
const ID_WORD = /^(ids?|uuid|guid|key|ref|reference|no|nr|number)$/;
const NOT_A_THING = /^(|page|step|v|version|api|p|size|limit|offset|tab)$/;

export const isSecretName = (name: string): boolean => SECRET_NAME.test(name);

/** Base64's padding, a digit amid letters, hexadecimal, or more consonants in a row than words have. */
const UNLIKE_WORDS = /=$|[a-zA-Z]\d+[a-z]|^\d+[a-z]{3}|^[\da-f]+$|^[\dA-F]+$|[b-df-hj-np-tv-xz]{6}/;

/** As `newsletter`, `createOrder` and `summer-sale-2024`. */
function isWordy(value: string): boolean {
  const runs = value.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  const numbers = runs.filter((run) => /\d/.test(run));
  if (numbers.length > 1 || (numbers[0]?.length ?? 0) > 4 || UNLIKE_WORDS.test(value)) return false;
  const odd = runs.filter(
    (run) =>
      !/\d|^(by|id|to|of|in|on|is|my|xml|html|https?|pdf|csv|sms)$/i.test(run) &&
      (run.length < 3 || !/[aeiouy]/i.test(run)),
  );
  return odd.length <= 1;
}

export function looksRandom(value: string): boolean {
  if (/^\d+$/.test(value)) return value.length >= 6 && !value.endsWith('000');
  return value.length >= 8 && !/\s/.test(value) && !ORDINARY.test(value) && !isWordy(value);
}

const wordsOf = (name: string): string[] =>
  (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase());

export function singular(word: string): string {
  return word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|(?<![su])s$/, '');
}

/** What it is the id of: `order`, for `orderId`, `order_id` and `/orders/7` alike. */
function thingsOf({ name, owners }: Named): string[] {
  const words = wordsOf(name);
  const isId = ID_WORD.test(words.at(-1) ?? 'id');
  const stem = isId ? words.at(-2) : words.at(-1);
  const things = stem === undefined ? owners.map((owner) => wordsOf(owner).at(-1) ?? '') : [stem];
  return things.map(singular).filter((thing) => !NOT_A_THING.test(thing));
}

const isIdName = (name: string): boolean => ID_WORD.test(wordsOf(name).at(-1) ?? 'id');

function keysOf(named: Named, isId: boolean, isAnyId: boolean): string[] {
  const { value, name } = named;
  if (looksRandom(value)) return [value];
  if (/\s/.test(value) || ORDINARY.test(value) || /^(0|-1|)$/.test(value)) return [];
  const hasDigit = /\d/.test(value);
  const kinds = isId && hasDigit ? thingsOf(named).map((thing) => `id of ${thing}`) : [];
  if (isSecretName(name) && !/type|name|header|param/i.test(name) && value.length >= (hasDigit ? 3 : 10)) {
    kinds.push('secret');
  }
  if (hasDigit && value.length >= 5 && !value.endsWith('00') && name !== '') kinds.push(wordsOf(name).join(' '));
  if (hasDigit && value.length >= 4 && isAnyId) kinds.push('some id');
  return kinds.map((kind) => `${kind}\n${value}`);
}

/** Two values are the same one if they share a key. The surest key comes first. */
export function keysOfSent(named: Named): string[] {
  // `product=7` may well be an id, but `quantity=7` matches nothing, since nothing gives a `quantityId`.
  return keysOf(named, true, isIdName(named.name));
}

export function keysOfGiven(named: Named, isOneOfMany: boolean): string[] {
  return keysOf(named, isIdName(named.name), named.name.toLowerCase() === 'id' && !isOneOfMany);
}

/** The last word of a URL's path. */
export function resourceOf(url: string): string {
  const segments = url.replace(/[?#].*/s, '').split('/');
  return segments.findLast((segment) => /^[a-z_-]+(\.[a-z]+)?$/i.test(segment))?.replace(/\..*/, '') ?? '';
}
