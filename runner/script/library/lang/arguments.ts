import { JArray } from '../../runtime/collections/array.ts';
import { iterate } from '../../runtime/collections/iterate.ts';
import { asInt, asString, mismatch, textOf } from '../../runtime/convert.ts';
import { BigDecimal, JChar } from '../../runtime/numbers.ts';
import { Throwable } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';

export type Argument = Value | undefined;

export const stringIndexFault = (message: string): Throwable =>
  new Throwable('java.lang.StringIndexOutOfBoundsException', message);

export function nonNull(value: Argument, message: Argument = null): Exclude<Value, null> {
  if (value !== null && value !== undefined) return value;
  throw new Throwable('java.lang.NullPointerException', message === null ? null : textOf(message));
}

/** Groovy's `/` gives a BigDecimal, which a parameter of type int or long does not take. */
export function undivided(value: Argument): Argument {
  if (value instanceof BigDecimal) throw mismatch(value, 'int or long');
  return value;
}

export function optionalInt(value: Argument, absent: number): number {
  return value === undefined ? absent : asInt(value);
}

/** Groovy passes a string of one character where a char is wanted. An int is a code point. */
export function asCodePoint(value: Argument): number {
  if (typeof value === 'string' && value.length === 1) return value.charCodeAt(0);
  return asInt(value);
}

/** The text of a CharSequence, a char or a code point. */
export function asSought(value: Argument): string {
  return typeof value === 'number' ? String.fromCodePoint(value) : asString(value);
}

/** The arguments of a method with varargs, which may also come as one array. */
export function varargs(values: Value[]): Value[] {
  return values.length === 1 && values[0] instanceof JArray ? values[0].items : values;
}

/** Varargs, or the items of one collection. */
export function itemsOrVarargs(values: Value[]): Value[] {
  const [first] = values;
  return values.length === 1 && first instanceof JavaObject && first[Symbol.iterator] ? [...iterate(first)] : values;
}

export const stringArray = (items: Value[]): JArray => new JArray('java.lang.String', items);

export const charsOf = (text: string): JChar[] =>
  Array.from({ length: text.length }, (_, index) => new JChar(text.charCodeAt(index)));

/** As `String.valueOf`, for which an array of chars is its text. */
export function textOrChars(value: Argument): string {
  return value instanceof JArray && value.componentClass === 'char' ? value.items.join('') : textOf(value);
}

/** Makes a table of members from a table of what tells them apart. */
export function membersOf<From, To>(
  table: Readonly<Record<string, From>>,
  make: (from: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(table).map(([name, from]) => [name, make(from, name)]));
}

export const constants = (table: Readonly<Record<string, Value>>): Record<string, () => Value> =>
  membersOf(table, (value) => () => value);

/** For `returns`: the methods, separated by spaces, that give one class. */
export function giving(className: string, methods: string): Record<string, string> {
  return Object.fromEntries(methods.split(' ').map((name) => [name, className]));
}
