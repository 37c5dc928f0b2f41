import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from './parse.ts';
import { SAMPLES } from './testing/samples.ts';

const RUNS = { numRuns: 2000 };
const piecesOf = (source) => source.match(/\w+|\s+|./gs);
const OPENINGS = [
  '(',
  '[',
  '{',
  '-',
  '!',
  '"${',
  '`${',
  'a=',
  'a?b:',
  'a->',
  '{a=',
  '(a=',
  'f(',
  'if(a)',
  'a:',
  'A<',
  '(A)',
  'new A[]{',
  'class A{',
  'empty ',
  'a+',
  'a.',
  'a?[',
  'a b ',
];

describe.each(Object.entries(SAMPLES))('the parser of %s', (language, samples) => {
  const piece = fc.constantFrom(...new Set(samples.flatMap(piecesOf)));

  function givesTreeOrFault(source) {
    const { fault } = parse(source, language);
    if (fault === undefined) return;
    expect(fault.line).toBeGreaterThanOrEqual(1);
    expect(fault.line).toBeLessThanOrEqual(source.split(/\r\n?|\n/).length);
  }

  it('takes any text', () => {
    fc.assert(fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.string()), givesTreeOrFault), RUNS);
  });

  it('takes any run of tokens', () => {
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => givesTreeOrFault(pieces.join(''))),
      RUNS,
    );
  });

  it('takes damaged scripts', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(piece, { maxLength: 2 })), { maxLength: 3 });
    const property = fc.property(fc.constantFrom(...samples), edits, (sample, changes) => {
      const pieces = piecesOf(sample);
      for (const [at, removed, added] of changes) pieces.splice(at % (pieces.length + 1), removed, ...added);
      givesTreeOrFault(pieces.join(''));
    });
    fc.assert(property, RUNS);
  });

  // At a depth of 60, a parser that read each level twice would never end.
  it.each([60, 5000])('takes nesting that is %i deep', (depth) => {
    for (const opening of OPENINGS) {
      for (const closing of ['', ')', '}', '}()', ']:'])
        givesTreeOrFault(`${opening.repeat(depth)}a${closing.repeat(depth)}`);
    }
  });

  it('gives no tree that is too deep to walk', () => {
    expect(parse(`a${'+a'.repeat(5000)}`, language)).toMatchObject({ body: [], fault: { kind: 'unsupported' } });
    expect(parse(`a${'+a'.repeat(400)}`, language).fault).toBeUndefined();
  });
});
