import type { ThresholdResult } from '../../crds/figures.ts';
import type { RunResult } from '../../results/stored-run/run-files.ts';
import { PARTIAL_CAUTION, type Verdict } from '../../results/verdict/verdict.ts';
import type { Look, Paint } from './style.ts';
import { summaryTable } from './summary-table.ts';
import { decimal, percent, printable } from './text.ts';
import { correctedLines, saturationLine } from './timings.ts';

export const WIDTH_WITHOUT_TERMINAL = 160;

/** A run that never began has a verdict alone. */
type Outcome = Partial<RunResult> & { verdict: Verdict };

const LOOKS: Record<Verdict['phase'], Look> = { Passed: 'green', Failed: 'red', Errored: 'red', Stopped: 'yellow' };

/** What a person reads at the end of a run: the figures, the thresholds, and last the verdict. */
export function runSummary(outcome: Outcome, width: number, paint: Paint): string {
  const { summary, labels = [], thresholds = [], baseline, verdict } = outcome;
  const hasFigures = summary !== undefined && labels.length > 0;
  const sections = [
    hasFigures ? summaryTable(labels, summary, width, paint) : '',
    hasFigures ? correctedLines(summary) : '',
    hasFigures ? thresholds.map((threshold) => thresholdLine(threshold, paint)).join('') : '',
    hasFigures && baseline ? `${printable(baseline.message)}\n` : '',
    hasFigures && outcome.partial
      ? `${paint('bold', paint('yellow', PARTIAL_CAUTION.title))}: ${PARTIAL_CAUTION.message}\n`
      : '',
    saturationLine(outcome.saturation, paint),
    `${paint('bold', paint(LOOKS[verdict.phase], verdict.phase))}: ${printable(verdict.message)}\n`,
  ];
  return `\n${sections.filter(Boolean).join('\n')}`;
}

function thresholdLine(
  { expect, label, actual, baseline, limit, skipped, passed }: ThresholdResult,
  paint: Paint,
): string {
  const held = skipped ? paint('yellow', '-') : paint('green', '✓');
  const mark = passed ? held : paint('red', '✗');
  const subject = printable(label === undefined ? expect : `${label}: ${expect}`);
  const figure = (name: string, value?: number): string | undefined =>
    value === undefined ? undefined : `${name} ${inUnitOf(expect.trim(), value)}`;
  const facts = [figure('was', actual) ?? 'no samples', figure('baseline', baseline), figure('limit', limit), skipped];
  const measured = facts.filter(Boolean).join(', ');
  return `${mark} ${subject}  ${paint('dim', `(${measured})`)}\n`;
}

function inUnitOf(expect: string, actual: number): string {
  if (expect.startsWith('errorRate')) return percent(actual);
  if (expect.startsWith('throughput')) return `${decimal(actual, 1)}/s`;
  if (expect.startsWith('samples')) return decimal(actual);
  return `${decimal(actual, Number.isInteger(actual) ? 0 : 1)} ms`;
}
