import { Summary, type SummaryData } from '../figures/summary.ts';
import { elapsedOf, Tally, type TallyData } from '../figures/tally.ts';
import { type Sample, TRANSACTION_MESSAGE_PREFIX } from '../sample.ts';
import { type ErrorKind, ErrorKinds } from './error-kinds.ts';
import { Timeline, type TimelineData } from './timeline.ts';

export interface DetailsData {
  timeline: TimelineData;
  errors: ErrorKind[];
  failures: SummaryData;
}

/** What a report shows beyond the summary. Its size is bounded, and merging in any order gives the same result. */
export class Details {
  readonly timeline = new Timeline();
  readonly errors = new ErrorKinds();
  /** The failed samples alone. With these, APDEX can be had for any limits, at no cost to a sample that succeeds. */
  readonly failures = new Summary();
  /** Each runner's totals, by its number. */
  readonly runners = new Map<number, Tally>();
  /** False once samples were merged that came without details. */
  isComplete = true;

  /** Counts every row that the sample has in a result file. */
  add(sample: Sample): void {
    const elapsed = elapsedOf(sample);
    const slot = this.timeline.slotAt(sample.timeStamp + elapsed);
    slot.seeUsers(0, Math.max(sample.allThreads, 0) || 0);
    const isInTotal = !sample.responseMessage.startsWith(TRANSACTION_MESSAGE_PREFIX);
    if (isInTotal) slot.add(elapsed, sample.success);
    if (!sample.success) {
      this.failures.addRow(sample);
      if (isInTotal) this.errors.add(sample);
    }
    for (const subSample of sample.subSamples) this.add(subSample);
  }

  /** Takes one segment of a runner. The caller drops repeats. */
  merge(runner: number, total: TallyData, details: DetailsData | undefined): void {
    const tally = this.runners.get(runner) ?? new Tally();
    this.runners.set(runner, tally);
    tally.merge(total);
    if (details === undefined) {
      if (total.samples > 0) this.isComplete = false;
      return;
    }
    this.timeline.merge(runner, details.timeline);
    this.errors.merge(details.errors);
    this.failures.merge(details.failures);
  }

  /** What `add` has counted. */
  toData(): DetailsData {
    return { timeline: this.timeline.toData(), errors: this.errors.toData(), failures: this.failures.toData() };
  }
}
