import { Registry } from 'prom-client';
import { expect, test } from 'vitest';
import { addRunMetrics, MAX_RUNS } from './run-metrics.ts';

function run(loadTest, number, status) {
  const ownerReferences = [{ kind: 'LoadTest', name: loadTest, controller: true }];
  const completionTime = new Date(number * 1000).toISOString();
  return {
    metadata: { namespace: 'shop', name: `${loadTest}-${number}`, ownerReferences },
    status: { phase: 'Passed', completionTime, ...status },
  };
}

function scraper(runs) {
  const registry = new Registry();
  addRunMetrics(registry, () => runs);
  return async () => (await registry.metrics()).split('\n');
}

test('gives the verdict, the summary and thresholds in base units', async () => {
  const summary = { samples: 200, errors: 2, errorRate: 0.01, throughput: 20, mean: 5, p95: 250 };
  summary.corrected = { samples: 200, p99: 5000 };
  const saturation = { saturated: true, replicasNeeded: 3 };
  const thresholds = [
    { expect: 'p95 < 100ms', label: 'a"\n', actual: 250, passed: false },
    { expect: 'errorRate < 5%', actual: 0.01, passed: true },
  ];
  const lines = await scraper([run('cart', 1, { phase: 'Failed', summary, thresholds, saturation })])();
  const identity = 'test_namespace="shop",load_test="cart",run="cart-1"';
  expect(lines).toEqual(
    expect.arrayContaining([
      `kubemeter_run_passed{${identity}} 0`,
      `kubemeter_run_saturated{${identity}} 1`,
      `kubemeter_run_runners_needed{${identity}} 3`,
      `kubemeter_run_corrected_response_time_seconds{${identity},statistic="p99"} 5`,
      `kubemeter_run_samples{${identity}} 200`,
      `kubemeter_run_response_time_seconds{${identity},statistic="p95"} 0.25`,
      `kubemeter_run_threshold_passed{${identity},expect="p95 < 100ms",label="a\\"\\n"} 0`,
      `kubemeter_run_threshold_actual{${identity},expect="p95 < 100ms",label="a\\"\\n"} 0.25`,
      `kubemeter_run_threshold_actual{${identity},expect="errorRate < 5%",label=""} 0.01`,
    ]),
  );
});

test('the latest run is the newest that has ended, and a deleted run leaves no series', async () => {
  const runs = [run('cart', 10), run('cart', 9), run('cart', 11, { phase: 'Running' })];
  const scrape = scraper(runs);
  const latest = async () => (await scrape()).filter((line) => line.startsWith('kubemeter_run_latest'));
  expect(await latest()).toEqual([expect.stringContaining('"cart-10"')]);
  runs.shift();
  expect(await latest()).toEqual([expect.stringContaining('"cart-9"')]);
  expect((await scrape()).join()).not.toContain('cart-10');
});

test('past the limit, old runs go before the latest run of any LoadTest', async () => {
  const many = Array.from({ length: MAX_RUNS }, (_, index) => run('busy', index + 2));
  const text = (await scraper([...many, run('rare', 1)])()).join('\n');
  expect(text).toContain('kubemeter_operator_omitted_runs 1');
  expect(text).toContain('"rare-1"');
  expect(text).not.toContain('"busy-2"');
});
