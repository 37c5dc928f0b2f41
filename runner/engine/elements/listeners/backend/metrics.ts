import { TRANSACTION_MESSAGE_PREFIX } from '../../../../../results/sample.ts';
import type { TestRun } from '../../../run/test-run.ts';
import type { SampleResult } from '../../../sample-result.ts';
import { wholeProperty } from './client.ts';
import { Window } from './window.ts';

export interface Failure {
  code: string;
  message: string;
  count: number;
}

interface WindowSettings {
  size: number;
  /** Times count for one interval only, and not until newer ones push them out. */
  timed: boolean;
  timedSize: number;
}

/** Past this, labels without a sample in an interval are forgotten, since a name may hold an id. */
const MAX_LABELS = 1000;

const isTransaction = ({ responseMessage }: SampleResult): boolean =>
  responseMessage.startsWith(TRANSACTION_MESSAGE_PREFIX);

/** A transaction that holds no samples repeats ones that were already counted, which matters only in the total. */
const isRepeat = (result: SampleResult, isTotal: boolean): boolean =>
  isTotal && result.subSamples.length === 0 && isTransaction(result);

function hitsOf(result: SampleResult, isTotal: boolean): number {
  if (isRepeat(result, isTotal)) return 0;
  const own = result.subSamples.length > 0 && isTransaction(result) ? 0 : 1;
  return result.subSamples.reduce((sum, subSample) => sum + hitsOf(subSample, isTotal), own);
}

function failureOf({ responseCode, responseMessage, failureMessage }: SampleResult): Failure {
  const byAssertion = /^[23]\d\d$/.test(responseCode) || (responseCode === '' && failureMessage.trim() !== '');
  return byAssertion
    ? { code: 'Assertion failed', message: failureMessage, count: 0 }
    : { code: responseCode, message: responseMessage, count: 0 };
}

/** One label's counts for the interval in hand, and its latest times. */
export class LabelMetrics {
  successes = 0;
  failures = 0;
  hits = 0;
  sentBytes = 0;
  receivedBytes = 0;
  readonly failureKinds = new Map<string, Failure>();
  readonly okTimes: Window;
  readonly koTimes: Window;
  readonly allTimes: Window;
  /** The percentiles of all samples come from a sliding window in either mode. */
  readonly latestTimes: Window;
  readonly #timed: boolean;

  constructor({ size, timed, timedSize }: WindowSettings) {
    const window = (): Window => new Window(timed ? timedSize : size);
    this.okTimes = window();
    this.koTimes = window();
    this.allTimes = window();
    this.latestTimes = new Window(size);
    this.#timed = timed;
  }

  get count(): number {
    return this.successes + this.failures;
  }

  /** Those that have samples in this interval. `ranked` is the window for percentiles. */
  outcomes(nameOfAll: string): { status: string; count: number; times: Window; ranked: Window }[] {
    return [
      { status: nameOfAll, count: this.count, times: this.allTimes, ranked: this.latestTimes },
      { status: 'ok', count: this.successes, times: this.okTimes, ranked: this.okTimes },
      { status: 'ko', count: this.failures, times: this.koTimes, ranked: this.koTimes },
    ].filter(({ count }) => count > 0);
  }

  add(result: SampleResult, isTotal: boolean): void {
    const { elapsed, success } = result;
    this.allTimes.add(elapsed);
    this.latestTimes.add(elapsed);
    (success ? this.okTimes : this.koTimes).add(elapsed);
    if (success) this.successes++;
    else this.#addFailure(failureOf(result));
    this.hits += hitsOf(result, isTotal);
    if (isRepeat(result, isTotal)) return;
    this.sentBytes += result.sentBytes;
    this.receivedBytes += result.bytes;
  }

  endInterval(): void {
    this.successes = this.failures = this.hits = this.sentBytes = this.receivedBytes = 0;
    this.failureKinds.clear();
    if (this.#timed) for (const times of [this.okTimes, this.koTimes, this.allTimes]) times.clear();
  }

  #addFailure(failure: Failure): void {
    const key = `${failure.code}\n${failure.message}`;
    const kind = this.failureKinds.get(key) ?? failure;
    kind.count++;
    this.failureKinds.set(key, kind);
    this.failures++;
  }
}

/** What the InfluxDB and Graphite clients both report. */
export class BackendMetrics {
  readonly total: LabelMetrics;
  readonly labels = new Map<string, LabelMetrics>();
  readonly #test: TestRun;
  readonly #settings: WindowSettings;
  readonly #activeUsers: Window;
  readonly #reportsLabel: (label: string) => boolean;

  constructor(test: TestRun, reportsLabel: (label: string) => boolean) {
    this.#test = test;
    this.#reportsLabel = reportsLabel;
    this.#settings = {
      size: wholeProperty(test.plan, 'backend_metrics_window', 100),
      timed: test.plan.properties.get('backend_metrics_window_mode')?.trim().toLowerCase() === 'timed',
      timedSize: wholeProperty(test.plan, 'backend_metrics_large_window', 5000),
    };
    this.total = new LabelMetrics(this.#settings);
    this.#activeUsers = new Window(this.#settings.size);
  }

  add(result: SampleResult): void {
    this.#activeUsers.add(this.#test.activeUsers);
    this.total.add(result, true);
    const { label } = result;
    if (!this.labels.has(label) && this.#reportsLabel(label)) this.labels.set(label, new LabelMetrics(this.#settings));
    this.labels.get(label)?.add(result, false);
  }

  userFigures(): [name: string, value: number][] {
    const { startedUsers, activeUsers } = this.#test;
    const { min, max, mean } = this.#activeUsers;
    const figures = { minAT: min, maxAT: max, meanAT: Math.floor(mean) };
    return Object.entries({ ...figures, startedT: startedUsers, endedT: startedUsers - activeUsers });
  }

  endInterval(): void {
    for (const [label, { count }] of this.labels) {
      if (count === 0 && this.labels.size > MAX_LABELS) this.labels.delete(label);
    }
    for (const metrics of [this.total, ...this.labels.values()]) metrics.endInterval();
    if (this.#settings.timed) this.#activeUsers.clear();
  }
}
