import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../common/errors.ts';
import { reasonOfFileError } from '../../common/user-file.ts';
import { reportSections } from '../../results/details/report-sections.ts';
import { readResults } from '../../results/reading/read-results.ts';
import type { ReportData } from '../../results/report/report-data.ts';
import type { ProcessState } from '../program/process-state.ts';
import { Progress } from '../terminal/progress.ts';
import { counted, decimal, printable } from '../terminal/text.ts';
import type { ReportSettings } from './settings.ts';

const BAR_WIDTH = 30;

/** Finds a wrong name before the files ahead of it are read. */
function totalSize(files: readonly string[]): number {
  const seen = new Map<string, string>();
  let total = 0;
  for (const file of files) {
    try {
      const { dev, ino, size } = statSync(file, { bigint: true });
      const same = seen.get(`${dev}:${ino}`);
      if (same) throw new Error(`it is the same file as ${same}, and would count twice. Name it once`);
      seen.set(`${dev}:${ino}`, file);
      total += Number(size);
    } catch (error) {
      throw new InputError('unreadable-file', `${file}: cannot be read: ${reasonOfFileError(error)}.`);
    }
  }
  return total;
}

function progressBar(read: number, total: number): string {
  const megabytes = `${decimal(read / 1e6)} MB read`;
  // A pipe has no size, and a file may grow.
  if (read > total || total === 0) return megabytes;
  const bar = '#'.repeat(Math.floor((BAR_WIDTH * read) / total)).padEnd(BAR_WIDTH, '-');
  return `[${bar}] ${Math.floor((100 * read) / total)}%  ${megabytes}`;
}

/** Merges result files into what a report shows, with progress and warnings on standard error. */
export async function readFiles(files: string[], settings: ReportSettings, state: ProcessState): Promise<ReportData> {
  const total = totalSize(files);
  const progress = new Progress(state);
  const cautions: { title: string; message: string }[] = [];
  let read = 0;
  const warn = (message: string): void => {
    cautions.push({ title: 'Result files', message });
    progress.say(`warning: ${printable(message)}\n`);
  };
  const onBytes = (count: number): void => {
    read += count;
  };
  for (const message of settings.warnings) warn(message);
  progress.followLine(() => progressBar(read, total));
  const reading = readResults(files, settings.files, { onBytes, warn });
  const { summary, details } = await reading.finally(() => progress.end());
  if (summary.isEmpty) {
    throw new InputError('no-samples', `${files.join(', ')}: no samples to report on. Check that the test made some.`);
  }
  const runners = files.map((name, index) => {
    const tally = details.runners.get(index);
    return { name, state: 'read', samples: tally?.samples, errors: tally?.errors };
  });
  const names =
    files.length > 3 ? counted(files.length, 'result file') : files.map((file) => basename(file)).join(', ');
  return {
    name: settings.title ?? names,
    summary,
    cautions,
    ...reportSections(summary, details, settings.apdex),
    runners: files.length > 1 ? runners : undefined,
  };
}
