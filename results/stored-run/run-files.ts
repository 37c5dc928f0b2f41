import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline as connect, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { RunError } from '../../common/errors.ts';
import type { BaselineStatus, Figures, LabelFigures, RunnerCounts, ThresholdResult } from '../../crds/figures.ts';
import type { Saturation } from '../../crds/timings.ts';
import type { Summary } from '../figures/summary.ts';
import { JUNIT_FILE, MARKDOWN_FILE, REPORT_FILE } from '../report/file-names.ts';
import { readReportPage } from '../report/stored-report.ts';
import type { ResultStore } from '../stores/store.ts';
import { encodeHistograms, HISTOGRAMS_FILE } from '../verdict/baseline.ts';
import type { Verdict } from '../verdict/verdict.ts';
import { fixRows, GZIPPED_JTL_FILE, readGzippedJtl, type SegmentId } from './run-rows.ts';

export interface RunFigures {
  summary: Figures;
  labels: LabelFigures[];
  thresholds: ThresholdResult[];
  baseline?: BaselineStatus;
  runners: RunnerCounts;
  saturation?: Saturation;
}

export interface RunResult extends RunFigures {
  verdict: Verdict;
  /** Absent for a whole run, and for one whose load never began. */
  partial?: boolean;
}

export const SUMMARY_FILE = 'summary.json';
export const JTL_FILE = 'results.jtl';
const SUMMARY_VERSION = 1;

/** The verdict waits for this, so it copies no rows. The summary goes last: its presence marks the run as ended. */
export async function writeRunFiles(
  store: ResultStore,
  run: string,
  segments: readonly SegmentId[],
  result: RunResult,
  merged: Summary,
): Promise<void> {
  await fixRows(store, run, segments);
  await store.write(run, HISTOGRAMS_FILE, encodeHistograms(merged));
  await store.write(run, SUMMARY_FILE, encodeRunResult(result));
}

export function encodeRunResult(result: RunResult): string {
  return `${JSON.stringify({ version: SUMMARY_VERSION, ...result }, null, 2)}\n`;
}

export async function readRunResult(store: ResultStore, run: string): Promise<RunResult | undefined> {
  const bytes = await store.read(run, SUMMARY_FILE);
  if (!bytes) return undefined;
  const { version: _, ...result } = JSON.parse(bytes.toString()) as RunResult & { version: number };
  return result;
}

export async function readMergedJtl(store: ResultStore, run: string): Promise<Readable | undefined> {
  const gzipped = await readGzippedJtl(store, run);
  // An error reaches the reader through the returned stream.
  return gzipped && connect(gzipped, createGunzip({ chunkSize: 256 * 1024 }), () => {});
}

/** A file as users get it, whatever its form in the store. */
export function openRunFile(store: ResultStore, run: string, name: string): Promise<Readable | undefined> {
  if (name === JTL_FILE) return readMergedJtl(store, run);
  if (name === GZIPPED_JTL_FILE) return readGzippedJtl(store, run);
  return name === REPORT_FILE ? readReportPage(store, run) : store.stream(run, name);
}

/** Copies an ended run's files to a folder of the user's. */
export async function exportRunFiles(store: ResultStore, run: string, folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const name of [JTL_FILE, SUMMARY_FILE, HISTOGRAMS_FILE, REPORT_FILE, JUNIT_FILE, MARKDOWN_FILE]) {
    const content = await openRunFile(store, run, name);
    if (!content) throw new RunError('run-not-ended', `run ${run} has no ${name} yet`);
    await pipeline(content, createWriteStream(join(folder, name)));
  }
}
