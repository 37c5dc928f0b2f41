import type { EngineName } from '../../crds/engines.ts';
import { ADVISED_USE } from '../../results/figures/saturation.ts';
import { counted, decimal } from '../terminal/text.ts';
import type { Trial } from './trial.ts';

/** Below this share of its cores, the runner was waiting for the server or for the machine. */
const BUSY_SHARE = 0.8;
const COLUMN_WIDTH = 12;

/** What `--json` prints. */
export interface Findings {
  version: 1;
  engine: EngineName;
  javaTest: Trial;
  http: Trial & { serverRequests: number };
  /** These two only with `--rate`. */
  rate?: number;
  replicas?: number;
  caveats: string[];
}

export function caveatsOf(engine: EngineName, http: Trial): string[] {
  const caveats = [
    'A real plan costs more: extractors, scripts or TLS can take two or three times the replicas, and a new connection for each request more still.',
  ];
  if (http.cpu < BUSY_SHARE * http.cores) {
    caveats.push(
      `The runner got only ${decimal(http.cpu, 2)} cores, since it shares this machine with the server and other work. The top rate is scaled up from that.`,
    );
  }
  if (http.cores < 1) caveats.push(`The figures are for this CPU limit of ${Math.round(http.cores * 1000)}m.`);
  if (engine === 'JMeter') {
    caveats.push('The figures are for one core, though JMeter can use more. A JVM may get faster for a minute or so.');
  }
  return caveats;
}

export function findingsText({ engine, javaTest, http, rate, replicas, caveats }: Findings): string {
  const row = (name: string, ...cells: string[]): string =>
    name.padEnd(COLUMN_WIDTH) + cells.map((cell) => cell.padStart(COLUMN_WIDTH)).join('');
  const figures = (trial: Trial): string[] => [decimal(trial.rate), decimal(trial.cpu, 2), decimal(trial.topRate)];
  const advice =
    rate === undefined || replicas === undefined
      ? 'Add --rate to see how many replicas a rate needs.'
      : `${rate.toLocaleString('en-US')} a second need at least ${counted(replicas, 'replica')}.`;
  return [
    `Samples a second of one ${engine} runner:`,
    '',
    row('', 'Measured', 'Cores used', 'Top rate'),
    row('JavaTest', ...figures(javaTest)),
    row('HTTP', ...figures(http)),
    '',
    `Kept ${Math.round(ADVISED_USE * 100)}% busy, a replica sends ${decimal(http.advisedRate)} small HTTP requests a second.`,
    advice,
    '',
    ...caveats,
    '',
  ].join('\n');
}
