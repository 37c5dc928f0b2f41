import type { RunnerLaunch } from '../../protocol/launch.ts';
import type { Load } from './load.ts';
import { SampleTallies } from './sample-tallies.ts';
import { Scrapers } from './scrapers.ts';
import type { Spool } from './spool.ts';

export interface MetricsEndpoint {
  tallies: SampleTallies;
  /** Gives up the wait for a last scrape. */
  dismiss(): void;
  close(): Promise<void>;
}

/** Undefined for a runner that serves no metrics, which then never loads their library. */
export async function openMetricsEndpoint(
  { metricsPort, namespace = '', loadTest = '', runName, runner }: RunnerLaunch,
  spool: Spool,
  load: () => Load | undefined,
): Promise<MetricsEndpoint | undefined> {
  if (metricsPort === undefined) return undefined;
  const { runnerRegistry, serveMetrics } = await import('./metrics.ts');
  const tallies = new SampleTallies();
  const registry = runnerRegistry(
    // Prometheus sets `namespace` itself, and would rename ours.
    { test_namespace: namespace, load_test: loadTest, run: runName, runner: String(runner) },
    {
      tallies,
      activeUsers: () => load()?.plan.activeUsers ?? 0,
      spooledSegments: () => spool.waiting,
      assessment: () => load()?.assessment,
    },
  );
  const server = await serveMetrics(registry, metricsPort);
  const scrapers = new Scrapers(server);
  return {
    tallies,
    dismiss: () => scrapers.dismiss(),
    async close() {
      await scrapers.lastScrape();
      server.close().closeAllConnections();
    },
  };
}
