import { type Escaping, SCHEMES } from './correlation/escaping.ts';
import type { Field, Syntax } from './field.ts';

const ESCAPINGS: Record<Syntax, Escaping> = {
  value: 'none',
  multipart: 'none',
  url: 'url',
  form: 'url',
  json: 'json',
  xml: 'xml',
};

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** So that `al` is not found in `false`, nor `20` in `%20`. */
function standsAlone(text: string, start: number, end: number): boolean {
  const joins = (at: number): boolean =>
    WORD_CHARACTER.test(text.charAt(at - 1)) && WORD_CHARACTER.test(text.charAt(at));
  const before = text.slice(Math.max(0, start - 3), start);
  if (before.endsWith('%') || joins(end)) return false;
  return !joins(start) || /^%[\da-f]{2}$/i.test(before);
}

function replace(field: Field, spelled: string, expression: string): boolean {
  const { text, replacements } = field;
  if (!text.includes(spelled)) return false;
  const count = replacements.length;
  const taken = new Uint8Array(text.length);
  for (const { start, end } of replacements) taken.fill(1, start, end);
  for (let start = text.indexOf(spelled); start >= 0; start = text.indexOf(spelled, start + spelled.length)) {
    const end = start + spelled.length;
    if (standsAlone(text, start, end) && !taken.subarray(start, end).includes(1)) {
      replacements.push({ start, end, expression });
    }
  }
  return replacements.length > count;
}

/** Puts the user's variables in place of their values, the longest first. Gives the names of those found nowhere. */
export function applyVariables(fields: readonly Field[], variables: ReadonlyMap<string, string>): string[] {
  const unused = new Set(variables.keys());
  for (const [name, value] of [...variables].sort(([, a], [, b]) => b.length - a.length)) {
    const reference = `\${${name}}`;
    for (const field of fields) {
      const { encode, apply } = SCHEMES[ESCAPINGS[field.syntax]];
      if (encode(value) !== value && replace(field, encode(value), apply(reference))) unused.delete(name);
      if (replace(field, value, reference)) unused.delete(name);
    }
  }
  return [...unused];
}
