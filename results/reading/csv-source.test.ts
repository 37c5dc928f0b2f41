import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatRows, JTL_HEADER } from '../jtl/csv-row.ts';
import { sample } from '../testing/samples.ts';
import { verbatimSource } from './csv-source.ts';

function read(content, size = 1 << 20) {
  const bytes = Buffer.from(content);
  const samples = [];
  const source = verbatimSource('r.jtl', (each) => samples.push(each));
  for (let at = 0; at < bytes.length; at += size) source.push(bytes.subarray(at, at + size));
  return { samples, isCut: source.hasPartialRow };
}

test("JMeter's own file reads back to the same text", () => {
  const text = readFileSync(new URL('../testing/jmeter-5.6.3.jtl', import.meta.url), 'utf8');
  expect(JTL_HEADER + read(text).samples.map(formatRows).join('')).toBe(text);
});

test('any text survives, wherever the pieces are cut', () => {
  const text = fc.string({ unit: fc.constantFrom('"', ',', '\n', '\r', 'é', ' ') });
  const rows = fc.array(fc.record({ label: text, failureMessage: text }).map(sample));
  const survives = (samples, size) =>
    void expect(read(JTL_HEADER + samples.map(formatRows).join(''), size)).toEqual({ samples, isCut: false });
  fc.assert(fc.property(rows, fc.integer({ min: 1, max: 90 }), survives));
});

test('a row counts only once it is whole', () => {
  expect(read(JTL_HEADER + formatRows(sample()).slice(0, -1))).toEqual({ samples: [], isCut: true });
});

test('a time that a script has set stands', () => {
  expect(read(JTL_HEADER + formatRows(sample({ timeStamp: 0 }))).samples).toEqual([sample({ timeStamp: 0 })]);
});

test.each([
  ['<?xml version="1.0"?>\n', 'r.jtl:1: the columns lack timeStamp'],
  [`${JTL_HEADER}1,2,a\n`, 'r.jtl:2: the row has 3 columns, and the header 17'],
  ['timeStamp,elapsed,label,success\nnoon,2,a,true\n', 'timeStamp is "noon", not a whole number'],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));
