// Compares kubemeter with its peers, in one run. docs/performance.md has the method.
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { createInterface } from 'node:readline';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { drawChart } from './chart.ts';
import { GROWTH } from './entries/growth.ts';
import { CROWD, MEMORY } from './entries/memory.ts';
import { REPORT } from './entries/report.ts';
import { START } from './entries/start.ts';
import { type Schedule, throughput } from './entries/throughput.ts';
import { ARRIVALS, TIMING } from './entries/timing.ts';
import { describeFigure, type Entry, type Figure, isMissed, type Measure } from './figure.ts';
import { removeFolders } from './files.ts';
import { PinnedProcess } from './pinned-process.ts';
import { CLUSTER_START } from './scale/cluster-start.ts';
import { OPERATOR } from './scale/operator.ts';
import { soak } from './soak/soak.ts';
import { WORKLOADS } from './workloads.ts';

interface Options extends Schedule {
  readonly minutes: number;
  readonly hold?: boolean;
  readonly chart?: string;
}

const options = (): Options => command.opts();
const ENTRIES: readonly Entry[] = [
  ...WORKLOADS.map((workload) => throughput(workload, options)),
  MEMORY,
  CROWD,
  START,
  TIMING,
  ARRIVALS,
  REPORT,
  GROWTH,
  OPERATOR,
  CLUSTER_START,
  soak(options),
];
const prepared = new Map<string, Measure>();
const results = new Map<string, Figure[]>();

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a number above 0.');
  return Number(text);
}

/** An entry that cannot be measured does not cost the others their warm peers. */
async function attempt(name: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    console.error(`${name} could not be measured: ${(error as Error).message}`);
    process.exitCode = 3;
  }
}

async function measureAll(names: readonly string[]): Promise<void> {
  for (const [name, measure] of prepared) {
    if (names.length > 0 && !names.includes(name)) continue;
    await attempt(name, async () => {
      const figures = await measure();
      results.set(name, figures);
      for (const figure of figures) console.log(`${name.padEnd(10)}${describeFigure(figure)}`);
    });
  }
  const { chart } = options();
  if (chart !== undefined) writeFileSync(chart, drawChart(results));
}

const command: Command = new Command('npm run bench --')
  .addArgument(new Argument('[entries...]', 'all but soak unless named').choices(ENTRIES.map(({ name }) => name)))
  .option('--warm-up <seconds>', 'CPU time that a generator has alone first', positive, 8)
  .option('--jvm-warm-up <seconds>', 'the most CPU time for a JVM to level out', positive, 240)
  .option('--turns <count>', 'turns of half a second for each generator', positive, 20)
  .option('--minutes <count>', 'the length of the soak', positive, 30)
  .option('--no-jvm', 'compare request rates without JMeter and Gatling')
  .option('--hold', 'keep the peers warm, and measure the current build at each line of input, which may name entries')
  .option('--chart <file>', 'draw the request rates as SVG')
  .parse();
if (availableParallelism() < 2) command.error('The benchmark needs two cores: one for the generators, one for nginx.');

process.on('exit', () => {
  PinnedProcess.killAll();
  removeFolders();
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));

console.log(`Node ${process.version}, ${cpus()[0]?.model}`);
for (const { name, prepare, onlyIfNamed } of ENTRIES) {
  if ((command.args.length > 0 || onlyIfNamed) && !command.args.includes(name)) continue;
  await attempt(name, async () => prepared.set(name, await prepare()));
}
if (options().hold) {
  console.log('The peers are ready. Enter measures, and Ctrl-D ends.');
  for await (const line of createInterface(process.stdin)) await measureAll(line.match(/\S+/g) ?? []);
} else await measureAll([]);
if ([...results.values()].flat().some(isMissed)) process.exitCode ??= 1;
process.exit();
