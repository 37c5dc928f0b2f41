import { messageOf } from '../../common/errors.ts';
import type { Orders, RunnerReport, StopMode } from '../../protocol/messages.ts';
import { segmentIntervalMs } from '../../protocol/pace.ts';
import { routes } from '../../protocol/routes.ts';
import { type RunResult, readRunResult } from '../../results/stored-run/run-files.ts';
import type { SegmentId } from '../../results/stored-run/run-rows.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import { type Baseline, baselineFrom, HISTOGRAMS_FILE } from '../../results/verdict/baseline.ts';
import { parseThreshold, type Threshold, type ThresholdSpec } from '../../results/verdict/thresholds.ts';
import type { Fault } from '../../results/verdict/verdict.ts';
import { CommitPin } from './commit-pin.ts';
import { ensureFilesKey } from './downloads.ts';
import { runIsOver } from './http.ts';
import { releasedStage } from './released-stage.ts';
import { RunLedger } from './run-ledger.ts';
import type { RunState } from './run-status.ts';
import { StandingOrders } from './standing-orders.ts';
import { storeEnding } from './store-ending.ts';
import type { StoreWatch } from './store-watch.ts';
import { UploadGate } from './upload-gate.ts';

export interface RunDefinition {
  id: string;
  /** What the report calls the run. The id by default. */
  name?: string;
  replicas: number;
  thresholds: readonly ThresholdSpec[];
  /** Orders that the caller has recorded. The coordinator does not store them. */
  startAt?: number | undefined;
  stop?: StopMode | undefined;
  /** Those at first. Edits come through `setLiveProperties`. */
  liveProperties?: Record<string, string>;
}

/** `figures` comes with every segment; `runners` only when a runner may have changed its phase. */
export type RunChange = 'runners' | 'figures';

/** One run, from its runners' first reports to its files. */
export class CoordinatedRun {
  readonly id: string;
  readonly uploads = new UploadGate();
  /** Its verdict is in the store. */
  hasResult = false;
  readonly #name: string;
  readonly #store: ResultStore;
  readonly #watch: StoreWatch;
  readonly #ledger: RunLedger;
  readonly #pin: CommitPin;
  readonly #thresholds: readonly Threshold[];
  readonly #onChange: (change: RunChange) => void;
  readonly #orders = new StandingOrders();
  #filesKey = '';
  #result: Promise<RunResult> | undefined;

  private constructor(watch: StoreWatch, definition: RunDefinition, onChange: (change: RunChange) => void) {
    const { store } = watch;
    this.id = definition.id;
    this.#name = definition.name ?? definition.id;
    this.#store = store;
    this.#watch = watch;
    this.#ledger = new RunLedger(store, definition.id, definition.replicas);
    this.#pin = new CommitPin(store, definition.id);
    this.#thresholds = definition.thresholds.map(parseThreshold);
    this.#onChange = onChange;
    if (definition.startAt !== undefined) this.#orders.start(definition.startAt);
    if (definition.stop !== undefined) this.#orders.stop(definition.stop);
    this.setLiveProperties(definition.liveProperties ?? {});
  }

  /** Begins the run, or picks it up where the store says that it was. */
  static async open(
    watch: StoreWatch,
    definition: RunDefinition,
    onChange: (change: RunChange) => void,
  ): Promise<CoordinatedRun> {
    const { store } = watch;
    const run = new CoordinatedRun(watch, definition, onChange);
    run.#filesKey = await ensureFilesKey(store, run.id);
    await run.#ledger.restore();
    run.#release();
    await run.#pin.restore();
    run.hasResult = (await readRunResult(store, run.id)) !== undefined;
    if (run.hasResult) await run.seal();
    return run;
  }

