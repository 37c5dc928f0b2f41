import { iterate } from '../../runtime/collections/iterate.ts';
import { asInt, asString, textOf } from '../../runtime/convert.ts';
import type { JavaClass, StaticMethod } from '../../runtime/java-class.ts';
import { UnsupportedFeature } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { constants, optionalInt, varargs } from '../lang/arguments.ts';
import {
  capitalize,
  centered,
  folded,
  isBlank,
  replaceEach,
  reversed,
  strip,
  trim,
  uncapitalize,
  WHITESPACE,
  withoutLeading,
  withoutTrailing,
} from '../lang/text.ts';
import { asPattern } from '../regex/j-pattern.ts';
import { inPackages, nullGives, type TextFunction } from './in-packages.ts';
import { STRING_PARTS } from './string-parts.ts';
import { LACKS, STRING_TESTS } from './string-tests.ts';

const paddingOf = (value: Value = null): string => (LACKS.Empty(value) ? ' ' : asString(value));

function stripped(characters: Value = null): (character: string) => boolean {
  return characters === null ? isBlank : (character) => asString(characters).includes(character);
}

function replacing(fold: (text: string) => string, most = -1): TextFunction {
  return (text, value, replacement, limit) => {
    if (LACKS.Empty(value) || replacement === null) return text;
    const [searched, sought] = [fold(text), fold(asString(value))];
    let replaced = '';
    let end = 0;
    for (let left = optionalInt(limit, most); left !== 0; left--) {
      const start = searched.indexOf(sought, end);
      if (start < 0) break;
      replaced += text.slice(end, start) + asString(replacement ?? '');
      end = start + sought.length;
    }
    return replaced + text.slice(end);
  };
}

const removeStart =
  (fold: (text: string) => string): TextFunction =>
  (text, start) =>
    start !== null && fold(text).startsWith(fold(asString(start))) ? text.slice(asString(start).length) : text;

const removeEnd =
  (fold: (text: string) => string): TextFunction =>
  (text, end) =>
    end !== null && fold(text).endsWith(fold(asString(end))) ? text.slice(0, text.length - asString(end).length) : text;

function abbreviate(text: string, ...values: Value[]): string {
  const marker = typeof values[0] === 'string' ? asString(values.shift()) : '...';
  if (values.length > 1) throw new UnsupportedFeature('StringUtils.abbreviate with an offset');
  const width = asInt(values[0]);
  if (text !== '' && width <= marker.length)
    throw illegalArgument(`Minimum abbreviation width is ${marker.length + 1}`);
  return text.length <= width ? text : text.slice(0, width - marker.length) + marker;
}

function repeat(text: string, ...values: Value[]): string {
  const count = Math.max(0, asInt(values.pop()));
  return new Array(count).fill(text).join(asString(values[0] ?? ''));
}

const joined = (items: Iterable<Value>, separator: Value = null): string =>
  [...items].map((item) => textOf(item ?? '')).join(textOf(separator ?? ''));

function join(...values: Value[]): Value {
  const [items = null, separator, start, end] = values;
  if (items === null && values.length <= 2) return null;
  if (!(items instanceof JavaObject && items[Symbol.iterator])) return joined(values);
  return joined([...iterate(items)].slice(optionalInt(start, 0), end === undefined ? end : asInt(end)), separator);
}

const textsIn = (array: Value): string[] => [...iterate(array)].map((item) => textOf(item ?? ''));

const CHANGES = nullGives(null, {
  trim,
  trimToNull: (text) => trim(text) || null,
  strip: (text, characters) => strip(text, stripped(characters)),
  stripToNull: (text) => strip(text) || null,
  stripStart: (text, characters) => withoutLeading(text, stripped(characters)),
  stripEnd: (text, characters) => withoutTrailing(text, stripped(characters)),
  stripAccents: (text) =>
    text
      .normalize('NFKD')
      .replace(/[\u0300-\u036f]/g, '')
      .replaceAll('Ł', 'L')
      .replaceAll('ł', 'l'),
  deleteWhitespace: (text) => text.replace(new RegExp(`[${WHITESPACE}]`, 'g'), ''),
  normalizeSpace: (text) => trim(text.replace(new RegExp(`[${WHITESPACE}]+`, 'g'), ' ').replaceAll('\u00a0', ' ')),
  chomp: (text, end) => (end === undefined ? text.replace(/(?:\r\n|\r|\n)$/, '') : removeEnd(String)(text, end)),
  chop: (text) => text.slice(0, text.endsWith('\r\n') ? -2 : -1),
  upperCase: (text) => text.toUpperCase(),
  lowerCase: (text) => text.toLowerCase(),
  swapCase: (text) =>
    text.replace(/./gsu, (letter) => (capitalize(letter) === letter ? uncapitalize : capitalize)(letter)),
  capitalize,
  uncapitalize,
  reverse: reversed,
  leftPad: (text, width, padding) => text.padStart(asInt(width), paddingOf(padding)),
  rightPad: (text, width, padding) => text.padEnd(asInt(width), paddingOf(padding)),
  center: (text, width, padding) => centered(text, asInt(width), paddingOf(padding)),
  repeat,
  abbreviate,
  replace: replacing(String),
  replaceOnce: replacing(String, 1),
  replaceIgnoreCase: replacing(folded),
  replaceEach: (text, sought, replacements) => replaceEach(text, textsIn(sought), textsIn(replacements)),
  replaceChars: (text, sought, replacements) =>
    text.replace(/./gs, (character) => {
      const index = asString(sought ?? '').indexOf(character);
      return index < 0 ? character : asString(replacements ?? '').charAt(index);
    }),
  replaceAll: (text, regex, replacement) => asPattern(regex).replace(text, asString(replacement)),
  replacePattern: (text, regex, replacement) => asPattern(`(?s)${regex}`).replace(text, asString(replacement)),
  remove: (text, sought) => replacing(String)(text, sought, ''),
  removeIgnoreCase: (text, sought) => replacing(folded)(text, sought, ''),
  removeStart: removeStart(String),
  removeStartIgnoreCase: removeStart(folded),
  removeEnd: removeEnd(String),
  removeEndIgnoreCase: removeEnd(folded),
  appendIfMissing: (text, end) => (text.endsWith(asString(end ?? '')) ? text : text + end),
  prependIfMissing: (text, start) => (text.startsWith(asString(start ?? '')) ? text : start + text),
  wrap: (text, mark) => (text === '' || mark === null ? text : mark + text + mark),
});

const METHODS: Readonly<Record<string, StaticMethod>> = {
  ...STRING_TESTS,
  ...STRING_PARTS,
  ...CHANGES,
  ...nullGives('', { trimToEmpty: trim, stripToEmpty: (text) => strip(text) }),
  defaultString: (text, other = '') => text ?? other,
  join,
  joinWith: (separator, ...items) => joined(varargs(items), separator),
};

const staticFields = constants({ EMPTY: '', SPACE: ' ', LF: '\n', CR: '\r', INDEX_NOT_FOUND: -1 });

export const STRING_UTILS: readonly JavaClass[] = [
  ...inPackages('lang3 lang', 'StringUtils', { staticFields, staticMethods: METHODS }),
];
