import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Capacity, type Checkpoint, capacityBetween } from '../../authoring/calibrate/sizing.ts';
import { RunError } from '../../common/errors.ts';
import { hasErrors } from '../../common/problem.ts';
import type { EngineName } from '../../crds/engines.ts';
import { type RunState, runProgress } from '../../operator/coordinator/run-status.ts';
import { TICK_MS } from '../../protocol/pace.ts';
import { START_UP_MS } from '../../runner/agent/vitals/assessment.ts';
import { LocalRun } from '../local/local-run.ts';
import { ProblemsError, readLocalTests } from '../local/local-test.ts';
import { ResultsFolder } from '../local/results-folder.ts';
import { withScratch } from '../local/scratch.ts';
import type { ProcessState } from '../program/process-state.ts';
import { terminalLog } from '../terminal/log.ts';

const POLL_MS = 50;
/** How much longer than planned a trial may take on a starved machine. */
const PATIENCE_SECONDS = 30;
/** A timer may fire a little early, which should not cost another segment. */
const SLACK_SECONDS = 0.1;

export interface TrialOptions {
  engine: EngineName;
  seconds: number;
  state: ProcessState;
  signal: AbortSignal;
}

export interface Trial extends Capacity {
  /** All of them, with the warm-up's. */
  samples: number;
}

/** Runs a plan as `kubemeter run` would, until `seconds` after the runner's start-up have been measured. */
export function runTrial(planFor: (maxSeconds: number) => string, options: TrialOptions): Promise<Trial> {
  const { engine, seconds, state, signal } = options;
  return withScratch(async (scratch) => {
    const folder = join(scratch, 'plan');
    const file = join(folder, 'calibrate.jmx');
    mkdirSync(folder);
    writeFileSync(file, planFor(Math.ceil((START_UP_MS[engine] + TICK_MS) / 1000) + seconds + PATIENCE_SECONDS));
    const [test] = await readLocalTests(file, scratch);

    let first: Checkpoint | undefined;
    let capacity: Capacity | undefined;
    let poll: NodeJS.Timeout | undefined;
    const observe = (progress: RunState): void => {
      const vitals = progress.runners[0]?.vitals;
      if (vitals === undefined || capacity !== undefined) return;
      const last = { ...vitals, samples: progress.summary.total.figures().samples };
      first ??= last;
      if (last.seconds - first.seconds < seconds - SLACK_SECONDS) return;
      capacity = capacityBetween(first, last);
      run.stop('graceful');
    };
    const run = new LocalRun({
      test: { ...test, engine },
      scratch,
      results: new ResultsFolder(join(scratch, 'results')),
      state,
      log: terminalLog((text) => state.stderr.write(text)),
      figuresOnly: true,
      onStart(coordinated) {
        poll = setInterval(() => observe(coordinated.state), POLL_MS);
      },
    });
    signal.throwIfAborted();
    signal.addEventListener('abort', () => run.stop('now'));
    const { result, ended } = await run.carryOut().finally(() => clearInterval(poll));
    signal.throwIfAborted();

    const { problems } = runProgress(ended);
    if (hasErrors(problems)) throw new ProblemsError(problems);
    const { samples, errors } = result.summary;
    if (result.verdict.phase === 'Errored') throw failure(result.verdict.message);
    if (errors > 0) throw failure(`${errors} of ${samples} samples failed.`);
    if (!capacity?.advisedRate) throw failure('The runner made too little progress. Try again on a quieter machine.');
    return { samples, ...capacity };
  });
}

export function failure(reason: string): RunError {
  return new RunError('calibration-failed', `Nothing was measured. ${reason}`);
}
