import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { silentLog } from '../../../common/log.ts';
import { element, javaTest, plan, threadGroup } from '../../../test/support/jmx.ts';
import { preparePlan, runPlan } from '../../../test/support/run-plan.ts';
import { withMark } from '../../../test/support/saved-text.ts';
import { checkPlan } from '../../choose-engine.ts';

const SETTINGS = { filename: 'd.csv', variableNames: 'a,b' };
const looped = (...children) => plan(threadGroup({ loops: 3 }, ...children));
const dataSet = (options, tag = 'CSVDataSet') =>
  looped(element(tag, 'Rows', { ...SETTINGS, rewindOnTheEndOfList: true, ...options }), javaTest('${a},${b}'));
const script = looped(element('JSR223Sampler', 'Script', { scriptLanguage: 'groovy', filename: 'd.csv' }));

const READERS = {
  'CSV Data Set': dataSet({}),
  'Random CSV Data Set': dataSet({}, 'com.blazemeter.jmeter.RandomCSVDataSetConfig'),
  __CSVRead: looped(javaTest('${__CSVRead(d.csv,0)},${__CSVRead(d.csv,1)}${__CSVRead(d.csv,next)}')),
  __StringFromFile: looped(javaTest('${__StringFromFile(d.csv)}')),
};
const CLEAN = 'José,1\nZoë,2\n';
const messagesOf = ({ problems }) => problems.map(({ severity, message }) => `${severity} ${message}`);

describe.each(Object.entries(READERS))('%s', (_, jmx) => {
  const run = (content) => runPlan(jmx, { files: { 'd.csv': content } });

  test.each([
    ['a byte-order mark', withMark(CLEAN)],
    ['UTF-16', withMark(CLEAN, 'utf-16be')],
    ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le')],
    ['CRLF and blank last lines', `${CLEAN}\n \n`.replaceAll('\n', '\r\n')],
    ['a sep= line', `sep=,\r\n${CLEAN}`],
  ])('reads a file with %s as a clean one', async (_, content) => {
    const { labels, problems } = await run(content);
    expect([labels, problems]).toEqual([['José,1', 'Zoë,2', 'José,1'], []]);
  });

  test('reads a code page as Windows-1252, and says so', async () => {
    const result = await run(Buffer.from(CLEAN, 'latin1'));
    expect(result.labels).toEqual(['José,1', 'Zoë,2', 'José,1']);
    expect(messagesOf(result)).toEqual([expect.stringMatching(/^warning d\.csv:1: .*Windows-1252/)]);
  });
});

test('a script file is read by its mark', async () => {
  const source = withMark('SampleResult.setSampleLabel("é")\r\n', 'utf-16le');
  expect((await runPlan(script, { files: { 'd.csv': source } })).labels).toEqual(['é', 'é', 'é']);
});

test.each([
  [
    'warning d.csv:1: values are separated by ";", but the delimiter is ",". Set "Delimiter" to ";"',
    'a;1\nb;2',
    dataSet({}),
  ],
  ['separated by "\\t"', 'a\tb\n1\t2', dataSet({ variableNames: '' })],
  ['separated by ",", but the delimiter is ";"', '"x;y",1\nb,2', dataSet({ delimiter: ';', quotedData: true })],
  ['separated by ";"', 'name;price\na;1,5\nb;2,5', dataSet({ ignoreFirstLine: true })],
  ['Set the property csvread.delimiter to "|"', 'a|1\nb|2', READERS.__CSVRead],
  ['warning d.csv:2: a value is in quotes', 'a,1\n"Smith, Jo",2', dataSet({})],
  ['warning d.csv:3: a quote is out of place', '"a\nb",1\n5" disk,2', dataSet({ quotedData: true })],
  ['warning d.csv:3: the row has only delimiters', 'sep=;\na;1\n;\n', dataSet({})],
  ['warning d.csv: this looks like UTF-8', CLEAN, dataSet({ fileEncoding: 'windows-1252' })],
  ['warning d.csv:1: some bytes are no text', Buffer.from(CLEAN, 'latin1'), dataSet({ fileEncoding: 'US-ASCII' })],
  ['warning d.csv:2: the rows end at this blank line', 'a,1\n\nb,2', READERS.__CSVRead],
  ['info d.csv:2: blank lines are skipped', 'a,1\n  \nb,2', dataSet({})],
  ['warning d.csv: the file has no rows', 'a,b\r\n', dataSet({ variableNames: '' })],
  ['warning d.csv:1: the header names one column', 'Users,\na,b\n1,2', dataSet({ variableNames: '' })],
  ['error d.csv: this is a workbook', 'PK\x03\x04\x14', dataSet({})],
])('%s', (message, content, jmx) => {
  expect(messagesOf(preparePlan(jmx, { files: { 'd.csv': content } }))).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['one variable takes the whole line', 'a;1\nb;2', { variableNames: 'a' }],
  ['values hold another delimiter', 'a;b;c,1\nd;e;f,2', {}],
  ['a file has one column', 'name\na;b\nc', { variableNames: '' }],
  ['a value is JSON', '{"a":1,"b":"c"},1', {}],
  ['the code page is named', Buffer.from(CLEAN, 'latin1'), { fileEncoding: 'windows-1252' }],
])('says nothing where %s', (_, content, options) => {
  expect(preparePlan(dataSet(options), { files: { 'd.csv': content } }).problems).toEqual([]);
});

test.each([
  [/^error d\.csv:1: JMeter does not heed the "sep=" line/, dataSet({}), 'sep=;\na;1'],
  [/^error d\.csv: JMeter will misread the file's encoding UTF-16LE/, READERS.__CSVRead, withMark(CLEAN, 'utf-16le')],
  [/^warning d\.csv: JMeter will misread the file's blank lines/, READERS.__StringFromFile, `${CLEAN}\n`],
  [/^error d\.csv: JMeter will misread the file's byte-order mark/, script, withMark('1')],
  [/^error JMeter reads every plan as UTF-8/, withMark(dataSet({}), 'utf-16le'), CLEAN],
])('only on JMeter: %s', (message, jmx, content) => {
  const { folder, problems } = preparePlan(jmx, { files: { 'd.csv': content } });
  const request = { file: join(folder, 'plan.jmx'), properties: new Map(), log: silentLog };
  expect([problems, messagesOf(checkPlan(request, 'JMeter'))]).toEqual([[], [expect.stringMatching(message)]]);
});
