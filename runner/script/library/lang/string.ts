import { unescapeJava } from '../../../java/string-escapes.ts';
import { Closure } from '../../runtime/closure.ts';
import { ByteArray, JArray } from '../../runtime/collections/array.ts';
import { asInstance, asInt, asString, textOf } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { Throwable } from '../../runtime/throwable.ts';
import type { Value } from '../../runtime/value.ts';
import { classNameOf } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { asCharset } from '../nio/charset.ts';
import { GROOVY_REGEX_METHODS } from '../regex/groovy-regex.ts';
import { asPattern } from '../regex/j-pattern.ts';
import {
  type Argument,
  charsOf,
  giving,
  itemsOrVarargs,
  nonNull,
  optionalInt,
  stringArray,
  stringIndexFault,
  textOrChars,
} from './arguments.ts';
import { TEXT_METHODS } from './char-sequence.ts';
import { formatArguments } from './format.ts';
import { GROOVY_CONVERSIONS } from './groovy-conversions.ts';
import { GROOVY_TEXT_METHODS, indentOf, stripIndent } from './groovy-text.ts';
import {
  compareStrings,
  folded,
  isBlank,
  linesOf,
  replaceLiteral,
  strip,
  substring,
  trim,
  withoutLeading,
  withoutTrailing,
} from './text.ts';

function construct(source: Value = '', ...rest: Value[]): string {
  const [offset, count] = typeof rest[0] === 'number' ? rest.splice(0, 2).map(asInt) : [];
  const end = offset === undefined ? undefined : offset + asInt(count);
  if (source instanceof ByteArray) {
    const { bytes } = source;
    if (offset !== undefined && (offset < 0 || Number(end) > bytes.length))
      throw stringIndexFault(`offset ${offset}, count ${count}, length ${bytes.length}`);
    return asCharset(rest[0]).decode(bytes.subarray(offset, end));
  }
  return source instanceof JArray ? substring(textOrChars(source), offset ?? 0, end) : asString(source);
}

function regionMatches(self: string, ...values: Value[]): boolean {
  const fold = typeof values[0] === 'boolean' && values.shift() ? folded : String;
  const other = asString(values[1]);
  const [start, otherStart, length] = [asInt(values[0]), asInt(values[2]), asInt(values[3])];
  if (start < 0 || otherStart < 0 || start + length > self.length || otherStart + length > other.length) return false;
  return fold(self.slice(start, start + length)) === fold(other.slice(otherStart, otherStart + length));
}

const compareIgnoringCase = (a: Argument, b: Argument): number =>
  compareStrings(folded(asString(a)), folded(asString(b)));

const fromValue = (value: Value, ...range: Value[]): string =>
  range.length > 0 ? construct(value, ...range) : textOrChars(value);

export const STRING = defineClass<string>({
  name: 'java.lang.String',
  parents: ['java.lang.CharSequence', 'java.lang.Comparable', 'java.io.Serializable'],
  construct,
  staticFields: { CASE_INSENSITIVE_ORDER: () => new Closure(compareIgnoringCase, 2) },
  staticMethods: {
    valueOf: fromValue,
    copyValueOf: fromValue,
    format: (...values) => formatArguments(values),
    join: (separator, ...parts) => itemsOrVarargs(parts).map(textOf).join(asString(separator)),
  },
  methods: {
    ...TEXT_METHODS,
    toString: (self: string) => self,
    intern: (self) => self,
    equals: (self, other) => self === other,
    equalsIgnoreCase: (self, other) => other !== null && (self === other || compareIgnoringCase(self, other) === 0),
    contentEquals: (self, other) => self === asString(other),
    compareTo(self, other) {
      if (typeof other === 'string') return compareStrings(self, other);
      throw new Throwable(
        'java.lang.ClassCastException',
        `${classNameOf(nonNull(other))} cannot be cast to java.lang.String`,
      );
    },
    compareToIgnoreCase: compareIgnoringCase,
    regionMatches,
    isBlank,
    contains: (self, sought) => self.includes(asString(sought)),
    startsWith: (self, prefix, offset) =>
      optionalInt(offset, 0) >= 0 && self.startsWith(asString(prefix), optionalInt(offset, 0)),
    endsWith: (self, suffix) => self.endsWith(asString(suffix)),
    concat: (self, other) => self + asString(other),
    repeat(self, count) {
      if (asInt(count) < 0) throw illegalArgument(`count is negative: ${count}`);
      return self.repeat(asInt(count));
    },
    replace: (self, sought, replacement) => replaceLiteral(self, asString(sought), asString(replacement)),
    replaceAll: (self, regex, replacement) => asPattern(regex).replace(self, asString(replacement)),
    replaceFirst: (self, regex, replacement) => asPattern(regex).replace(self, asString(replacement), 1),
    matches: (self, regex) => asPattern(regex).pattern.matchesAllOf(self),
    split: (self, regex, limit) => stringArray(asPattern(regex).split(self, optionalInt(limit, 0))),
    toLowerCase: (self) => self.toLowerCase(),
    toUpperCase: (self) => self.toUpperCase(),
    trim,
    strip: (self) => strip(self),
    stripLeading: (self) => withoutLeading(self, isBlank),
    stripTrailing: (self) => withoutTrailing(self, isBlank),
    stripIndent: (self) => stripIndent(self),
    indent: (self, count) =>
      linesOf(self)
        .map((line) => `${indented(line, asInt(count))}\n`)
        .join(''),
    translateEscapes: (self) => unescapeJava(self),
    formatted: (self, ...values) => formatArguments([self, ...values]),
    transform: (self, change) => asInstance(change, Closure).call(self),
    getBytes: (self, charset) => new ByteArray(asCharset(charset).encode(self)),
    toCharArray: (self) => new JArray('char', charsOf(self)),
  },
  // Groovy adds overloads to some of String's own methods, and these would hide them.
  groovyMethods: { ...GROOVY_TEXT_METHODS, ...GROOVY_CONVERSIONS, ...GROOVY_REGEX_METHODS },
  returns: {
    ...giving(
      'java.lang.String',
      'valueOf format formatted join concat repeat replace replaceAll replaceFirst toLowerCase toUpperCase trim strip',
    ),
    getBytes: '[B',
    split: '[Ljava.lang.String;',
  },
});

function indented(line: string, count: number): string {
  return count >= 0 ? ' '.repeat(count) + line : line.slice(Math.min(-count, indentOf(line)));
}

/** A GString is held as a string, so its class is only a name for declarations. */
export const G_STRING = defineClass({ name: 'groovy.lang.GString', parents: ['java.lang.CharSequence'] });
