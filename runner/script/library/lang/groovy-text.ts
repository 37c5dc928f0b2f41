import { getProperty } from '../../runtime/classes.ts';
import { type Calls, Closure, calling } from '../../runtime/closure.ts';
import { JCollection } from '../../runtime/collections/collection.ts';
import { JList } from '../../runtime/collections/list.ts';
import { JMap } from '../../runtime/collections/map.ts';
import { JRange } from '../../runtime/collections/range.ts';
import { asInstance, asInt, asString, groovyText, textOf } from '../../runtime/convert.ts';
import type { Method } from '../../runtime/java-class.ts';
import { isTruthy } from '../../runtime/operators.ts';
import { Throwable } from '../../runtime/throwable.ts';
import type { Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { type Argument, optionalInt, varargs } from './arguments.ts';
import { StringBuilder } from './string-builder.ts';
import {
  capitalize,
  centered,
  folded,
  isBlank,
  linesOf,
  replaceEach,
  replaceLiteral,
  reversed,
  substring,
  tokensOf,
  uncapitalize,
  withoutLeading,
  withoutTrailing,
} from './text.ts';

export const indentOf = (line: string): number => line.length - withoutLeading(line, isBlank).length;

/** As Java's `stripIndent`, which Groovy leaves the call to. A last line counts even if it is blank. */
export function stripIndent(text: string): string {
  const lines = text.split(/\r\n|\r|\n/);
  const indents = lines.filter((line, index) => !isBlank(line) || index === lines.length - 1).map(indentOf);
  const least = indents.reduce((a, b) => Math.min(a, b));
  return lines.map((line) => withoutTrailing(line.slice(least), isBlank)).join('\n');
}

const mapLines = (text: string, change: (line: string) => string): string =>
  text
    .split(/\r\n|\r|\n/)
    .map(change)
    .join('\n');

function fromEnd(text: string, index: Argument): number {
  const position = asInt(index);
  if (position >= -text.length) return position < 0 ? position + text.length : position;
  throw new Throwable(
    'java.lang.ArrayIndexOutOfBoundsException',
    `Negative array index [${position}] too large for array size ${text.length}`,
  );
}

export function spanOfRange(text: string, range: JRange): [start: number, end: number, isReverse: boolean] {
  const first = fromEnd(text, range.first);
  const last = fromEnd(text, range.last);
  const cut = Number(range.isExclusive);
  return first <= last ? [first, last + 1 - cut, false] : [last + cut, first + 1, true];
}

function sliceByRange(text: string, range: JRange): string {
  if (range.size === 0) return '';
  const [start, end, isReverse] = spanOfRange(text, range);
  return isReverse ? reversed(substring(text, start, end)) : substring(text, start, end);
}

function getAt(text: string, index: Value): string {
  if (index instanceof JRange) return sliceByRange(text, index);
  if (index instanceof JCollection) return index.items.map((each) => getAt(text, each)).join('');
  const position = fromEnd(text, index);
  return substring(text, position, position + 1);
}

function stepped(text: string, step: number): string {
  return text.slice(0, -1) + String.fromCharCode(text.charCodeAt(text.length - 1) + step || 0);
}

function count(text: string, sought: string): number {
  let found = 0;
  for (let at = text.indexOf(sought); at >= 0 && at < text.length; at = text.indexOf(sought, at + 1)) found++;
  return found;
}

function expandRanges(set: string): string {
  return set.replace(/(.)-(.)/gs, (_, from: string, to: string) => {
    const [first, last] = [from.charCodeAt(0), to.charCodeAt(0)];
    return [...new JRange(first, last)].map((code) => String.fromCharCode(Number(code))).join('');
  });
}

function translate(text: string, from: string, to: string): string {
  return text.replace(/./gs, (character) => {
    const index = from.lastIndexOf(character);
    return index < 0 ? character : to.charAt(Math.min(index, to.length - 1));
  });
}

function takeBetween(text: string, from: Value, ...rest: Value[]): string {
  const occurrence = typeof rest.at(-1) === 'number' ? asInt(rest.pop()) : 0;
  const [opening, closing] = [asString(from), asString(rest[0] ?? from)];
  let position = 0;
  for (let seen = 0; seen <= occurrence; seen++) {
    const start = text.indexOf(opening, position);
    const end = start < 0 ? -1 : text.indexOf(closing, start + opening.length);
    if (end < 0) break;
    if (seen === occurrence) return text.slice(start + opening.length, end);
    position = end + closing.length;
  }
  return '';
}

function* lengthWhile(text: string, test: Value): Calls<number> {
  let length = 0;
  while (length < text.length && isTruthy(yield asInstance(test, Closure).call(text.charAt(length)))) length++;
  return length;
}

const padding = (value: Argument): string => (value === undefined ? ' ' : asString(value));
const atLeastZero = (value: Argument): number => Math.max(0, asInt(value));

export const GROOVY_TEXT_METHODS: Readonly<Record<string, Method<string>>> = {
  size: (self) => self.length,
  getAt: (self, ...indexes) =>
    typeof indexes[0] === 'string'
      ? getProperty(self, indexes[0])
      : getAt(self, indexes.length === 1 ? (indexes[0] ?? null) : new JList(indexes)),
  plus: (self, other) => self + groovyText(other),
  leftShift: (self, other) => new StringBuilder('java.lang.StringBuffer', self + groovyText(other)),
  multiply(self, times) {
    if (asInt(times) < 0)
      throw illegalArgument(`multiply() should be called with a number of 0 or greater not: ${times}`);
    return self.repeat(asInt(times));
  },
  next: (self) => stepped(self, 1),
  previous: (self) => stepped(self, -1),
  isCase: (self, candidate) => candidate !== null && self === textOf(candidate),
  contains: (self, sought) => self.includes(asString(sought)),
  containsIgnoreCase: (self, sought) =>
    sought !== null && sought !== '' && folded(self).includes(folded(asString(sought))),
  startsWithIgnoreCase: (self, sought) =>
    sought !== null && sought !== '' && folded(self).startsWith(folded(asString(sought))),
  endsWithIgnoreCase: (self, sought) =>
    sought !== null && sought !== '' && folded(self).endsWith(folded(asString(sought))),
  startsWithAny: (self, ...prefixes) => varargs(prefixes).some((prefix) => self.startsWith(asString(prefix))),
  endsWithAny: (self, ...suffixes) => varargs(suffixes).some((suffix) => self.endsWith(asString(suffix))),
  count: (self, sought) => count(self, asString(sought)),
  isAllWhitespace: isBlank,
  isBlank,
  capitalize,
  uncapitalize,
  reverse: reversed,
  padLeft: (self, width, pad) => self.padStart(asInt(width), padding(pad)),
  padRight: (self, width, pad) => self.padEnd(asInt(width), padding(pad)),
  center: (self, width, pad) => centered(self, asInt(width), padding(pad)),
  take: (self, length) => self.slice(0, atLeastZero(length)),
  drop: (self, length) => self.slice(atLeastZero(length)),
  takeRight: (self, length) => self.slice(Math.max(0, self.length - asInt(length))),
  dropRight: (self, length) => self.slice(0, Math.max(0, self.length - asInt(length))),
  takeBefore: (self, sought) => self.slice(0, Math.max(0, self.indexOf(asString(sought)))),
  takeAfter(self, value) {
    const sought = asString(value);
    return sought !== '' && self.includes(sought) ? self.slice(self.indexOf(sought) + sought.length) : '';
  },
  takeBetween,
  takeWhile: calling(function* (self: string, test: Value) {
    return self.slice(0, yield* lengthWhile(self, test));
  }),
  dropWhile: calling(function* (self: string, test: Value) {
    return self.slice(yield* lengthWhile(self, test));
  }),
  tr: (self, from, to) => translate(self, expandRanges(asString(from)), expandRanges(asString(to))),
  replace(self, sought, replacement) {
    if (!(sought instanceof JMap)) return replaceLiteral(self, asString(sought), asString(replacement));
    return replaceEach(self, sought.keys().map(textOf), sought.values().map(textOf));
  },
  collectReplacements: calling(function* (self: string, change: Value) {
    let changed = '';
    for (const character of self.split(''))
      changed += textOf((yield asInstance(change, Closure).call(character)) ?? character);
    return changed;
  }),
  tokenize: (self, delimiters) =>
    new JList(tokensOf(self, delimiters === undefined ? undefined : asString(delimiters))),
  readLines: (self) => new JList(linesOf(self)),
  eachLine: calling(function* (self: string, ...values: Value[]) {
    const action = asInstance(values.pop(), Closure);
    let number = optionalInt(values[0], 0);
    let last: Value = null;
    for (const line of linesOf(self))
      last = yield action.parameterCount === 2 ? action.call(line, number++) : action.call(line);
    return last;
  }),
  stripIndent: (self, width) =>
    typeof width === 'number'
      ? mapLines(self, (line) => (isBlank(line) ? line : line.slice(width)))
      : stripIndent(self),
  stripMargin: (self, margin = '|') =>
    mapLines(self, (line) => {
      const rest = withoutLeading(line, (character) => character <= ' ');
      return rest.startsWith(asString(margin).charAt(0)) ? rest.slice(1) : line;
    }),
  normalize: (self) => self.replace(/\r\n?/g, '\n'),
  denormalize: (self) => self.replace(/\r\n?/g, '\n'),
  expand(self, stop) {
    const width = optionalInt(stop, 8);
    return self.replace(/([^\t\n]*)\t/g, (_, before: string) => before + ' '.repeat(width - (before.length % width)));
  },
};
