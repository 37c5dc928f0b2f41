import type { Tally } from '../figures/tally.ts';
import { changeOf, ERROR_RATE, MAX, MEAN, P95, percentile, SAMPLES, THROUGHPUT } from './figures.ts';
import { millis, NONE, number } from './format.ts';
import { type Content, markup } from './markup.ts';
import { changeText, nameCell, numberCell, section, table } from './parts.ts';
import type { ReportData } from './report-data.ts';

const COLUMNS = [SAMPLES, ERROR_RATE, THROUGHPUT, MEAN, percentile(50), percentile(90), P95, percentile(99), MAX];

export function labelSection({ summary, baseline, apdex }: ReportData): Content {
  if (summary.isEmpty) return undefined;
  const row = (name: string, tally: Tally, before: Tally | undefined, score: number | undefined): Content => {
    const change = before?.samples ? changeOf(P95, tally, before) : undefined;
    return [
      nameCell(name),
      COLUMNS.map((figure) => {
        const value = figure.of(tally);
        const text = figure.format(value);
        if (figure !== ERROR_RATE || value === 0) return numberCell(text, value);
        return numberCell(markup`<span class="bad" title="${number(tally.errors)} failed">${text}</span>`, value);
      }),
      apdex && numberCell(score?.toFixed(3) ?? NONE, score),
      baseline && numberCell(change ? changeText(change) : 'new', change?.amount),
    ];
  };
  const rows = summary.labelFigures().flatMap(({ label }) => {
    const tally = summary.label(label);
    return tally ? [row(label, tally, baseline?.summary.label(label), apdex?.labels.get(label))] : [];
  });
  const lead = [
    'Sub-samples count under their own labels and in the total. Transactions have their own rows and are left out of the total.',
    apdex &&
      ` APDEX runs from 0 to 1: a successful sample scores 1 within ${millis(apdex.satisfiedMs)}, and ½ within ${millis(apdex.toleratedMs)}.`,
  ];
  const figures = [
    ...COLUMNS.map(({ name }) => name),
    ...(apdex ? ['APDEX'] : []),
    ...(baseline ? ['p95 change'] : []),
  ];
  const total = summary.total.samples > 0 && row('Total', summary.total, baseline?.summary.total, apdex?.total);
  return section('Labels', lead, table({ name: 'Labels', texts: ['Label'], figures, rows, total, sortable: true }));
}
