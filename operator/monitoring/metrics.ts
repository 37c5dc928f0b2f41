import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { addProcessMetrics } from '../../common/process-metrics.ts';
import type { LoadTestRun } from '../../crds/load-test.ts';
import { PHASES } from '../../crds/status.ts';
import type { ClusterView } from '../reconcile/cluster-view.ts';
import { addRunMetrics } from './run-metrics.ts';

/** All that a standby serves. */
export function replicaRegistry(isLeader: () => boolean): Registry {
  const registry = new Registry();
  addProcessMetrics(registry);
  new Gauge({
    name: 'kubemeter_operator_leader',
    help: 'Whether this replica is the one that acts.',
    registers: [registry],
    collect(): void {
      this.set(Number(isLeader()));
    },
  });
  return registry;
}

export class OperatorMetrics {
  #isLeader = (): boolean => true;
  readonly registry = replicaRegistry(() => this.#isLeader());

  readonly reconciles = new Histogram({
    name: 'kubemeter_operator_reconcile_duration_seconds',
    help: 'Time that one reconcile took.',
    labelNames: ['kind'],
    registers: [this.registry],
  });

  readonly reconcileErrors = new Counter({
    name: 'kubemeter_operator_reconcile_errors_total',
    help: 'Reconciles that failed, and were tried again.',
    labelNames: ['kind'],
    registers: [this.registry],
  });

  readonly watchErrors = new Counter({
    name: 'kubemeter_operator_watch_errors_total',
    help: 'Lists and watches that failed, and were started again.',
    labelNames: ['kind'],
    registers: [this.registry],
  });

  constructor(view: ClusterView, queueDepths: () => Record<string, number>, isLeader: () => boolean) {
    this.#isLeader = isLeader;
    const registers = [this.registry];
    // A leader that has paused may have a successor already, whose runs must not count twice.
    const runs = (): LoadTestRun[] => (isLeader() ? view.runs.all() : []);
    addRunMetrics(this.registry, runs);
    new Gauge({
      name: 'kubemeter_operator_runs',
      help: 'LoadTestRuns by phase.',
      labelNames: ['phase'],
      registers,
      collect(): void {
        for (const phase of PHASES) this.set({ phase }, 0);
        for (const run of runs()) this.inc({ phase: run.status?.phase ?? 'Pending' });
      },
    });
    new Gauge({
      name: 'kubemeter_operator_queue_depth',
      help: 'Objects that wait to be reconciled.',
      labelNames: ['kind'],
      registers,
      collect(): void {
        for (const [kind, depth] of Object.entries(queueDepths())) this.set({ kind }, depth);
      },
    });
  }
}
