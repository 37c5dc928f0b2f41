import { createWriteStream, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { CoordinatedRun } from '../../operator/coordinator/coordinated-run.ts';
import { causeOf, StoreFault } from '../../operator/coordinator/store-watch.ts';
import { resultWithoutFiles } from '../../operator/coordinator/unstored-result.ts';
import { exportRunFiles, type RunResult } from '../../results/stored-run/run-files.ts';
import { GZIPPED_JTL_FILE, readGzippedJtl } from '../../results/stored-run/run-rows.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import type { Fault } from '../../results/verdict/verdict.ts';
import type { ResultsFolder } from './results-folder.ts';

export type KeptFiles = 'all' | 'gzippedRows' | 'none';

export function diskFault(results: ResultsFolder, cause: string): Fault {
  const message = `${results.path}: cannot hold the results: ${cause}. Free some space, or choose another with --out.`;
  return { reason: 'StoreUnavailable', message };
}

/** Ends the run and stages its files. On a full disk the figures are still told, and no file is left cut off. */
export async function finishAndStage(
  run: CoordinatedRun,
  fault: Fault | undefined,
  store: ResultStore,
  results: ResultsFolder,
): Promise<{ result: RunResult; kept: KeptFiles }> {
  const logs = new Set(readdirSync(results.stagedPath()));
  const unstage = (): void => {
    for (const name of readdirSync(results.stagedPath())) if (!logs.has(name)) rmSync(results.stagedPath(name));
  };
  try {
    const result = await run.finish(fault);
    await exportRunFiles(store, run.id, results.stagedPath());
    return { result, kept: 'all' };
  } catch (error) {
    if (!(error instanceof StoreFault) && (error as NodeJS.ErrnoException).syscall === undefined) throw error;
    const cause = error instanceof StoreFault ? error.trouble.cause : causeOf(error);
    const result = resultWithoutFiles(run.state, diskFault(results, cause), fault);
    unstage();
    if (await saveGzippedRows(store, run.id, results.stagedPath())) return { result, kept: 'gzippedRows' };
    unstage();
    return { result, kept: 'none' };
  }
}

/** They take a small part of the room that the plain file needs. */
async function saveGzippedRows(store: ResultStore, run: string, folder: string): Promise<boolean> {
  try {
    const rows = await readGzippedJtl(store, run);
    if (rows) await pipeline(rows, createWriteStream(join(folder, GZIPPED_JTL_FILE)));
    return rows !== undefined;
  } catch {
    return false;
  }
}
