import { clipped } from '../../common/shorten.ts';
import type { Tally } from '../figures/tally.ts';
import { changeOf, KEY_FIGURES } from './figures.ts';
import { printableText } from './markup.ts';
import { basisOf, cautionsOf, measuredOf, sentenceOf, standingOf } from './outcome.ts';
import type { ReportData } from './report-data.ts';

/** With these, a summary fits in the 65,536 characters of a comment on GitHub. */
const MAX_ROWS = 25;
const MAX_CELL_LENGTH = 120;
const MAX_MESSAGE_LENGTH = 2000;

const MARKS = { Passed: '✅', Failed: '❌', Errored: '⚠️', Stopped: '⏹️', Met: '✅', Missed: '❌', Skipped: '➖' };

/** An invisible joiner keeps a forge from making mentions, references and links, which no backslash prevents. */
function text(value: string, length = MAX_CELL_LENGTH): string {
  return printableText(clipped(value, length))
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|~&$#]/g, '\\$&')
    .replace(/[@#!](?=\w)|:(?=\S)|www(?=\.)/gi, '$&\u2060');
}

/** The first `textColumns` are aligned left, and the figures after them right. */
function table(headings: string[], rows: string[][], textColumns = 1): string {
  if (rows.length === 0) return '';
  const rule = headings.map((_, index) => (index < textColumns ? '---' : '---:'));
  const lines = [headings, rule, ...rows.slice(0, MAX_ROWS)].map((cells) => `| ${cells.join(' | ')} |`);
  const more = rows.length > MAX_ROWS ? `\n\nThe HTML report has ${rows.length - MAX_ROWS} more.` : '';
  return lines.join('\n') + more;
}

const HEADINGS = KEY_FIGURES.map(({ name }) => name);
const cellsOf = (tally: Tally): string[] => KEY_FIGURES.map(({ of, format }) => format(of(tally)));

function thresholdTable({ thresholds = [] }: ReportData): string {
  const rows = thresholds
    .toSorted((a, b) => Number(a.passed) - Number(b.passed))
    .map((threshold) => {
      const standing = standingOf(threshold);
      const basis = basisOf(threshold);
      const scope = threshold.label === undefined ? 'Whole run' : text(threshold.label);
      const measured = measuredOf(threshold) + (basis ? ` (${basis})` : '');
      return [`${MARKS[standing]} ${standing}`, text(threshold.expect), scope, measured];
    });
  return table(['Result', 'Threshold', 'Applies to', 'Measured'], rows, 3);
}

function totalTable({ summary: { total }, baseline }: ReportData): string {
  if (total.samples === 0) return '';
  const rows = [['This run', ...cellsOf(total)]];
  if (baseline) {
    const before = baseline.summary.total;
    rows.push([`Baseline ${text(baseline.run)}`, ...cellsOf(before)]);
    rows.push(['Change', ...KEY_FIGURES.map((figure) => changeOf(figure, total, before).text)]);
  }
  return table(['', ...HEADINGS], rows);
}

function labelTable({ summary }: ReportData): string {
  const rows = summary
    .labelFigures()
    .sort((a, b) => b.errors - a.errors || b.p95 - a.p95)
    .flatMap(({ label }) => {
      const tally = summary.label(label);
      return tally ? [[text(label), ...cellsOf(tally)]] : [];
    });
  if (rows.length === 0) return '';
  const heading = '<summary>Labels, by most errors and then slowest</summary>';
  return `<details>\n${heading}\n\n${table(['Label', ...HEADINGS], rows)}\n\n</details>`;
}

/** For a pull request or a job's summary page. */
export function markdownReport(data: ReportData): string {
  const { name, verdict } = data;
  const blocks = [
    `## ${verdict ? `${MARKS[verdict.phase]} ` : ''}Load test ${text(name)}`,
    verdict && `**${verdict.phase}.** ${text(sentenceOf(data) ?? '', MAX_MESSAGE_LENGTH)}`,
    ...cautionsOf(data).map(({ title, message }) => `> **${text(title)}.** ${text(message, MAX_MESSAGE_LENGTH)}`),
    thresholdTable(data),
    totalTable(data),
    labelTable(data),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
