import { messageOf } from '../../common/errors.ts';
import { forEachAhead } from '../../common/read-ahead.ts';
import type { Vitals } from '../../crds/timings.ts';
import type { RunnerReport } from '../../protocol/messages.ts';
import { Details } from '../../results/details/details.ts';
import { Summary } from '../../results/figures/summary.ts';
import { decodeHead, gzippedRowsOf, type SegmentHead } from '../../results/segments/segment-format.ts';
import { listSegments, readSegmentStart, type SegmentId, segmentName } from '../../results/stored-run/run-rows.ts';
import { type ResultStore, SMALL_CALLS_AT_ONCE } from '../../results/stores/store.ts';
import { BASELINE_FILE, type Baseline, decodeHistograms, storeBaseline } from '../../results/verdict/baseline.ts';
import { Refused, runIsOver } from './http.ts';
import type { RunnerState } from './run-status.ts';
import { checkAttempt, hasEnded, phaseOf, type RunnerRecord, withReport } from './runner-record.ts';
import { SegmentNumbers } from './segment-numbers.ts';

interface Account {
  record: RunnerRecord;
  segments: SegmentNumbers;
  newestSegment: number;
  activeUsers: number;
  vitals?: Vitals | undefined;
  /** Kept until the account changes, since each runner's report asks for the state of all. */
  state?: RunnerState | undefined;
  /** Changes to one runner take turns, so that a repeat cannot slip in while the first is being written. */
  turn: Promise<unknown>;
}

const recordName = (runner: number): string => `runners/${runner}.json`;

function orRefuse<Part>(decode: () => Part): Part {
  try {
    return decode();
  } catch (error) {
    throw new Refused(400, 'segment-invalid', messageOf(error));
  }
}

/** All that a run's runners have delivered. Each change reaches the store before it counts or is acknowledged. */
export class RunLedger {
  readonly summary = new Summary();
  readonly details = new Details();
  /** Names a stored file that could not be read back. */
  damage: string | undefined;
  baseline: Baseline | undefined;
  readonly #store: ResultStore;
  readonly #run: string;
  readonly #accounts: Account[];
  #sealed = false;

