import { storeReport } from '../../results/report/stored-report.ts';
import { type RunResult, readRunResult, writeRunFiles } from '../../results/stored-run/run-files.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import type { Fault } from '../../results/verdict/verdict.ts';
import type { RunLedger } from './run-ledger.ts';
import { reportDataOf } from './run-report.ts';
import { type RunState, runResult } from './run-status.ts';

interface SealedRun {
  id: string;
  name: string;
  state: RunState;
  ledger: RunLedger;
}

/** Judges a run and writes its files, unless the store has its verdict already. */
export async function storeEnding(store: ResultStore, run: SealedRun, fault: Fault | undefined): Promise<RunResult> {
  const { id, name, state, ledger } = run;
  const result = runResult(state, fault);
  const stored = await readRunResult(store, id);
  if (stored) return { ...stored, labels: result.labels };
  const labels = ledger.summary.labelFigures();
  await storeReport(store, id, reportDataOf(name, state, ledger.details, result));
  await writeRunFiles(store, id, ledger.segments, { ...result, labels }, ledger.summary);
  return result;
}
