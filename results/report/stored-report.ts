import { pipeline, type Readable } from 'node:stream';
import { createGunzip, gzipSync } from 'node:zlib';
import type { ResultStore } from '../stores/store.ts';
import { GZIPPED_REPORT_FILE, REPORT_FILE } from './file-names.ts';
import type { ReportData } from './report-data.ts';
import { renderReportFiles } from './report-files.ts';

export async function storeReport(store: ResultStore, run: string, data: ReportData): Promise<void> {
  for (const [name, content] of renderReportFiles(data)) {
    if (name === REPORT_FILE) await store.write(run, GZIPPED_REPORT_FILE, gzipSync(content));
    else await store.write(run, name, content);
  }
}

export async function readReportPage(store: ResultStore, run: string): Promise<Readable | undefined> {
  const gzipped = await store.stream(run, GZIPPED_REPORT_FILE);
  // An error reaches the reader through the returned stream.
  return gzipped && pipeline(gzipped, createGunzip(), () => {});
}
