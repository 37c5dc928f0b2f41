import { didYouMean, nearestName } from '../common/suggest.ts';

/** How each figure's name starts when it is mistyped, or taken from another tool. The first match counts. */
const LOOKALIKES: [figure: string, start: string][] = [
  ['errorRate', 'er|fail'],
  ['throughput', 't[hr]|[rtq]ps'],
  ['p50', 'medi'],
  ['mean', 'av|me|mae'],
  ['max', 'ma?x'],
  ['samples', 'sa?m|count|req'],
  ...['99.9', '99', '95', '90', '75', '50'].map((percent): [string, string] => [
    `p${percent}`,
    `(p|pct|percentile)?[ (_-]*${percent.replace('.', '[.,]?')}`,
  ]),
];

/** Short names are too near to each other for an edit distance. */
const LONG_NAMES = [
  'errorRate',
  'throughput',
  'samples',
  ...['mean', 'max', 'p50', 'p90', 'p95', 'p99'].map((name) => `corrected.${name}`),
];

const RIGHT_FIGURE =
  '^ *(corrected[.].*|p(100|[0-9]{1,2}([.][0-9]+)?)|mean|max|errorRate|throughput|samples) *([<>=!]|$)';

/** The figure that a threshold with an unknown one most likely means. */
export function likelyFigure(expect: string): string | undefined {
  if (new RegExp(RIGHT_FIGURE).test(expect)) return undefined;
  const typed = expect.replace(/[<>=!].*/s, '');
  const near = nearestName(typed, LONG_NAMES);
  return near ?? LOOKALIKES.find(([, start]) => new RegExp(`^ *(${start})`, 'i').test(expect))?.[0];
}

/** `message`, followed by the likely figure. The API server has no edit distance, so it goes by the starts alone. */
export function withFigureHint(message: string): { cel: string; text(expect: string): string } {
  const hinted = (figure: string | undefined): string => (figure ? `${message}. ${didYouMean(figure)}` : message);
  const branches = LOOKALIKES.map(
    ([figure, start]) => `self.matches(r'(?i)^ *(${start})') ? '. ${didYouMean(figure)}' : `,
  );
  return {
    cel: `'${message}' + (self.matches(r'${RIGHT_FIGURE}') ? '' : ${branches.join('')}'')`,
    text: (expect) => hinted(likelyFigure(expect)),
  };
}

/** A valid percentile that is a usual one with its digits swapped, such as p59. */
export function percentileDoubts(thresholds: readonly { expect: string }[] = []): string[] {
  return thresholds.flatMap(({ expect }) => {
    const [, prefix, units, tens] = /^ *((?:corrected\.)?p)(?=59|09|57)(\d)(\d) *[<>]/.exec(expect) ?? [];
    if (prefix === undefined) return [];
    return `The threshold "${expect}" is about an unusual percentile. ${didYouMean(`${prefix}${tens}${units}`)}`;
  });
}
