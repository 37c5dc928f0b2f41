import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import answers from './pattern.expected.json' with { type: 'json' };
import { javaPattern, oroPattern } from './pattern.ts';
import { PatternSyntaxError } from './syntax.ts';

/** Whether the whole text matches, and the groups of every match. */
function outcome(compile, source, text) {
  try {
    const pattern = compile(source);
    return [pattern.matchesAllOf(text), pattern.findAll(text).map((match) => [...match].map((group) => group ?? null))];
  } catch (error) {
    if (error instanceof PatternSyntaxError) return 'error';
    throw error;
  }
}

const PIECES = String.raw`a b ( ) (?: (?i) (?x) (?<= (?> (?<n> [ [^ ] - && * + ? {2} {3,1} { | ^ $ . \ \1 \b \G \Q \E \p{L} \x \c #`;

describe.each([
  ['ORO 2.0.8', oroPattern, answers.oro],
  ['Java 17', javaPattern, answers.java],
])('%s', (_engine, compile, cases) => {
  test('gave the same answers', () => {
    for (const [source, expected, text = answers.text] of cases) {
      expect.soft(outcome(compile, source, text), source).toEqual(expected);
    }
  });

  test('any pattern either runs or is refused as invalid', () => {
    const pieces = fc.array(fc.constantFrom(...PIECES.split(' ')), { maxLength: 8 });
    const property = fc.property(pieces, (parts) => {
      expect(() => outcome(compile, parts.join(''), 'ab 😀\nba')).not.toThrow();
    });
    fc.assert(property, { numRuns: 3000 });
  });
});

test('compiled patterns are kept, but not without bound', () => {
  const first = oroPattern('kept');
  expect(oroPattern('kept')).toBe(first);
  for (let number = 0; number < 2500; number++) oroPattern(`id${number}`);
  expect(oroPattern('kept')).not.toBe(first);
});
