import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/scratch.ts';
import { jmeterRun } from '../testing/jmeter-run.ts';
import { sample } from '../testing/samples.ts';
import { formatRows, JTL_HEADER } from './csv-row.ts';
import { JtlWriter } from './jtl-writer.ts';

const CSV = { header: JTL_HEADER, footer: '' };

function write(path, samples) {
  const writer = new JtlWriter(path, CSV);
  for (const each of samples) writer.write(formatRows(each));
  writer.close();
  return readFileSync(path, 'utf8');
}

test('writes byte for byte what JMeter wrote for the same samples', () => {
  const jmeters = readFileSync(new URL('../testing/jmeter-5.6.3.jtl', import.meta.url), 'utf8');
  expect(write(join(scratchFolder(), 'new/out.jtl'), jmeterRun)).toBe(jmeters);
});

test('puts each value in its own column', () => {
  const sizes = { bytes: 11, sentBytes: 12, groupThreads: 13, allThreads: 14 };
  const times = { latency: 15, idleTime: 16, connectTime: 17 };
  expect(formatRows(sample({ ...sizes, ...times, failureMessage: 'no', url: 'http://shop/?a=1,2' }))).toBe(
    '1700000000000,5,Home,200,OK,Users 1-1,text,true,no,11,12,13,14,"http://shop/?a=1,2",15,16,17\n',
  );
});

test('appends to an existing file without a second header', () => {
  const path = join(scratchFolder(), 'out.jtl');
  write(path, [sample()]);
  expect(write(path, [sample()])).toBe(JTL_HEADER + formatRows(sample()).repeat(2));
});

test('does not hold a long run in memory', () => {
  const path = join(scratchFolder(), 'out.jtl');
  const writer = new JtlWriter(path, CSV);
  for (let count = 0; count < 10_000; count++) writer.write(formatRows(sample()));
  const beforeClose = statSync(path).size;
  writer.close();
  expect(statSync(path).size).toBe(JTL_HEADER.length + formatRows(sample()).length * 10_000);
  expect(statSync(path).size - beforeClose).toBeLessThan(64 * 1024);
});

test('names a file that cannot be written', () => {
  const folder = scratchFolder();
  expect(() => new JtlWriter(folder, CSV)).toThrow(`${folder}: cannot write results here`);
});
