import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UTF_8 } from '../../../common/charsets.ts';
import { anyEncoding, anyLineBreak, noise } from '../../../test/support/saved-text.ts';
import { scratchFolder } from '../../../test/support/scratch.ts';
import { withCleanCopies } from '../../jmeter/clean-copies.ts';
import { ElementFailure } from '../element-failure.ts';
import { cutRows } from '../split/cut-rows.ts';
import { csvDoubts } from './csv-doubts.ts';
import { CsvFile } from './csv-file.ts';
import { LineReader, readAt } from './line-reader.ts';
import { surveyFile } from './survey.ts';

const LAYOUT = { delimiter: ',', quoted: true, recycle: false };

const value = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '"', ',', ';', '\t', ' ', '\n', '\r\n') });

/** Rows of two values, and a file of them as some spreadsheet or editor would save it. */
const savedTable = fc
  .record({
    rows: fc.array(fc.tuple(value, value), { minLength: 1 }),
    // Moves the end of the reader's first piece through the rows.
    padding: fc.oneof(fc.constant(0), ...[4, 8, 16].map((size) => fc.nat(60).map((less) => size * 1024 - less))),
    stated: fc.constantFrom(undefined, ',', ';', '\t'),
    quotesAll: fc.boolean(),
    lineBreak: anyLineBreak,
    breaksBetween: fc.constantFrom(1, 2),
    ending: fc.constantFrom('', '\n', '\n\n\n', '\n \n  '),
    encode: anyEncoding,
  })
  .map(({ rows: own, padding, stated, quotesAll, lineBreak, breaksBetween, ending, encode }) => {
    const rows = [['x'.repeat(padding), 'first'], ...own];
    const field = (text) => (quotesAll || /["\r\n,;\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const lines = [['a', 'b'], ...rows].map((row) => row.map(field).join(stated ?? ','));
    const text = lines.join(lineBreak.repeat(breaksBetween)) + ending.replaceAll('\n', lineBreak);
    return { rows, stated, bytes: encode(stated ? `sep=${stated}${lineBreak}${text}` : text) };
  });

function saver() {
  const path = join(scratchFolder(), 'd.csv');
  return (bytes) => {
    writeFileSync(path, bytes);
    return path;
  };
}

function rowsOf(path) {
  const file = new CsvFile(path, UTF_8, true);
  const rows = [];
  for (let row = file.nextRow(LAYOUT); row; row = file.nextRow(LAYOUT)) rows.push(row);
  expect(file.columnNames(',')).toEqual(['a', 'b']);
  return rows;
}

test('any table comes back however it was saved, and again when the file is recycled', () => {
  const save = saver();
  const comesBack = ({ rows, bytes }) => {
    expect(rowsOf(save(bytes))).toEqual(rows);
    const file = new CsvFile(save(bytes), UTF_8, true);
    const twice = [...rows, ...rows];
    expect(twice.map(() => file.nextRow({ ...LAYOUT, recycle: true }))).toEqual(twice);
  };
  fc.assert(fc.property(savedTable, comesBack), { numRuns: 300 });
});

test('the pieces of a split file hold each row once, however it was saved', () => {
  const save = saver();
  const layout = { encoding: 'UTF-8', hasHeader: true, quotedWithDelimiter: ',' };
  const isDealt = ({ rows, bytes }, runner) => {
    const path = save(bytes);
    expect(cutRows(path, `${path}.piece`, layout, (row) => row % 2 === runner)).toBe(rows.length);
    expect(rowsOf(`${path}.piece`)).toEqual(rows.filter((_, row) => row % 2 === runner));
  };
  fc.assert(fc.property(savedTable, fc.nat(1), isDealt));
});

test("a strict parser reads the same table from JMeter's copy", () => {
  const save = saver();
  const isClean = ({ rows, stated = ',', bytes }) => {
    const path = save(bytes);
    const untidyFiles = new Map([[path, { charset: UTF_8, quoted: true }]]);
    const copy = withCleanCopies({ untidyFiles }, scratchFolder()).pieces.get(path);
    expect(parse(readAt(copy, 0, Buffer.alloc(99_999)), { delimiter: stated })).toEqual([['a', 'b'], ...rows]);
  };
  fc.assert(fc.property(savedTable, isClean));
});

test('any bytes give rows or a failure of the element, and come to an end', () => {
  const save = saver();
  const ends = (bytes, quoted) => {
    const path = save(bytes);
    surveyFile(path, UTF_8);
    csvDoubts(new LineReader(path, UTF_8), { ...LAYOUT, quoted, hasHeader: true, settings: {} });
    const file = new CsvFile(path, UTF_8, false);
    for (let reads = 0; ; reads++) {
      expect(reads).toBeLessThanOrEqual(bytes.length);
      try {
        if (file.nextRow({ ...LAYOUT, quoted }) === undefined) return;
      } catch (error) {
        expect(error).toBeInstanceOf(ElementFailure);
      }
    }
  };
  const bytes = noise('"', ',', '\n', '\r', 'sep=', '\0', [0xff, 0xfe], [0xff, 0xfe, 0, 0], '\ufeff');
  fc.assert(fc.property(bytes, fc.boolean(), ends), { numRuns: 500 });
});
