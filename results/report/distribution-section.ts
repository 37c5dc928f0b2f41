import type { Tally } from '../figures/tally.ts';
import { chart } from './chart.ts';
import { MAX, MIN, percentile } from './figures.ts';
import { duration, millis, NONE, number, share } from './format.ts';
import { type Content, markup } from './markup.ts';
import { nameCell, numberCell, section, table } from './parts.ts';
import type { ReportData } from './report-data.ts';

const MAX_TICKS = 5;
/** Near-equal steps on a logarithmic scale, in whole milliseconds. */
const EDGES = [0, 1, 2, 3, 5, 7].concat(
  Array.from({ length: 9 }, (_, power) => [10, 15, 20, 30, 50, 70].map((edge) => edge * 10 ** power)).flat(),
);

export interface Band {
  from: number;
  below: number;
  samples: number;
}

/** From the band of the fastest sample to that of the slowest. */
export function bandsOf(tally: Tally): Band[] {
  const bands = EDGES.slice(1).map((below, index) => ({ from: EDGES[index] ?? 0, below, samples: 0 }));
  const { buckets } = tally.toData();
  for (let index = 0, value = 0; index < buckets.length; index += 2) {
    value += buckets[index] ?? 0;
    const band = bands.find(({ below }) => value < below);
    if (band) band.samples += buckets[index + 1] ?? 0;
  }
  const isFilled = ({ samples }: Band): boolean => samples > 0;
  return bands.slice(bands.findIndex(isFilled), bands.findLastIndex(isFilled) + 1);
}

export function distributionSection({ summary: { total }, corrected }: ReportData): Content {
  if (total.samples === 0) return undefined;
  const bands = bandsOf(total);
  const edges = [bands[0]?.from ?? 0, ...bands.map(({ below }) => below)];
  const stride = Math.ceil(edges.length / MAX_TICKS);
  const histogram = chart({
    title: 'Distribution',
    unit: 'samples',
    xTitle: 'Response time (bands widen to the right)',
    wholeNumbers: true,
    slots: bands.map(({ from, below }) => `${millis(from)} to under ${millis(below)}`),
    ticks: edges.flatMap((edge, index) => (index % stride ? [] : { at: index / bands.length, text: duration(edge) })),
    series: [
      {
        name: 'Samples',
        colour: 'blue',
        shape: 'bars',
        values: bands.map(({ samples }) => samples),
        format: (samples) => `${number(samples)} (${share(samples / total.samples)})`,
      },
    ],
  });
  const intended = new Map(Object.entries(corrected ?? {}));
  const rows = [MIN, ...[50, 90, 95, 99, 99.9].map(percentile), MAX].map(({ name, of }) => {
    const late = intended.get(name.toLowerCase());
    return [
      nameCell(name),
      numberCell(millis(of(total))),
      corrected && numberCell(late === undefined ? NONE : millis(late)),
    ];
  });
  const figures = ['Measured', ...(corrected ? ['Corrected'] : [])];
  const lead = [
    'p95 is the time within which 95% of the samples were answered.',
    corrected && ' Corrected times run from when a request was due, so they include the wait behind a stall.',
  ];
  const percentiles = table({ name: 'Percentiles', texts: ['Percentile'], figures, rows });
  return section('Response times', lead, markup`<div class="pair uneven">${histogram}${percentiles}</div>`);
}