  /** Whoever knows this path may read the run's files. It stays the same over restarts. */
  get filesPath(): string {
    return routes.files(this.id, this.#filesKey);
  }

  get isSealed(): boolean {
    return this.#ledger.isSealed;
  }

  get planCommit(): string | undefined {
    return this.#pin.commit;
  }

  get state(): RunState {
    const { runners, summary, damage, baseline } = this.#ledger;
    const { startAt, stop } = this.#orders.current;
    return {
      runners,
      summary,
      damage,
      baseline,
      thresholds: this.#thresholds,
      startAt,
      segmentIntervalMs: segmentIntervalMs(runners.length),
      stop,
    };
  }

  setBaseline(baseline: Baseline): Promise<void> {
    return this.#ledger.setBaseline(baseline);
  }

  /** Takes another run of the store as the baseline. Gives the cause if that one cannot serve. */
  async copyBaseline(name: string, id: string): Promise<string | undefined> {
    const histograms = await this.#store.read(id, HISTOGRAMS_FILE);
    let baseline: Baseline;
    try {
      baseline = baselineFrom(name, histograms);
    } catch (error) {
      return messageOf(error);
    }
    await this.setBaseline(baseline);
    return undefined;
  }

  start(startAt: number): void {
    this.#orders.start(startAt);
  }

  stop(mode: StopMode): void {
    if (this.#orders.stop(mode)) this.#release();
  }

  /** Undefined when there are none. */
  get liveProperties(): Record<string, string> | undefined {
    return this.#orders.current.liveProperties;
  }

  setLiveProperties(values: Record<string, string>): void {
    this.#orders.setLiveProperties(values);
  }

  /** Awaits this attempt of a runner, and turns earlier ones away. No effect once the start is given. */
  async replace(runner: number, attempt: number): Promise<void> {
    if (this.#orders.current.startAt !== undefined) return;
    this.#watch.refuseWhileSilent();
    await this.#ledger.replace(runner, attempt);
  }

  checkAttempt(runner: number, attempt: number): void {
    this.#ledger.checkAttempt(runner, attempt);
  }

  /** Says that a runner's process is gone. No effect on one that has ended and delivered all. */
  async markLost(runner: number, cause: string): Promise<void> {
    this.#watch.refuseWhileSilent();
    if (!(await this.#ledger.markLost(runner, cause))) return;
    this.#release();
    this.#onChange('runners');
  }

  /** Ends the run and writes its files. The first verdict stays, also over restarts. */
  finish(fault?: Fault): Promise<RunResult> {
    this.#result ??= this.#finish(fault).catch((error: unknown) => {
      this.#result = undefined;
      throw error;
    });
    return this.#result;
  }

  /** Turns runners away from now on, and waits for writes under way. */
  async seal(): Promise<void> {
    const settled = this.#ledger.seal();
    this.#orders.wakeWaiters();
    await settled;
  }

  /** Like `seal`, but also waits for the run's files if they are being written. */
  async settle(): Promise<void> {
    await this.seal();
    await this.#result?.catch(() => {});
  }

  async agreeOnCommit(found: string): Promise<string> {
    if (this.#ledger.isSealed) throw runIsOver();
    return this.#pin.propose(found);
  }

  async acceptReport(runner: number, report: RunnerReport, attempt = 0): Promise<void> {
    this.#watch.refuseWhileSilent();
    await this.#ledger.addReport(runner, report, this.#orders.current.stop !== undefined, attempt);
    this.#release();
    this.#onChange('runners');
  }

  async acceptSegment(id: SegmentId, bytes: Buffer): Promise<void> {
    this.#watch.refuseWhileSilent();
    await this.#ledger.addSegment(id, bytes);
    this.#onChange(this.#ledger.hasFinished(id.runner) ? 'runners' : 'figures');
  }

  /** Waits while the orders are those already seen, until `giveUp` aborts. */
  async nextOrders(seenRevision: string, giveUp: AbortSignal): Promise<Orders> {
    if (!this.#ledger.isSealed) await this.#orders.changeFrom(seenRevision, giveUp);
    if (this.#ledger.isSealed) throw runIsOver();
    return this.#orders.current;
  }

  #release(): void {
    this.#orders.release(releasedStage(this.state));
  }

  async #finish(fault: Fault | undefined): Promise<RunResult> {
    await this.seal();
    const sealed = { id: this.id, name: this.#name, state: this.state, ledger: this.#ledger };
    const result = await storeEnding(this.#store, sealed, fault);
    this.hasResult = true;
    return result;
  }
}