  constructor(store: ResultStore, run: string, replicas: number) {
    this.#store = store;
    this.#run = run;
    this.#accounts = Array.from({ length: replicas }, () => ({
      record: { problems: [] },
      segments: new SegmentNumbers(),
      newestSegment: 0,
      activeUsers: 0,
      turn: Promise.resolve(),
    }));
  }

  get isSealed(): boolean {
    return this.#sealed;
  }

  get runners(): RunnerState[] {
    return this.#accounts.map((account) => {
      const { record, segments, activeUsers, vitals } = account;
      account.state ??= { phase: phaseOf(record, segments), activeUsers, vitals, ...record };
      return account.state;
    });
  }

  get segments(): SegmentId[] {
    return this.#accounts.flatMap(({ segments }, runner) => [...segments].map((number) => ({ runner, number })));
  }

  hasFinished(runner: number): boolean {
    const { record, segments } = this.#account(runner);
    return phaseOf(record, segments) === 'finished';
  }

  async setBaseline(baseline: Baseline): Promise<void> {
    if (this.#sealed) return;
    await storeBaseline(this.#store, this.#run, baseline);
    this.baseline = baseline;
  }

  async restore(): Promise<void> {
    await this.#readBack(BASELINE_FILE, (bytes) => {
      this.baseline = decodeHistograms(bytes);
    });
    await forEachAhead(this.#accounts.entries(), SMALL_CALLS_AT_ONCE, ([runner, account]) =>
      this.#readBack(recordName(runner), (bytes) => {
        account.record = JSON.parse(bytes.toString()) as RunnerRecord;
      }),
    );
    await forEachAhead(await listSegments(this.#store, this.#run), SMALL_CALLS_AT_ONCE, (id) =>
      this.#readBack(
        segmentName(id),
        (start) => this.#count(id, decodeHead(start)),
        readSegmentStart(this.#store, this.#run, id),
      ),
    );
  }

  addReport(runner: number, report: RunnerReport, stopWasOrdered: boolean, attempt: number): Promise<void> {
    return this.#inTurn(runner, (account) => {
      checkAttempt(account.record, attempt);
      if (report.state === 'finished' && report.lastSegment < account.newestSegment) {
        throw new Refused(409, 'segment-after-last', `segment ${account.newestSegment} has arrived already`);
      }
      return this.#save(runner, withReport(account.record, report, stopWasOrdered));
    });
  }

  addSegment(id: SegmentId, bytes: Buffer): Promise<void> {
    return this.#inTurn(id.runner, async ({ segments, record: { report } }) => {
      if (segments.has(id.number)) return;
      if (report?.state === 'finished' && id.number > report.lastSegment) {
        throw new Refused(409, 'segment-after-last', `the runner named ${report.lastSegment} as its last segment`);
      }
      orRefuse(() => gzippedRowsOf(bytes));
      await this.#store.write(this.#run, segmentName(id), bytes);
      // Only now, because a decoded head that waits for the store outlives the cheap kind of garbage collection.
      let head: SegmentHead;
      try {
        head = orRefuse(() => decodeHead(bytes));
      } catch (error) {
        await this.#store.delete(this.#run, segmentName(id));
        throw error;
      }
      this.#count(id, head);
    });
  }

  checkAttempt(runner: number, attempt: number): void {
    checkAttempt(this.#account(runner).record, attempt);
  }

  /** Forgets what a runner's earlier pods have said, other than the engine that they found the plan to need. */
  async replace(runner: number, attempt: number): Promise<void> {
    if (this.#sealed) return;
    await this.#inTurn(runner, async ({ record: { attempt: current = 0, engine, engineReason } }) => {
      if (attempt > current) await this.#save(runner, { attempt, problems: [], engine, engineReason });
    });
  }

  /** Gives whether that was news. */
  async markLost(runner: number, cause: string): Promise<boolean> {
    if (this.#sealed) return false;
    return this.#inTurn(runner, async ({ record, segments }) => {
      if (hasEnded(phaseOf(record, segments))) return false;
      await this.#save(runner, { ...record, lost: cause });
      return true;
    });
  }

  /** Refuses all further changes, and waits for those under way. */
  async seal(): Promise<void> {
    this.#sealed = true;
    await Promise.all(this.#accounts.map((account) => account.turn));
  }

  async #inTurn<Result>(runner: number, change: (account: Account) => Promise<Result>): Promise<Result> {
    if (this.#sealed) throw runIsOver();
    const account = this.#account(runner);
    const done = account.turn.then(() => change(account));
    account.turn = done.catch(() => {});
    return done;
  }

  #account(runner: number): Account {
    const account = this.#accounts[runner];
    if (!account) throw new Refused(404, 'no-such-runner', `the run has no runner ${runner}`);
    return account;
  }

  async #save(runner: number, record: RunnerRecord): Promise<void> {
    const account = this.#account(runner);
    if (record === account.record) return;
    await this.#store.write(this.#run, recordName(runner), JSON.stringify(record));
    account.record = record;
    account.state = undefined;
  }

  #count({ runner, number }: SegmentId, segment: SegmentHead): void {
    const account = this.#account(runner);
    account.segments.add(number);
    account.state = undefined;
    this.summary.merge(segment.summary);
    this.details.merge(runner, segment.summary.total, segment.details);
    if (number > account.newestSegment) {
      account.newestSegment = number;
      account.activeUsers = segment.activeUsers;
      account.vitals = segment.vitals;
    }
  }

  async #readBack(
    name: string,
    use: (bytes: Buffer) => void,
    reading = this.#store.read(this.#run, name),
  ): Promise<void> {
    const bytes = await reading;
    try {
      if (bytes) use(bytes);
    } catch (error) {
      this.damage ??= `${name} in the result store is damaged: ${messageOf(error)}`;
    }
  }
}
