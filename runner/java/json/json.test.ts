// The expected values are the answers of the Jayway 2.8 and json-smart 2.5 that come with JMeter 5.6.3.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import answers from './json.expected.json' with { type: 'json' };
import { JsonSyntaxError, parseLeniently } from './lenient-parser.ts';
import { parseJson } from './parse.ts';
import { jsonPath } from './path/parser.ts';
import { JsonPathError } from './path/steps.ts';
import { printJson, variableText } from './print.ts';

function orError(compute) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof JsonPathError || error instanceof JsonSyntaxError) return 'error';
    throw error;
  }
}

const extract = (path, text) =>
  orError(() =>
    (jsonPath(path).select(parseJson(text)) ?? []).map((value) => (value === null ? null : variableText(value))),
  );

test('paths select what they do in JMeter', () => {
  for (const [path, expected] of answers.paths) expect.soft(extract(path, answers.shop), path).toEqual(expected);
});

test('functions give what they do in Jayway', () => {
  for (const [path, expected] of answers.functions) {
    const value = orError(() => jsonPath(path).read(parseJson(answers.shop)));
    expect.soft(value === undefined || value === 'error' ? 'error' : printJson(value), path).toBe(expected);
  }
});

test('odd documents are read and printed as in JMeter', () => {
  for (const [text, path, expected] of answers.documents) expect.soft(extract(path, text), text).toEqual(expected);
});

test('the fast parser is used only where it agrees with the lenient one', () => {
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,18})(\.[019]{1,18})?(e-?\d)?$/);
  const key = fc.stringMatching(/^[a1-3]{1,2}$/);
  const property = fc.property(number, key, fc.json({ maxDepth: 2 }), (digits, name, json) => {
    for (const text of [`[ ${digits}]`, `{"z":1,"${name}" :2}`, `[${json}]`]) {
      expect(printJson(parseJson(text))).toBe(printJson(parseLeniently(text)));
    }
  });
  fc.assert(property, { numRuns: 2000 });
});

test('any path and any document either work or are refused as invalid', () => {
  const joined = (pieces) => fc.array(fc.constantFrom(...pieces.split(' '))).map((parts) => parts.join(''));
  const paths = joined("$ @ . .. items * [ ] [?( )] ( ) 0 -1 : , 'id' ' == =~ /(/ && ! in { sum(");
  const property = fc.property(paths, joined('{ } [ ] : , " \' \\ a 1 - . e'), (path, text) => {
    expect(() => [extract(path, answers.shop), extract('$..*', text)]).not.toThrow();
  });
  fc.assert(property, { numRuns: 3000 });
});
