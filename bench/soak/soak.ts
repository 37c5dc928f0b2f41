import { setTimeout as sleep } from 'node:timers/promises';
import type { Entry, Figure } from '../figure.ts';
import { benchFile } from '../files.ts';
import { hasCluster, kubectl, NO_CLUSTER, proxy, RELEASE, withTarget } from '../test-cluster.ts';
import { judgeFlatness, type Reading } from './flatness.ts';
import { LoadTests } from './load-tests.ts';
import { readProbe, withProbedOperator } from './probed.ts';

const RUNNERS = 2;
const READINGS = 18;
const SCRAPE_MS = 15_000;
const SHORT_RUN_EVERY_MS = 30_000;
/** The load goes on for this long after the last reading is due, since a busy machine makes it late. */
const MARGIN_SECONDS = 60;

interface Watched {
  readonly name: string;
  readonly namespace: string;
  readonly pod: string;
  readonly metricsPort: number;
  readonly readings: Reading[];
}

interface Job {
  readonly period: number;
  /** On a busy machine it loses the turns that it is a period late for, so that it cannot hold up the readings. */
  readonly mayLapse?: boolean;
  work(turn: number): void;
}

/** Does each job once in each of its periods, one job at a time. */
async function repeat(milliseconds: number, jobs: readonly Job[]): Promise<void> {
  const start = Date.now();
  const turns = jobs.flatMap((job) => {
    const length = Math.round(milliseconds / job.period);
    return Array.from({ length }, (_, turn) => ({ due: start + (turn + 1) * job.period, turn, job }));
  });
  for (const { due, turn, job } of turns.sort((a, b) => a.due - b.due)) {
    await sleep(Math.max(0, due - Date.now()));
    if (!job.mayLapse || Date.now() < due + job.period) job.work(turn);
  }
}

function takeReadings(watched: readonly Watched[], turn: number): void {
  const cells = watched.map(({ name, namespace, pod, readings }) => {
    const reading = readProbe(namespace, pod);
    readings.push(reading);
    return `${name} ${reading.kept.toFixed(1)} of ${reading.resident.toFixed(0)} MiB`;
  });
  console.log(`soak      ${turn + 1}/${READINGS}, kept of resident: ${cells.join(', ')}`);
}

function compareWithTarget(namespace: string, { totals }: LoadTests): Figure[] {
  const text = proxy(namespace, 'services/target:8080', '/_totals');
  const { requests, failed, refused } = JSON.parse(text) as { requests: number; failed: number; refused: number };
  if (refused > 0) throw new Error(`${refused} orders lacked their cookie or an extracted value.`);
  return [
    { what: 'LoadTests that ran and were deleted', value: totals.runs, unit: '' },
    { what: 'requests that the target counted', value: requests, unit: '' },
    { what: 'of them, made to fail', value: failed, unit: '' },
    { what: 'statuses are off by', value: Math.abs(totals.requests - requests), unit: 'requests', atMost: 0 },
    { what: 'statuses are off by', value: Math.abs(totals.failed - failed), unit: 'failures', atMost: 0 },
  ];
}

async function soakIn(namespace: string, operator: string, minutes: number): Promise<Figure[]> {
  const loadTests = new LoadTests(namespace);
  loadTests.startLong('long', RUNNERS, Math.ceil(minutes * 60) + MARGIN_SECONDS);
  const watched: Watched[] = [
    { name: 'operator', namespace: RELEASE, pod: operator, metricsPort: 9090, readings: [] },
    ...loadTests
      .runnersOf('long')
      .map((pod, index) => ({ name: `runner ${index}`, namespace, pod, metricsPort: 9464, readings: [] })),
  ];
  console.log(
    `soak      ${minutes} minutes on Node ${kubectl(RELEASE, ['exec', operator, '--', 'node', '-v']).trim()}`,
  );

  let shortRun: string | undefined;
  const replaceShortRun = (turn: number): void => {
    if (shortRun) loadTests.finish(shortRun);
    shortRun = `short-${turn}`;
    loadTests.startShort(shortRun);
  };
  const scrape = (): void => {
    for (const { namespace, pod, metricsPort } of watched) proxy(namespace, `pods/${pod}:${metricsPort}`, '/metrics');
  };
  const milliseconds = minutes * 60_000;
  await repeat(milliseconds, [
    { period: milliseconds / READINGS, work: (turn) => takeReadings(watched, turn) },
    { period: SCRAPE_MS, work: scrape, mayLapse: true },
    { period: SHORT_RUN_EVERY_MS, work: replaceShortRun, mayLapse: true },
  ]);
  if (shortRun) loadTests.finish(shortRun);
  loadTests.finish('long');
  const flatness = watched.flatMap(({ name, readings }) => judgeFlatness(name, readings));
  return [...compareWithTarget(namespace, loadTests), ...flatness];
}

/** Watches the memory of the deployed operator and its runners under steady load. */
export function soak(options: () => { readonly minutes: number }): Entry {
  return {
    name: 'soak',
    onlyIfNamed: true,
    async prepare() {
      if (!hasCluster()) throw new Error(NO_CLUSTER);
      const shop = benchFile('soak/shop.mjs');
      return () =>
        withProbedOperator((operator) =>
          withTarget(shop, (namespace) => soakIn(namespace, operator, options().minutes)),
        );
    },
  };
}
