import { join } from 'node:path';
import { RunError } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';
import { durationMs } from '../../crds/duration.ts';
import { LocalTokens } from '../../operator/coordinator/authenticator.ts';
import type { CoordinatedRun } from '../../operator/coordinator/coordinated-run.ts';
import { Coordinator } from '../../operator/coordinator/coordinator.ts';
import { type RunState, runProgress } from '../../operator/coordinator/run-status.ts';
import { StoreFault, type StoreWatch } from '../../operator/coordinator/store-watch.ts';
import type { StopMode } from '../../protocol/messages.ts';
import type { RunResult } from '../../results/stored-run/run-files.ts';
import { VolumeStore } from '../../results/stores/volume-store.ts';
import { findAbort } from '../../results/verdict/abort.ts';
import type { Fault } from '../../results/verdict/verdict.ts';
import { STOP_GRACE_MS } from '../../runner/agent/stop-switch.ts';
import type { ProcessState } from '../program/process-state.ts';
import { diskFault, finishAndStage, type KeptFiles } from './kept-files.ts';
import { localLaunch } from './local-launch.ts';
import type { LocalTest } from './local-test.ts';
import type { ResultsFolder } from './results-folder.ts';
import { RunnerProcesses } from './runner-processes.ts';

const RUN_ID = 'local';
/** Time for the start instant to reach every runner. */
const START_LEAD_MS = 50;
/** Time for a stopped runner to deliver its results, after which it is killed. */
const DELIVERY_MS = 15_000;
const ABORT_CHECK_MS = 1000;
/** A disk seldom mends itself, and someone is waiting. */
const DISK_PATIENCE_MS = 5000;
const DEFAULT_START_TIMEOUT = '5m';

interface LocalRunOptions {
  test: LocalTest;
  scratch: string;
  results: ResultsFolder;
  state: ProcessState;
  log: Log;
  /** The rows are stored as ever, but not copied out into a JTL file and a report. */
  figuresOnly?: boolean;
  /** Called once, when all runners are ready. */
  onStart(run: CoordinatedRun, startAt: number): void;
}

/** Does on this machine what the operator does for a LoadTestRun, with the same coordinator and the same runners. */
export class LocalRun {
  readonly #options: LocalRunOptions;
  readonly #processes: RunnerProcesses;
  readonly #timers = new Set<NodeJS.Timeout>();
  #run: CoordinatedRun | undefined;
  #startAt: number | undefined;
  #stopMode: StopMode | undefined;
  #fault: Fault | undefined;

  constructor(options: LocalRunOptions) {
    this.#options = options;
    this.#processes = new RunnerProcesses(options.state);
  }

  /** Undefined while no load has been ordered. */
  get startAt(): number | undefined {
    return this.#startAt;
  }

