import { InputError } from '../../common/errors.ts';
import { didYouMean, nearestName } from '../../common/suggest.ts';
import type { ThresholdResult } from '../../crds/figures.ts';
import { likelyFigure } from '../../crds/threshold-hints.ts';
import type { Summary } from '../figures/summary.ts';
import { roundFigure, type Tally } from '../figures/tally.ts';
import type { Baseline } from './baseline.ts';

export interface ThresholdSpec {
  expect: string;
  label?: string | undefined;
  abortOnFail?: boolean | undefined;
  gracePeriod?: string | undefined;
}

export interface Threshold extends ThresholdSpec {
  figure: string;
  /** Fixed, or made from the same figure of the baseline. */
  limit: number | ((baseline: number) => number);
  measure(tally: Tally): number;
  holds(actual: number, limit: number): boolean;
}

interface Metric {
  measure(tally: Tally): number;
  /** Each unit as a fraction of the figure's own unit. */
  units: Record<string, [numerator: number, denominator: number]>;
  example: string;
  ceiling?: number;
}

function timeMetric(name: string, measure: Metric['measure']): Metric {
  return { measure, units: { ms: [1, 1], s: [1000, 1], m: [60_000, 1] }, example: `${name} < 300ms` };
}

const METRICS: Record<string, Metric> = {
  mean: timeMetric('mean', (tally) => tally.mean),
  max: timeMetric('max', (tally) => tally.max),
  errorRate: { measure: (tally) => tally.errorRate, units: { '%': [1, 100] }, example: 'errorRate < 1%', ceiling: 1 },
  throughput: {
    measure: (tally) => tally.throughput,
    units: { '/s': [1, 1], '/m': [1, 60], '/h': [1, 3600] },
    example: 'throughput > 100/s',
  },
  samples: { measure: (tally) => tally.samples, units: {}, example: 'samples >= 1000' },
};

const COMPARISONS: Record<string, (actual: number, limit: number) => boolean> = {
  '<': (actual, limit) => actual < limit,
  '<=': (actual, limit) => actual <= limit,
  '>': (actual, limit) => actual > limit,
  '>=': (actual, limit) => actual >= limit,
};

function own<Value>(table: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

const PERCENTILE = /^p(100|\d{1,2}(?:\.\d+)?)$/;
const CORRECTED = 'corrected.';

export function isCorrected({ expect }: Pick<ThresholdSpec, 'expect'>): boolean {
  return expect.trimStart().startsWith(CORRECTED);
}

function correctedMetric(name: string): Metric | undefined {
  const figure = name.slice(CORRECTED.length);
  if (figure === 'mean' || figure === 'max') return timeMetric(name, ({ corrected }) => corrected?.[figure] ?? 0);
  const percent = PERCENTILE.exec(figure)?.[1];
  return percent ? timeMetric(name, ({ corrected }) => corrected?.percentile(Number(percent)) ?? 0) : undefined;
}

function metricNamed(name: string): Metric | undefined {
  if (name.startsWith(CORRECTED)) return correctedMetric(name);
  const percent = PERCENTILE.exec(name)?.[1];
  return percent ? timeMetric(name, (tally) => tally.percentile(Number(percent))) : own(METRICS, name);
}

function figureRemedy(typed: string): string {
  const likely = likelyFigure(typed);
  if (likely !== undefined) return didYouMean(likely);
  return `Use a percentile such as p95 or p99.9, ${Object.keys(METRICS).join(', ')}, or a corrected time such as corrected.p99`;
}

export function parseThreshold(spec: ThresholdSpec): Threshold {
  const { expect } = spec;
  const refusal = (cause: string): InputError => new InputError('threshold-invalid', `threshold "${expect}": ${cause}`);

  const [, name, operator = '', limitText = ''] = /^([^\s<>=!]+)\s*([<>=!]+)\s*(.*)$/s.exec(expect.trim()) ?? [];
  if (name === undefined) throw refusal('write a figure, a comparison and a limit, as in "p95 < 300ms"');
  const metric = metricNamed(name);
  if (!metric) throw refusal(`"${name}" is no figure. ${figureRemedy(name)}`);
  const compare = own(COMPARISONS, operator);
  if (!compare) throw refusal(`"${operator}" is no comparison. Use <, <=, > or >=`);

  const relative = /^baseline(?:\s*([-+])\s*(.*))?$/s.exec(limitText);
  const [, sign = '+', amountText = '0'] = relative ?? [undefined, '+', limitText];
  const [, whole, decimals = '', unit = ''] = /^(\d+)(?:\.(\d+))?\s*([^\d\s.,]*)$/.exec(amountText) ?? [];
  if (whole === undefined) {
    const examples = `"${metric.example}" or "${name} ${operator} baseline + 10%"`;
    throw refusal(`the limit must be a number, or baseline with a margin, as in ${examples}`);
  }
  const units: Metric['units'] = relative ? { '%': [1, 100], ...metric.units } : metric.units;
  const scale = unit === '' ? ([1, 1] as const) : own(units, unit);
  if (!scale) {
    const known = Object.keys(units).join(', ');
    throw refusal(
      `${name} has no unit "${unit}". ${known ? `Use ${known}` : 'Leave it out'}, as in "${metric.example}"`,
    );
  }
  // One division of whole numbers, so that 7 errors in 1,000 are exactly 0.7%.
  const amount = (Number(whole + decimals) * scale[0]) / (10 ** decimals.length * scale[1]);
  if (amount > (metric.ceiling ?? amount)) {
    throw refusal(`${name} is never above 1, which is 100%. Write a percentage, as in "${metric.example}"`);
  }
  const parsed = { ...spec, figure: name, measure: metric.measure };
  if (!relative) return { ...parsed, limit: amount, holds: compare };

  // For errorRate, % is the figure's own unit: a share of a baseline with no errors would allow none.
  const isShare = unit === '%' && !own(metric.units, unit);
  const margin = sign === '-' ? -amount : amount;
  return {
    ...parsed,
    limit: (baseline) => baseline + (isShare ? baseline * margin : margin),
    holds: (actual, limit) => compare(withoutNoise(actual), withoutNoise(limit)),
  };
}

/** Drops the error of binary fractions, so that a figure exactly at its limit is equal to it. */
function withoutNoise(value: number): number {
  return Number(value.toPrecision(13));
}

export function comparesWithBaseline({ expect }: ThresholdSpec): boolean {
  return expect.includes('baseline');
}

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

export function correctedExpectations(thresholds: readonly Pick<ThresholdSpec, 'expect'>[] = []): string[] {
  return thresholds.filter(isCorrected).map(({ expect }) => expect);
}
