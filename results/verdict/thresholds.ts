import { InputError } from '../../common/errors.ts';
import { didYouMean } from '../../common/suggest.ts';
import { likelyFigure } from '../../crds/threshold-hints.ts';
import type { Tally } from '../figures/tally.ts';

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

export function correctedExpectations(thresholds: readonly Pick<ThresholdSpec, 'expect'>[] = []): string[] {
  return thresholds.filter(isCorrected).map(({ expect }) => expect);
}
