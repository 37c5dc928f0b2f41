import { durationMs } from '../../crds/duration.ts';
import { DEFAULT_GRACE_PERIOD } from '../../crds/spec.ts';
import type { Summary } from '../figures/summary.ts';
import type { Tally } from '../figures/tally.ts';
import type { Baseline } from './baseline.ts';
import { evaluateThreshold, limitOf, tallyOf } from './evaluate-thresholds.ts';
import type { Threshold } from './thresholds.ts';
import { ABORTED, describeMiss, type Fault } from './verdict.ts';

/** One runner's uploads may be behind another's by one interval, and this time to deliver. */
const DELIVERY_MS = 1000;

export interface LiveRun {
  thresholds: readonly Threshold[];
  summary: Summary;
  baseline?: Baseline | undefined;
  startAt: number | undefined;
  segmentIntervalMs: number;
}

/** The highest value that a figure could have if it is low only for want of samples that are still to come. */
function atBest({ figure, measure }: Threshold, tally: Tally, lagMs: number): number {
  if (/^(corrected\.)?(samples|max|p100)$/.test(figure)) return Number.POSITIVE_INFINITY;
  if (figure !== 'throughput') return measure(tally);
  return (tally.samples * 1000) / Math.max(1, tally.lastEnd - tally.firstStart - lagMs);
}

/** The first `abortOnFail` threshold that the live figures miss after its grace period. */
export function findAbort(
  { thresholds, summary, baseline, startAt, segmentIntervalMs }: LiveRun,
  now: number,
): Fault | undefined {
  if (startAt === undefined) return undefined;
  for (const threshold of thresholds) {
    const tally = threshold.abortOnFail ? tallyOf(threshold, summary) : undefined;
    const limit = tally && limitOf(threshold, baseline);
    if (!tally || limit === undefined) continue;
    // From the label's first sample, so that one which begins late has its time to warm up too.
    if (now - Math.max(startAt, tally.firstStart) < durationMs(threshold.gracePeriod ?? DEFAULT_GRACE_PERIOD)) continue;
    const result = evaluateThreshold(threshold, summary, baseline);
    if (result.passed || threshold.holds(atBest(threshold, tally, segmentIntervalMs + DELIVERY_MS), limit)) continue;
    const seconds = Math.round((now - startAt) / 1000);
    return { reason: ABORTED, message: `Aborted after ${seconds}s by ${describeMiss(result)}` };
  }
  return undefined;
}
