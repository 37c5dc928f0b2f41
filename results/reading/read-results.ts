import { Details } from '../details/details.ts';
import { Summary } from '../figures/summary.ts';
import { CsvSource } from './csv-source.ts';
import { fileBytes } from './file-bytes.ts';
import type { FileSettings, Reading, RowSource } from './row-source.ts';

export interface ReadObserver {
  /** More of a file, as it is stored, has been read. */
  onBytes(count: number): void;
  warn(message: string): void;
}

export interface MergedResults {
  summary: Summary;
  /** Each file counts as one runner. */
  details: Details;
}

async function sourceFor(reading: Reading, head: string): Promise<RowSource> {
  if (!head.trimStart().startsWith('<')) return new CsvSource(reading, head);
  return new (await import('./xml-source.ts')).XmlSource(reading);
}

async function readRows(reading: Reading, observer: ReadObserver): Promise<void> {
  let source: RowSource | undefined;
  for await (let chunk of fileBytes(reading.file, observer.onBytes)) {
    if (source === undefined) {
      if (chunk.toString('utf8', 0, 3) === '\ufeff') chunk = chunk.subarray(3);
      source = await sourceFor(reading, chunk.toString('utf8', 0, 4096));
    }
    source.push(chunk);
  }
  source?.end();
}

/** Streams result files of any of JMeter's formats into one set of figures, in bounded memory. */
export async function readResults(
  files: readonly string[],
  settings: FileSettings,
  observer: ReadObserver,
): Promise<MergedResults> {
  const merged = { summary: new Summary(), details: new Details() };
  for (const [index, file] of files.entries()) {
    const summary = new Summary();
    const details = new Details();
    const onRow: Reading['onRow'] = (row) => {
      summary.addRow(row);
      details.add(row);
    };
    await readRows({ file, settings, onRow, warn: observer.warn }, observer);
    if (summary.isEmpty && files.length > 1) observer.warn(`${file}: holds no samples.`);
    const data = summary.toData();
    merged.summary.merge(data);
    merged.details.merge(index, data.total, details.toData());
  }
  return merged;
}
