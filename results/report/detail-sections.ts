import { clipped } from '../../common/shorten.ts';
import { changeOf, KEY_FIGURES, MAX, MEAN } from './figures.ts';
import { NONE, number, share } from './format.ts';
import { type Content, markup } from './markup.ts';
import { changeText, nameCell, numberCell, section, table } from './parts.ts';
import type { ReportData, ReportError } from './report-data.ts';

const MAX_ERRORS = 10;
const MAX_TEXT_LENGTH = 500;

function errorItem({ kind, count, example }: ReportError, samples: number): Content {
  const details = [example?.message, example?.url].map(
    (text) => text && text !== kind && markup`<code>${clipped(text, MAX_TEXT_LENGTH)}</code>`,
  );
  return markup`<li><div><h3>${clipped(kind, MAX_TEXT_LENGTH)}</h3>${
    example && markup`<p>For example in <b>${clipped(example.label, MAX_TEXT_LENGTH)}</b></p>${details}`
  }</div><p class="count"><b>${number(count)}</b>${count <= samples && `${share(count / samples)} of samples`}</p></li>`;
}

export function errorSection({ errors = [], summary }: ReportData): Content {
  if (errors.length === 0) return undefined;
  const top = errors.slice(0, MAX_ERRORS);
  const { total } = summary;
  const cut = errors.length > top.length ? ` These are the ${MAX_ERRORS} most frequent causes.` : '';
  const items = top.map((error) => errorItem(error, total.samples));
  const lead = `${number(total.errors)} of ${number(total.samples)} samples failed.${cut}`;
  return section('Top errors', lead, markup`<ol class="card errors">${items}</ol>`);
}

export function baselineSection({ baseline, summary: { total } }: ReportData): Content {
  if (!baseline || total.samples === 0) return undefined;
  const before = baseline.summary.total;
  const rows = [...KEY_FIGURES, MEAN, MAX].map((figure) => [
    nameCell(figure.name),
    [before, total].map((tally) => numberCell(figure.format(figure.of(tally)))),
    numberCell(changeText(changeOf(figure, total, before))),
  ]);
  const figures = ['Baseline', 'This run', 'Change'];
  const lead = markup`The baseline is <b>${baseline.run}</b>. Green is better, red is worse, and slight changes have no colour.`;
  return section('Against the baseline', lead, table({ name: 'Baseline', texts: ['Figure'], figures, rows }));
}

export function runnerSection({ runners = [] }: ReportData): Content {
  if (runners.length === 0) return undefined;
  const counted = runners.some(({ samples }) => samples !== undefined);
  const loads = [...new Set(runners.flatMap(({ load }) => Object.keys(load ?? {})))];
  const rows = runners.map(({ name, state, note, samples, errors, load }) => [
    nameCell(name),
    markup`<td class="text"><span class="${state === 'finished' ? '' : 'bad'}">${state}</span>${
      note && markup`<small>${clipped(note, MAX_TEXT_LENGTH)}</small>`
    }</td>`,
    counted && [samples, errors].map((count) => numberCell(count === undefined ? NONE : number(count))),
    loads.map((heading) => numberCell(load?.[heading] ?? NONE)),
  ]);
  const figures = [...(counted ? ['Samples', 'Errors'] : []), ...loads];
  const body = table({ name: 'Runners', texts: ['Runner', 'State'], figures, rows });
  return section('Runners', 'The processes that sent the load.', body);
}
