import type { Field, Syntax } from '../field.ts';
import { partsOf } from '../request/multipart.ts';
import { type Escaping, SCHEMES } from './escaping.ts';
import { looksRandom, type Named } from './likeness.ts';

/** A place in a field that holds one value. */
export interface Slot extends Named {
  start: number;
  end: number;
  escaping: Escaping;
  /** Smaller values inside it, which count if the whole is not correlated. */
  inner: Slot[];
}

type Place = Pick<Slot, 'name' | 'owners' | 'escaping'>;
type Scanner = (text: string, offset: number, place: Place) => Slot[];

/** Escapes are matched only to be skipped. A JSON Web Token is tried before its pieces. */
const TOKEN = /%[\da-f]{2}|\\u[\da-f]{4}|\\.|([\w-]{8,}(?:\.[\w-]{8,}){2}|[\w-]+)/gi;

export function* randomTokensIn(text: string): Generator<{ value: string; index: number }> {
  for (const { 1: value, index } of text.matchAll(TOKEN)) if (value && looksRandom(value)) yield { value, index };
}

function innerSlots(spelled: string, start: number, place: Place): Slot[] {
  if (place.escaping !== 'url' && /^(https?:\/)?\/\S*[/?]\S*$/.test(spelled.slice(0, 200)) && !/[\\\s]/.test(spelled)) {
    return scanUrl(spelled, start, place);
  }
  if (place.escaping === 'none') {
    if (/^[{[]\s*["{[]/.test(spelled)) return scanJson(spelled, start, place);
    const scheme = /^[a-z]+ (?=\S+$)/i.exec(spelled)?.[0];
    if (scheme && /authorization/i.test(place.name))
      return [slot(spelled.slice(scheme.length), start + scheme.length, place)];
  }
  return tokenSlots(spelled, start, place);
}

function tokenSlots(text: string, offset: number, place: Place): Slot[] {
  return [...randomTokensIn(text)].map(({ value, index }) => {
    return { ...place, value, start: offset + index, end: offset + index + value.length, inner: [] };
  });
}

function slot(spelled: string, start: number, place: Place): Slot {
  const inner = innerSlots(spelled, start, place);
  const whole = { ...place, value: SCHEMES[place.escaping].decode(spelled), start, end: start + spelled.length, inner };
  if (place.escaping !== 'url' || !/[^\w.*%-]/.test(spelled)) return whole;
  // The client may have put the value into the URL as it was.
  const asItIs: Slot = { ...whole, value: spelled, escaping: 'none' };
  return whole.value === spelled ? asItIs : { ...whole, inner: [asItIs] };
}

const scanForm: Scanner = (text, offset, { owners }) =>
  [...text.matchAll(/(?<![^&])([^&=]*=)?([^&]+)/g)].map(({ 1: key = '', 2: value = '', index }) => {
    const name = SCHEMES.url.decode(key.slice(0, -1));
    return slot(value, offset + index + key.length, { name, owners, escaping: 'url' });
  });

const scanUrl: Scanner = (text, offset, place) => {
  const [, origin = '', path = '', query = ''] = /^(https?:\/\/[^/?]*)?([^?]*)\??(.*)$/s.exec(text) ?? [];
  let owners: string[] = [];
  const segments = [...path.matchAll(/(;[^/;=]*=)?([^/;]+)/g)].map(({ 1: key = '', 2: segment = '', index }) => {
    const start = offset + origin.length + index + key.length;
    const found = slot(segment.replace(/\.(json|html?|xml|pdf)$/, ''), start, { name: key, owners, escaping: 'url' });
    owners = [segment];
    return found;
  });
  return [...segments, ...scanForm(query, offset + text.length - query.length, { ...place, owners })];
};

/** Reads tokens, not a tree: what is sent must stay as it was spelled, and need not be valid. */
const scanJson: Scanner = (text, offset, place) => {
  const slots: Slot[] = [];
  const outer: Place[] = [];
  let here = place;
  for (const { 0: token, 1: string, 2: colon, index } of text.matchAll(
    /"([^"\\]*(?:\\.[^"\\]*)*)"?(\s*:)?|[\w.+-]+|[{}]/g,
  )) {
    if (token === '{') {
      outer.push(here);
      here = { ...here, owners: outer.length > 1 ? [here.name] : here.owners };
    } else if (token === '}') here = outer.pop() ?? place;
    else if (colon) here = { ...here, name: string ?? '' };
    else if (string !== undefined) slots.push(slot(string, offset + index + 1, { ...here, escaping: 'json' }));
    else slots.push(slot(token, offset + index, { ...here, escaping: 'none' }));
  }
  return slots;
};

const scanXml: Scanner = (text, offset, { owners }) =>
  [...text.matchAll(/(<([\w:.-]+)>|\s([\w:.-]+)="|>)([^<>"]+)/g)].map((match) => {
    const { 1: lead = '', 2: tag, 3: attribute, 4: value = '', index } = match;
    return slot(value, offset + index + lead.length, { name: tag ?? attribute ?? '', owners, escaping: 'xml' });
  });

const SCANNERS: Record<Syntax, Scanner> = {
  value: (text, offset, place) => [slot(text, offset, place)],
  url: scanUrl,
  form: scanForm,
  json: scanJson,
  xml: scanXml,
  multipart: (text, offset, place) =>
    partsOf(text).map(({ name, start, end }) => slot(text.slice(start, end), offset + start, { ...place, name })),
};

/** `resource` is what the request's path names. */
export function slotsOf({ text, syntax, name }: Field, resource: string): Slot[] {
  return SCANNERS[syntax](text, 0, { name, owners: [resource], escaping: 'none' });
}
