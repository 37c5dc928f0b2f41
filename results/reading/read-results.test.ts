import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyEncoding, anyLineBreak, noise, rethrowUnlessExplained } from '../../test/support/saved-text.ts';
import { scratchFolder } from '../../test/support/scratch.ts';
import { formatRows, JTL_HEADER } from '../jtl/csv-row.ts';
import { sample, summaryOf } from '../testing/samples.ts';
import { CsvSource } from './csv-source.ts';
import { readResults } from './read-results.ts';

const SETTINGS = { columns: JTL_HEADER.trim().split(',') };
const SAMPLES = [{ label: 'Café' }, { elapsed: 70, success: false, failureMessage: 'No "total"' }];
const ROWS = SAMPLES.map((fields) => formatRows(sample(fields))).join('');
const CSV = JTL_HEADER + ROWS;
const XML = `<?xml version="1.0"?>\n<testResults>\n<sample t="5" ts="1700000000000" s="true" lb="Caf&#xe9;">
<httpSample t="70" ts="1700000000000" s="false" lb="Home"><assertionResult>
<failureMessage>No &quot;total&quot;</failureMessage></assertionResult></httpSample></sample>\n</testResults>\n`;

async function read(content) {
  const file = join(scratchFolder(), 'r.jtl');
  writeFileSync(file, content);
  const warnings = [];
  const observer = { onBytes: () => {}, warn: (message) => warnings.push(message) };
  return { ...(await readResults([file], SETTINGS, observer)), warnings };
}

test.each(
  Object.entries({
    'no header': ROWS,
    'no header, tabs': ROWS.replaceAll(',', '\t'),
    'no last line break': CSV.trimEnd(),
    'gzip of several members': Buffer.concat([gzipSync(JTL_HEADER), gzipSync(ROWS)]),
    'joined files': JTL_HEADER + ROWS.replace('\n', `\n${JTL_HEADER}`),
    Excel: `\ufeffsep=;\n${CSV.replaceAll(',', ';').replace('true', 'TRUE').replace(';70;', ';"70";')};;;\n\n`,
    CRLF: CSV.replaceAll('\n', '\r\n'),
    'UTF-16LE': Buffer.from(`\ufeff${CSV}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\ufeff${CSV}`, 'utf16le').swap16(),
    dates: CSV.replaceAll('1700000000000', '2023/11/14 23:13:20.000+0100'),
    XML,
  }),
)('%s gives the figures of a clean file', async (_, content) => {
  const { summary, details, warnings } = await read(content);
  expect(summary.total.toData()).toEqual(summaryOf(SAMPLES).total.toData());
  expect(summary.labelFigures()).toEqual(summaryOf(SAMPLES).labelFigures());
  expect(details.errors.toData()).toMatchObject([{ count: 1, example: { failureMessage: 'No "total"' } }]);
  expect(warnings).toEqual([]);
});

test.each([
  ['r.jtl:4: the last row is cut off', `${CSV}1700000000000,5,Ho`],
  ['r.jtl:4: the last row is cut off', `${CSV}1700000000000,5,"Ho\nme`],
  ['r.jtl:6: the file is cut off', XML.replace('</testResults>\n', '<sample t="5" ts="17')],
  ['r.jtl:2: text that is not UTF-8', Buffer.from(CSV, 'latin1')],
])('warns: %s', async (message, content) => {
  const { summary, warnings } = await read(content);
  expect(summary.labelFigures().map(({ label }) => label)).toEqual(['Café', 'Home']);
  expect(warnings).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['r.jtl:4: the row has 3 columns, and the header 17', `${CSV}1,2,a\n${ROWS}`],
  ['r.jtl:1: the columns lack success', 'timeStamp,elapsed,label\n'],
  ['r.jtl:1: this is no header, nor a result row of 17 columns', '1700000000000,5,Home,true\n'],
  ['r.jtl:3: elapsed is "1.000"', CSV.replace(',70,', ',1.000,')],
  ['r.jtl:2: success is "WAHR"', CSV.replace('true', 'WAHR')],
  ['r.jtl:4: a quote is never closed', `${CSV}1700000000000,5,"Home\n${formatRows(sample())}`],
  ['timestamp_format', CSV.replace('1700000000000', '01/02/24 10:00:00')],
  ['timeStamp is "1700000000"', CSV.replace('1700000000000', '1700000000')],
  ['A spreadsheet has rounded it', CSV.replace('1700000000000', '1.7E+12')],
  ['gzip data is cut short', gzipSync(CSV).subarray(0, -20)],
  ['r.jtl:4: the sample has no attribute t', XML.replace('t="70" ', '')],
  ['r.jtl:1: its root is "jmeterTestPlan"', '<jmeterTestPlan/>'],
])('refuses: %s', (message, content) => expect(read(content)).rejects.toThrow(message));

