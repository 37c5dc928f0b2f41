import { Gauge, type Registry } from 'prom-client';
import type { ThresholdResult } from '../../crds/figures.ts';
import type { LoadTestRun } from '../../crds/load-test.ts';
import { hasEnded, type RunStatus } from '../../crds/status.ts';
import { loadTestName } from '../naming.ts';

export const MAX_RUNS = 1000;
const MAX_LABELS_OF_RUN = 20;
const IDENTITY = ['test_namespace', 'load_test', 'run'];
const STATISTICS = ['mean', 'p50', 'p90', 'p95', 'p99', 'max'] as const;

/** The value, which is undefined for no series, and then the metric's own labels. */
type Series = [value: number | boolean | undefined, ...labels: string[]];

interface RunMetric {
  help: string;
  labels?: string[];
  read(status: RunStatus, isLatest: boolean): Series[];
}

/** By their name after `kubemeter_run_`. */
const RUN_METRICS: Record<string, RunMetric> = {
  info: {
    help: 'Always 1. The phase of an ended run is its verdict.',
    labels: ['phase', 'reason', 'engine'],
    read: ({ phase = 'Pending', reason = '', engine = '' }) => [[1, phase, reason, engine]],
  },
  latest: {
    help: 'Present, as 1, for the newest ended run of each LoadTest.',
    read: (_, isLatest) => (isLatest ? [[1]] : []),
  },
  passed: {
    help: 'Whether an ended run passed.',
    read: ({ phase }) => (hasEnded(phase) ? [[phase === 'Passed']] : []),
  },
  saturated: {
    help: 'Whether runners were too busy for their timings to be trusted.',
    read: ({ saturation }) => [[saturation?.saturated ?? false]],
  },
  runners_needed: {
    help: 'Runners that would keep up with the load.',
    read: ({ saturation }) => [[saturation?.replicasNeeded]],
  },
  start_timestamp_seconds: { help: 'When the load started.', read: ({ startTime }) => instant(startTime) },
  completion_timestamp_seconds: { help: 'When the run ended.', read: ({ completionTime }) => instant(completionTime) },
  runners: { help: 'Runners that the run needs.', read: ({ runners }) => [[runners?.desired]] },
  samples: { help: 'Samples of the run.', read: ({ summary }) => [[summary?.samples]] },
  failed_samples: { help: 'Failed samples of the run.', read: ({ summary }) => [[summary?.errors]] },
  error_ratio: {
    help: 'Failed samples as a fraction of 1.',
    read: ({ summary }) => (summary?.samples ? [[summary.errorRate]] : []),
  },
  samples_per_second: {
    help: 'Throughput over the whole run.',
    read: ({ summary }) => (summary?.samples ? [[summary.throughput]] : []),
  },
  response_time_seconds: {
    help: 'Response time over the whole run.',
    labels: ['statistic'],
    read: ({ summary }) => statistics(summary),
  },
  corrected_response_time_seconds: {
    help: "Response time of paced load, from each request's intended start.",
    labels: ['statistic'],
    read: ({ summary }) => statistics(summary?.corrected),
  },
  label_p95_seconds: {
    help: '95th percentile of response time, for the labels with the most samples.',
    labels: ['label'],
    read: ({ labels = [] }) =>
      labels
        .toSorted((a, b) => b.samples - a.samples)
        .slice(0, MAX_LABELS_OF_RUN)
        .map(({ p95, label }) => [p95 / 1000, label]),
  },
  threshold_passed: thresholdMetric('Whether a threshold holds.', ({ passed }) => passed),
  threshold_actual: thresholdMetric('What a threshold measured. Times are in seconds.', ({ actual, expect }) =>
    actual === undefined || /^\s*(errorRate|throughput|samples)/.test(expect) ? actual : actual / 1000,
  ),
};

function statistics(times: Record<(typeof STATISTICS)[number] | 'samples', number> | undefined): Series[] {
  return times?.samples ? STATISTICS.map((name) => [times[name] / 1000, name]) : [];
}

function instant(time: string | undefined): Series[] {
  return time === undefined ? [] : [[Date.parse(time) / 1000]];
}

function thresholdMetric(help: string, measure: (result: ThresholdResult) => Series[0]): RunMetric {
  return {
    help,
    labels: ['expect', 'label'],
    read: ({ thresholds = [] }) => thresholds.map((result) => [measure(result), result.expect, result.label ?? '']),
  };
}

/** Gauges that are read from the runs' statuses at each scrape, so a restart of the operator loses none. */
export function addRunMetrics(registry: Registry, allRuns: () => Iterable<LoadTestRun>): void {
  // A registry collects in the order of registration, so this one can fill those after it in one pass.
  new Gauge({
    name: 'kubemeter_operator_omitted_runs',
    help: `Runs that have no metrics, because there are more than ${MAX_RUNS}.`,
    registers: [registry],
    collect(): void {
      const { runs, latest } = byImportance([...allRuns()]);
      this.set(runs.splice(MAX_RUNS).length);
      for (const { gauge, labelNames, read } of gauges) {
        gauge.reset();
        for (const run of runs) {
          const identity = [run.metadata.namespace, loadTestName(run), run.metadata.name];
          for (const [value, ...own] of read(run.status ?? {}, latest.has(run))) {
            const labels = [...identity, ...own].map((text, index) => [labelNames[index], text]);
            if (value !== undefined) gauge.set(Object.fromEntries(labels), Number(value));
          }
        }
      }
    },
  });
  const gauges = Object.entries(RUN_METRICS).map(([name, { help, labels = [], read }]) => {
    const labelNames = [...IDENTITY, ...labels];
    const gauge = new Gauge({ name: `kubemeter_run_${name}`, help, labelNames, registers: [registry] });
    return { gauge, labelNames, read };
  });
}

/** Runs in progress and each LoadTest's latest come first, so that one busy schedule cannot push them out. */
function byImportance(all: LoadTestRun[]): { runs: LoadTestRun[]; latest: Set<LoadTestRun> } {
  const endOf = ({ status }: LoadTestRun): number => Date.parse(status?.completionTime ?? '') || 0;
  const ended = all.filter(({ status }) => hasEnded(status?.phase)).sort((a, b) => endOf(a) - endOf(b));
  const latest = new Set(new Map(ended.map((run) => [`${run.metadata.namespace}/${loadTestName(run)}`, run])).values());
  ended.reverse();
  const inProgress = all.filter(({ status }) => !hasEnded(status?.phase));
  return { runs: [...new Set([...inProgress, ...ended.filter((run) => latest.has(run)), ...ended])], latest };
}
