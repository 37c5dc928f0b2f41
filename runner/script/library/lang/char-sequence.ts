import { invoke } from '../../runtime/classes.ts';
import { Closure, type Result } from '../../runtime/closure.ts';
import { JList } from '../../runtime/collections/list.ts';
import { asInt, textOf } from '../../runtime/convert.ts';
import { defineClass, type Method } from '../../runtime/java-class.ts';
import { JChar } from '../../runtime/numbers.ts';
import type { Value } from '../../runtime/value.ts';
import { GROOVY_REGEX_METHODS } from '../regex/groovy-regex.ts';
import { asSought, charsOf, giving, membersOf, optionalInt, undivided } from './arguments.ts';
import { GROOVY_CONVERSIONS } from './groovy-conversions.ts';
import { GROOVY_TEXT_METHODS } from './groovy-text.ts';
import { checkedIndex, linesOf, substring } from './text.ts';

/** Methods that are written for a string, made to serve a StringBuilder too. */
function onText(methods: Readonly<Record<string, Method<string>>>): Record<string, Method<Value>> {
  return membersOf(
    methods,
    (method): Method<Value> =>
      (self, ...values) =>
        method(textOf(self), ...values),
  );
}

const streamOf = (items: Value[]): Result => invoke(new JList(items), 'stream', []);
const intStreamOf = (codes: number[]): Result =>
  invoke(streamOf(codes) as Value, 'mapToInt', [new Closure((code) => code, 1)]);

/** What String and StringBuilder both have. */
export const TEXT_METHODS: Readonly<Record<string, Method<string>>> = {
  length: (self) => self.length,
  isEmpty: (self) => self === '',
  charAt: (self, index) => new JChar(self.charCodeAt(checkedIndex(self, asInt(undivided(index))))),
  codePointAt: (self, index) => self.codePointAt(checkedIndex(self, asInt(index))),
  codePointCount: (self, begin, end) => [...substring(self, asInt(begin), asInt(end))].length,
  substring: (self, begin, end) => substring(self, asInt(undivided(begin)), optionalInt(undivided(end), self.length)),
  subSequence: (self, begin, end) => substring(self, asInt(begin), asInt(end)),
  indexOf: (self, sought, from) => self.indexOf(asSought(sought), optionalInt(from, 0)),
  lastIndexOf: (self, sought, from) =>
    optionalInt(from, 0) < 0 ? -1 : self.lastIndexOf(asSought(sought), optionalInt(from, self.length)),
  chars: (self) => intStreamOf(charsOf(self).map((char) => char.code)),
  codePoints: (self) => intStreamOf([...self].map((character) => character.codePointAt(0) ?? 0)),
  lines: (self) => streamOf(linesOf(self)),
};

export const CHAR_SEQUENCE = defineClass<Value>({
  name: 'java.lang.CharSequence',
  methods: onText(TEXT_METHODS),
  groovyMethods: onText({ ...GROOVY_TEXT_METHODS, ...GROOVY_CONVERSIONS, ...GROOVY_REGEX_METHODS }),
  returns: giving(
    'java.lang.String',
    'substring capitalize uncapitalize padLeft padRight center take drop md5 sha256 stripIndent stripMargin',
  ),
});
