import { invoke, isInstance } from '../../runtime/classes.ts';
import { Closure } from '../../runtime/closure.ts';
import { JList } from '../../runtime/collections/list.ts';
import { JEntry, JMap } from '../../runtime/collections/map.ts';
import { asString } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import type { Value } from '../../runtime/value.ts';
import { JDate } from '../dates/j-date.ts';
import { raise } from '../util/calls.ts';
import { JIterator } from '../util/iterator.ts';
import { contentOf, JsonBuilder } from './json-builder.ts';
import { Tool } from './json-slurper.ts';
import { readJson } from './read.ts';
import { quoting, type Style, textOrRefusal, Verbatim, writeJson } from './write.ts';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},:]|[^\s"[\]{},:]+|"/gs;
const LITERAL = /^(?:true|false|null|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

const quote = quoting(/[\u007f-\uffff]/g);

const GROOVY: Style = {
  quote,
  number: (text) =>
    /NaN|Infinity/.test(text) ? raise('groovy.json.JsonException', `Number ${text} can't be serialized as JSON`) : text,
  other: (value) => {
    if (value instanceof JDate) return `${new Date(value.time).toISOString().slice(0, 19)}+0000`;
    if (isInstance(value, 'java.util.Calendar')) return invoke(value, 'getTime', []) as Value;
    if (isInstance(value, 'java.lang.Enum')) return String(value);
    if (value instanceof JIterator) return new JList([...value]);
    if (value instanceof JEntry)
      return new JMap([
        ['key', value.key],
        ['value', value.value],
      ]);
    if (value instanceof Closure) return contentOf(value);
    if (value instanceof JsonBuilder) return new JMap([['content', value.content]]);
    return textOrRefusal(value);
  },
};

export const toJson = (value: Value): string => writeJson(value, GROOVY);

function prettyLiteral(token: string): string {
  if (token.length > 1 && token[0] === '"') return quote(readJson(token, 'groovy.json.JsonException') as string);
  return LITERAL.test(token) ? token : raise('groovy.json.JsonException', `Lexing failed while reading '${token}'`);
}

/** Works on tokens, as Groovy's does, which leaves a blank line in an empty list or object. */
function prettyPrint(text: string): string {
  let depth = 0;
  const newLine = (): string => `\n${'    '.repeat(Math.max(depth, 0))}`;
  const pretty = (token: string): string => {
    if (token === ':') return ': ';
    if (token === '{' || token === '[') depth++;
    else if (token === '}' || token === ']') {
      depth--;
      return newLine() + token;
    } else if (token !== ',') return prettyLiteral(token);
    return token + newLine();
  };
  return (text.match(TOKEN) ?? []).map(pretty).join('');
}

export const JSON_OUTPUT = [
  defineClass({
    name: 'groovy.json.JsonOutput',
    construct: () => new Tool('groovy.json.JsonOutput'),
    staticMethods: {
      toJson,
      prettyPrint: (text) => prettyPrint(asString(text)),
      unescaped: (text) => new Verbatim(asString(text)),
    },
    returns: { toJson: 'java.lang.String', prettyPrint: 'java.lang.String' },
  }),
  defineClass<JsonBuilder>({
    name: 'groovy.json.JsonBuilder',
    methods: {
      toString: (self: JsonBuilder) => toJson(self.content),
      toPrettyString: (self) => prettyPrint(toJson(self.content)),
      writeTo: (self, writer) => invoke(writer, 'append', [toJson(self.content)]),
    },
  }),
];