  async carryOut(): Promise<{ result: RunResult; kept: KeptFiles; ended: RunState }> {
    const { test, results, log } = this.#options;
    const tokens = new LocalTokens();
    const store = new VolumeStore(results.workPath('store'));
    const coordinator = new Coordinator({
      store,
      log,
      authenticate: tokens.authenticate,
      onChange: (_, change) => change === 'runners' && this.#advance(),
    });
    try {
      const { replicas, thresholds = [] } = test;
      const run = await coordinator.open({ id: RUN_ID, name: test.name, replicas, thresholds });
      if (test.baseline) await run.setBaseline(test.baseline);
      const port = await coordinator.listen(0, '127.0.0.1');
      this.#run = run;
      if (this.#stopMode !== undefined) run.stop(this.#stopMode);
      this.#limitStart(run);
      this.#watchDisk(coordinator.storeWatch(RUN_ID));
      await Promise.all(
        Array.from({ length: replicas }, async (_, runner) => {
          const token = tokens.issue({ run: RUN_ID, runner });
          const launch = localLaunch(this.#options, { run: RUN_ID, runner, port, token });
          const logName = `runner-${runner}.log`;
          const ending = await this.#processes.start(launch, results.stagedPath(logName));
          await run.markLost(runner, `its process ${ending}; see ${join(results.path, logName)}`).catch((error) => {
            if (!(error instanceof StoreFault)) throw error;
            this.#abandon(error.trouble.cause);
          });
        }),
      );
      if (this.#options.figuresOnly) return { result: await run.finish(this.#fault), kept: 'none', ended: run.state };
      return { ...(await finishAndStage(run, this.#fault, store, results)), ended: run.state };
    } catch (error) {
      if (!(error instanceof StoreFault)) throw error;
      results.discard();
      throw new RunError('unwritable-results', diskFault(results, error.trouble.cause).message);
    } finally {
      await this.#processes.kill();
      await coordinator.close();
      for (const timer of this.#timers) clearTimeout(timer);
    }
  }

  /** Keeps the results. A runner that does not obey in time is killed. */
  stop(mode: StopMode): void {
    if (this.#stopMode === mode || this.#stopMode === 'now') return;
    this.#stopMode = mode;
    this.#run?.stop(mode);
    this.#after((mode === 'graceful' ? STOP_GRACE_MS : 0) + DELIVERY_MS, () => this.kill());
  }

  kill(): void {
    void this.#processes.kill();
  }

  #advance(): void {
    const run = this.#run;
    if (run === undefined || this.#stopMode !== undefined) return;
    const { fault, allReady } = runProgress(run.state);
    if (fault !== undefined) this.stop('graceful');
    else if (allReady && this.#startAt === undefined) this.#start(run);
  }

  #start(run: CoordinatedRun): void {
    this.#startAt = Date.now() + START_LEAD_MS;
    run.start(this.#startAt);
    this.#options.onStart(run, this.#startAt);
    this.#watchThresholds(run);
    const { timeout } = this.#options.test;
    if (timeout === undefined) return;
    this.#after(START_LEAD_MS + durationMs(timeout), () => {
      if (runProgress(run.state).allEnded) return;
      this.#giveUp('TimedOut', `The plan was still running at its timeout of ${timeout}, and was stopped.`);
    });
  }

  #watchThresholds(run: CoordinatedRun): void {
    const check = (): void => {
      const abort = findAbort(run.state, Date.now());
      if (abort && !runProgress(run.state).allEnded) this.#giveUp(abort.reason, abort.message);
    };
    this.#timers.add(setInterval(check, ABORT_CHECK_MS).unref());
  }

  #watchDisk(watch: StoreWatch): void {
    const check = (): void => {
      const { trouble, failedAt } = watch;
      if (trouble && failedAt - trouble.since >= DISK_PATIENCE_MS) this.#abandon(trouble.cause);
    };
    this.#timers.add(setInterval(check, ABORT_CHECK_MS).unref());
  }

  /** The runners could deliver nothing more. */
  #abandon(cause: string): void {
    this.#fault = diskFault(this.#options.results, cause);
    this.kill();
  }

  #limitStart(run: CoordinatedRun): void {
    const { startTimeout = DEFAULT_START_TIMEOUT } = this.#options.test;
    this.#after(durationMs(startTimeout), () => {
      if (this.#startAt !== undefined) return;
      const late = runProgress(run.state).waitingFor.join(', ');
      this.#giveUp('StartTimedOut', `Not every runner was ready within ${startTimeout}; waiting for: ${late}.`);
    });
  }

  #giveUp(reason: string, message: string): void {
    if (this.#stopMode === undefined) this.#fault = { reason, message };
    this.stop('graceful');
  }

  #after(delayMs: number, action: () => void): void {
    // Node fires a timer at once when its delay does not fit in 31 bits.
    const step = Math.min(delayMs, 2 ** 31 - 1);
    this.#timers.add(setTimeout(step < delayMs ? () => this.#after(delayMs - step, action) : action, step).unref());
  }
}
