import type { ThresholdResult } from '../../crds/figures.ts';
import { isPartial, PARTIAL_CAUTION } from '../verdict/verdict.ts';
import { millis, NONE, number, perSecond, share } from './format.ts';
import type { ReportData } from './report-data.ts';

export function hasPartialFigures({ verdict, summary }: ReportData): boolean {
  return verdict !== undefined && !summary.isEmpty && isPartial(verdict);
}

export function cautionsOf(data: ReportData): NonNullable<ReportData['cautions']> {
  return [...(hasPartialFigures(data) ? [PARTIAL_CAUTION] : []), ...(data.cautions ?? [])];
}

export function standingOf({ passed, skipped }: ThresholdResult): 'Met' | 'Missed' | 'Skipped' {
  if (!passed) return 'Missed';
  return skipped ? 'Skipped' : 'Met';
}

/** A value of the figure that the threshold is about. */
function inUnitOf({ expect }: ThresholdResult, value: number | undefined): string {
  if (value === undefined) return NONE;
  const units = { errorRate: share, throughput: perSecond, samples: number };
  const [, format = millis] = Object.entries(units).find(([name]) => expect.trim().startsWith(name)) ?? [];
  return format(value);
}

export function measuredOf(threshold: ThresholdResult): string {
  return threshold.actual === undefined ? 'no samples' : inUnitOf(threshold, threshold.actual);
}

/** Where a limit came from, or why there is none. */
export function basisOf(threshold: ThresholdResult): string | undefined {
  const { baseline, limit, skipped } = threshold;
  if (limit === undefined) return skipped;
  return `baseline ${inUnitOf(threshold, baseline)}, limit ${inUnitOf(threshold, limit)}`;
}

/** For where a list of thresholds follows, which names the misses better than the verdict's one line does. */
export function sentenceOf({ verdict, thresholds = [], summary: { total } }: ReportData): string | undefined {
  if (verdict?.reason !== 'ThresholdMissed') return verdict?.message;
  const missed = thresholds.filter(({ passed }) => !passed).length;
  const misses = thresholds.length === 1 ? 'the threshold' : `${missed} of ${thresholds.length} thresholds`;
  return `Missed ${misses}; ${number(total.errors)} of ${number(total.samples)} samples failed`;
}
