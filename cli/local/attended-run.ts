import { join } from 'node:path';
import { hasErrors } from '../../common/problem.ts';
import { type EngineStatus, engineStatus, type RunState, runProgress } from '../../operator/coordinator/run-status.ts';
import { labelOverflowWarnings } from '../../results/figures/label-overflow.ts';
import { judgeSaturation } from '../../results/figures/saturation.ts';
import { REPORT_FILE } from '../../results/report/file-names.ts';
import { JTL_FILE, type RunResult } from '../../results/stored-run/run-files.ts';
import { GZIPPED_JTL_FILE } from '../../results/stored-run/run-rows.ts';
import type { ProcessState } from '../program/process-state.ts';
import { terminalLog } from '../terminal/log.ts';
import { formatProblems } from '../terminal/problems.ts';
import { Progress } from '../terminal/progress.ts';
import { paintFor } from '../terminal/style.ts';
import { counted, printable } from '../terminal/text.ts';
import type { KeptFiles } from './kept-files.ts';
import { LocalRun } from './local-run.ts';
import { type LocalTest, problemsWithAlias, withAlias } from './local-test.ts';
import type { ResultsFolder } from './results-folder.ts';

export interface LocalOutcome {
  result: RunResult;
  startAt: number | undefined;
  engine: EngineStatus;
  /** The runners found the plan unfit, and its errors have been shown. No load was sent and no file is left. */
  wasRefused: boolean;
  /** Whether the report and the result file were written. */
  hasFiles: boolean;
  /** Where the files are, for people. */
  note: string;
}

/** A local run with someone watching: progress and problems go to standard error, and Ctrl-C stops it. */
export async function attendRun(
  test: LocalTest,
  results: ResultsFolder,
  scratch: string,
  state: ProcessState,
): Promise<LocalOutcome> {
  const progress = new Progress(state);
  const paint = paintFor(state.stderr, state.env);
  const showProblems = (run: RunState): void =>
    progress.say(formatProblems(problemsWithAlias(runProgress(run).problems, test), paint));

  progress.say(formatProblems(test.sourceProblems ?? [], paint));
  if (test.planCommit) progress.say(`The plan is from commit ${test.planCommit}\n`);

  const log = terminalLog((text) => progress.say(text));
  const run = new LocalRun({
    test,
    scratch,
    results,
    state,
    log,
    onStart(coordinated, startAt) {
      showProblems(coordinated.state);
      const withJMeter = engineStatus(coordinated.state).engine === 'JMeter' ? ' with JMeter' : '';
      progress.say(
        `Running ${paint('bold', printable(test.name))} on ${counted(test.replicas, 'runner')}${withJMeter}\n`,
      );
      progress.follow(() => ({
        elapsedMs: Date.now() - startAt,
        activeUsers: runProgress(coordinated.state).activeUsers,
        summary: coordinated.state.summary.total.figures(),
        saturation: judgeSaturation(coordinated.state.runners.map(({ vitals }) => vitals)),
      }));
    },
  });
  stopOnSignals(run, progress, state);
  const { result, kept, ended } = await run.carryOut().finally(() => progress.end());
  result.verdict.message = withAlias(result.verdict.message, test);
  for (const warning of labelOverflowWarnings(ended.summary)) log.warn(warning);

  const { startAt } = run;
  const engine = engineStatus(ended);
  engine.engineReason &&= withAlias(engine.engineReason, test);
  if (startAt === undefined) showProblems(ended);
  if (startAt === undefined && hasErrors(runProgress(ended).problems)) {
    results.discard();
    return { result, startAt, engine, wasRefused: true, hasFiles: false, note: 'No load was sent.\n' };
  }
  const earlier = results.publish();
  const moved = earlier === undefined ? '' : ` (earlier files are now in ${earlier})`;
  return {
    result,
    startAt,
    engine,
    wasRefused: false,
    hasFiles: kept === 'all',
    note: noteOn(kept, results.path, moved),
  };
}

function noteOn(kept: KeptFiles, folder: string, moved: string): string {
  if (kept === 'none') return 'No result file could be written.\n';
  const rows = `Results: ${printable(join(folder, kept === 'all' ? JTL_FILE : GZIPPED_JTL_FILE) + moved)}\n`;
  return kept === 'all' ? `Report: ${printable(join(folder, REPORT_FILE))}\n${rows}` : rows;
}

/** Each further signal is firmer. */
function stopOnSignals(run: LocalRun, progress: Progress, state: ProcessState): void {
  const steps: [message: string, act: () => void][] = [
    ['Stopping; results are kept. Press Ctrl-C again to abort the samples in flight.', () => run.stop('graceful')],
    ['Aborting the samples in flight. Press Ctrl-C again to kill the runners.', () => run.stop('now')],
    ['Killing the runners. Their last results are lost.', () => run.kill()],
  ];
  state.onStopSignal(() => {
    const step = steps.shift();
    if (step === undefined) return;
    progress.say(`${step[0]}\n`);
    step[1]();
  });
}