test('any text survives, wherever the pieces are cut', () => {
  const text = fc.string({ unit: fc.constantFrom('"', ',', '\n', '\r', 'é', ' ') });
  const survives = (rows, size) => {
    const seen = [];
    const onRow = ({ label, failureMessage }) => seen.push({ label, failureMessage });
    const source = new CsvSource({ file: 'r.jtl', settings: SETTINGS, onRow, warn: expect.fail }, JTL_HEADER);
    const bytes = Buffer.from(JTL_HEADER + rows.map((row) => formatRows(sample({ ...row, success: false }))).join(''));
    for (let at = 0; at < bytes.length; at += size) source.push(bytes.subarray(at, at + size));
    source.end();
    expect(seen).toEqual(rows);
  };
  const rows = fc.array(fc.record({ label: text, failureMessage: text }));
  fc.assert(fc.property(rows, fc.integer({ min: 1, max: 90 }), survives));
});

test('any samples give their own figures, however the file was saved', async () => {
  const label = fc.string({ unit: fc.constantFrom('"', ',', ';', '\n', 'é', '😀', 'a') });
  const samples = fc.array(fc.record({ label, elapsed: fc.nat(9999), success: fc.boolean() }), { minLength: 1 });
  const sameFigures = async (rows, delimiter, isStated, lineBreak, encode, isGzipped) => {
    const quoted = (value) => `"${String(value).replaceAll('"', '""')}"`;
    const lines = [
      ...(isStated ? [`sep=${delimiter}`] : []),
      ['timeStamp', 'elapsed', 'label', 'success'].join(delimiter),
      ...rows.map((row) => [1700000000000, row.elapsed, quoted(row.label), row.success].join(delimiter)),
    ];
    const bytes = encode(lines.join(lineBreak) + lineBreak.repeat(rows.length % 3));
    const { summary, warnings } = await read(isGzipped ? gzipSync(bytes) : bytes);
    expect([summary.labelFigures(), warnings]).toEqual([summaryOf(rows).labelFigures(), []]);
  };
  const layout = [fc.constantFrom(',', ';', '\t'), fc.boolean(), anyLineBreak, anyEncoding, fc.boolean()];
  await fc.assert(fc.asyncProperty(samples, ...layout, sameFigures));
});

test('any damage to a file gives figures or a message', async () => {
  const damage = noise('"', ',', '\n', '<', '>', '&#', '-', '9'.repeat(14), [0xff, 0xfe], [0x1f, 0x8b]);
  const ends = async (text, at, length, bytes) => {
    const parts = [text.slice(0, at), bytes.subarray(0, length), text.slice(at + (length % 4))];
    await read(Buffer.concat(parts.map((part) => Buffer.from(part)))).catch(rethrowUnlessExplained);
  };
  const input = [fc.constantFrom('', CSV, XML), fc.nat(330), fc.nat(30), damage];
  await fc.assert(fc.asyncProperty(...input, ends), { numRuns: 500 });
});
