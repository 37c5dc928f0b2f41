import { nearestName } from '../../common/suggest.ts';
import type { ThresholdResult } from '../../crds/figures.ts';
import type { Summary } from '../figures/summary.ts';
import { roundFigure, type Tally } from '../figures/tally.ts';
import type { Baseline } from './baseline.ts';
import { comparesWithBaseline, isCorrected, type Threshold, type ThresholdSpec } from './thresholds.ts';

/** The samples that a threshold is about, if there are any. */
export function tallyOf({ label, expect }: ThresholdSpec, summary: Summary | undefined): Tally | undefined {
  const tally = label === undefined ? summary?.total : summary?.label(label);
  const counted = isCorrected({ expect }) ? tally?.corrected : tally;
  return counted?.samples ? tally : undefined;
}

/** Undefined when the limit depends on a baseline that has no such figure. */
export function limitOf(threshold: Threshold, baseline: Baseline | undefined): number | undefined {
  if (typeof threshold.limit === 'number') return threshold.limit;
  const earlier = tallyOf(threshold, baseline?.summary);
  return earlier && threshold.limit(threshold.measure(earlier));
}

export function evaluateThreshold(threshold: Threshold, summary: Summary, baseline?: Baseline): ThresholdResult {
  const { expect, label, measure, holds } = threshold;
  const limit = limitOf(threshold, baseline);
  const earlier = comparesWithBaseline(threshold) && tallyOf(threshold, baseline?.summary);
  const declared = {
    expect,
    ...(label !== undefined && { label }),
    ...(limit === undefined
      ? { skipped: baseline ? 'the baseline has no such samples' : 'there is no baseline' }
      : earlier && { baseline: roundFigure(measure(earlier)), limit: roundFigure(limit) }),
  };
  const tally = tallyOf(threshold, summary);
  if (!tally) {
    const similarLabel = label === undefined || summary.label(label) ? undefined : nearestName(label, summary.labels);
    return { ...declared, ...(similarLabel !== undefined && { similarLabel }), passed: false };
  }
  const actual = measure(tally);
  return { ...declared, actual: roundFigure(actual), passed: limit === undefined || holds(actual, limit) };
}

export function evaluateThresholds(
  thresholds: readonly Threshold[],
  summary: Summary,
  baseline?: Baseline,
): ThresholdResult[] {
  return thresholds.map((threshold) => evaluateThreshold(threshold, summary, baseline));
}
