import { MAX_LABELS, OTHER_LABELS, type Summary } from './summary.ts';

/** For each kind of sample, in one runner's metrics. */
export const MAX_METRIC_LABELS = 200;
/** Where metrics count values past a limit, so that totals stay exact. */
export const METRIC_OVERFLOW = '(other)';

/** Empty unless the run has more labels than metrics keep. */
export function labelOverflowWarnings(summary: Summary): string[] {
  if (summary.labelCount <= MAX_METRIC_LABELS) return [];
  return [
    `The run has more than ${MAX_METRIC_LABELS} labels. A runner's metrics keep ${MAX_METRIC_LABELS} and count the ` +
      `rest as "${METRIC_OVERFLOW}"; the summary keeps ${MAX_LABELS} and counts the rest as "${OTHER_LABELS}". ` +
      'Totals and the JTL file stay exact. If the name of a sampler holds an id or a variable, take that out.',
  ];
}
