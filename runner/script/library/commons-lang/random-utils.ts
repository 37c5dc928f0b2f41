import { randomBytes } from 'node:crypto';
import { isInstance } from '../../runtime/classes.ts';
import { ByteArray } from '../../runtime/collections/array.ts';
import { asDouble, asInt, asLong } from '../../runtime/convert.ts';
import type { JavaClass, StaticMethod } from '../../runtime/java-class.ts';
import { JDouble, JFloat } from '../../runtime/numbers.ts';
import { UnsupportedFeature } from '../../runtime/throwable.ts';
import type { Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { membersOf, varargs } from '../lang/arguments.ts';
import { inPackages } from './in-packages.ts';

const below = (bound: number): number => Math.floor(Math.random() * bound);
const between = (first: number, end: number): string =>
  String.fromCharCode(...Array.from({ length: end - first }, (_, index) => first + index));

const DIGITS = '0123456789';
const LETTERS = between(65, 91) + between(97, 123);
const PRINTABLE = between(32, 127);

function draw(count: number, next: () => string): string {
  if (count < 0) throw illegalArgument(`Requested random string length ${count} is less than 0.`);
  let text = '';
  while (text.length < count) text += next();
  return text;
}

function drawFrom(count: number, alphabet: string): string {
  if (alphabet === '' && count > 0) throw illegalArgument('The chars array must not be empty');
  return draw(count, () => alphabet.charAt(below(alphabet.length)));
}

function anyCharacter(): string {
  for (;;) {
    const character = String.fromCharCode(below(0x10000));
    if (!/[\p{Cn}\p{Co}\p{Cs}]/u.test(character)) return character;
  }
}

function random(length: Value, ...values: Value[]): string {
  const count = asInt(length);
  const [start = 0, end = 0] = typeof values[0] === 'number' ? values.splice(0, 2).map(asInt) : [];
  if (typeof values[0] !== 'boolean')
    return (values[0] ?? null) === null ? draw(count, anyCharacter) : drawFrom(count, varargs(values).join(''));
  const [letters, digits, ...chars] = values;
  if (isInstance(chars.at(-1), 'java.util.Random'))
    throw new UnsupportedFeature('RandomStringUtils.random with a Random');
  const given = varargs(chars).join('');
  if (!letters && !digits && given === '' && end === 0) return draw(count, anyCharacter);
  const range = end === 0 ? given || LETTERS + DIGITS : given.slice(start, end) || between(start, end);
  if (!letters && !digits) return drawFrom(count, range);
  return drawFrom(
    count,
    range.replace(new RegExp(`[^${letters ? '\\p{L}' : ''}${digits ? '\\p{Nd}' : ''}]`, 'gu'), ''),
  );
}

function checkRange(start: number | bigint, end: number | bigint): void {
  if (end < start) throw illegalArgument('Start value must be smaller or equal to end value.');
  if (start < 0) throw illegalArgument('Both range values must be non-negative.');
}

function nextDouble(start: number, end: number): number {
  checkRange(start, end);
  return start + (end - start) * Math.random();
}

const nextInt = (start: number, end: number): number => Math.floor(nextDouble(start, end));

function nextLong(start: bigint, end: bigint): bigint {
  checkRange(start, end);
  return start === end ? start : start + (BigInt(`0x${randomBytes(12).toString('hex')}`) % (end - start));
}

const ALPHABETS = {
  randomAlphabetic: LETTERS,
  randomAlphanumeric: LETTERS + DIGITS,
  randomNumeric: DIGITS,
  randomAscii: PRINTABLE,
  randomPrint: between(32, 126),
  randomGraph: between(33, 126),
};

export const RANDOM_UTILS: readonly JavaClass[] = [
  ...inPackages('lang3 lang', 'RandomStringUtils', {
    staticMethods: {
      random,
      ...membersOf(
        ALPHABETS,
        (alphabet): StaticMethod =>
          (least, end) =>
            drawFrom(end === undefined ? asInt(least) : nextInt(asInt(least), asInt(end)), alphabet),
      ),
    },
  }),
  ...inPackages('lang3', 'RandomUtils', {
    staticMethods: {
      nextBoolean: () => Math.random() < 0.5,
      nextBytes: (count) => new ByteArray(randomBytes(asInt(count))),
      nextInt: (start = 0, end = 2 ** 31 - 1) => nextInt(asInt(start), asInt(end)),
      nextLong: (start = 0, end = 2n ** 63n - 1n) => nextLong(asLong(start), asLong(end)),
      nextDouble: (start = 0, end = new JDouble(Number.MAX_VALUE)) =>
        new JDouble(nextDouble(asDouble(start), asDouble(end))),
      nextFloat: (start = 0, end = new JFloat(3.4028235e38)) => new JFloat(nextDouble(asDouble(start), asDouble(end))),
    },
  }),
];
