import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { formatRows } from '../jtl/csv-row.ts';
import { jmeterRun } from '../testing/jmeter-run.ts';
import { decodeSegment, sample, segmentOf, summaryOf } from '../testing/samples.ts';
import { SegmentBuilder } from './segment.ts';
import { encodeSegment } from './segment-format.ts';

test.each([[jmeterRun], [[]]])('a segment carries its rows, summary and users', async (samples) => {
  const segment = decodeSegment(await segmentOf(samples, 7));
  expect(gunzipSync(segment.gzippedRows).toString()).toBe(samples.map(formatRows).join(''));
  expect(segment.summary).toEqual(summaryOf(samples).toData());
  expect(segment.activeUsers).toBe(7);
});

test('rows that are compressed in pieces come back whole and in order', async () => {
  const samples = Array.from({ length: 20_000 }, (_, index) => sample({ failureMessage: `row ${index}` }));
  const { gzippedRows } = decodeSegment(await segmentOf(samples));
  expect(gunzipSync(gzippedRows).toString()).toBe(samples.map(formatRows).join(''));
});

test('a sample that comes during a cut goes to the next segment', async () => {
  const builder = new SegmentBuilder();
  builder.add(sample({ label: 'first' }));
  const first = builder.cut(1);
  expect(builder.isEmpty).toBe(true);
  builder.add(sample({ label: 'second' }));
  const labels = async (cut) => decodeSegment(await cut).summary.labels.map(([label]) => label);
  expect([await labels(first), await labels(builder.cut(1))]).toEqual([['first'], ['second']]);
});

test('asks for an early cut when rows pile up', async () => {
  const builder = new SegmentBuilder();
  const large = sample({ failureMessage: 'x'.repeat(1024 * 1024) });
  for (let count = 0; count < 15; count++) builder.add(large);
  expect(builder.isFull).toBe(false);
  builder.add(large);
  expect(builder.isFull).toBe(true);
  await builder.cut(1);
  expect(builder.isFull).toBe(false);
});

test('refuses what is no whole segment of this version', async () => {
  const whole = await segmentOf(jmeterRun);
  expect(() => decodeSegment(Buffer.from('hello'))).toThrow('it is no segment');
  expect(() => decodeSegment(whole.subarray(0, -1))).toThrow('cut short or damaged');
  expect(() => decodeSegment(Buffer.from(whole).fill(2, 4, 5))).toThrow('it has format 2, not 1');
});

test.each([[[5, 2]], [[-5, 1]], [[5]], [[2 ** 40, 1]], [['5', 1]]])('refuses buckets %j', async (buckets) => {
  const segment = decodeSegment(await segmentOf([{}]));
  segment.summary.total.buckets = buckets;
  expect(() => decodeSegment(encodeSegment(segment))).toThrow('counts do not add up');
});
