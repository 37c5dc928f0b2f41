import { once } from 'node:events';
import { messageOf } from '../common/errors.ts';
import type { Log } from '../common/log.ts';
import type { ResultStore } from '../results/stores/store.ts';
import { lastingReviews } from './authentication/lasting-reviews.ts';
import { podAuthenticator } from './authentication/pod-authenticator.ts';
import { checkTokenReview } from './authentication/token-review-check.ts';
import { Coordinator } from './coordinator/coordinator.ts';
import { checkMandate, type MayAct } from './election/fence.ts';
import { KubeApi } from './kube/api.ts';
import { Connection, hasStatus } from './kube/connection.ts';
import { type Address, addressOf, keyOf } from './kube/objects.ts';
import { LoadTestReconciler } from './load-test/reconciler.ts';
import { serveHealth } from './monitoring/health-server.ts';
import { OperatorMetrics } from './monitoring/metrics.ts';
import { LOAD_TESTS, RUNS, runId } from './naming.ts';
import { ClusterView } from './reconcile/cluster-view.ts';
import { connectTriggers, GATHER_MS } from './reconcile/triggers.ts';
import { WorkQueue } from './reconcile/work-queue.ts';
import { forwardLiveProperties } from './run/live-properties.ts';
import { RunReconciler } from './run/reconciler.ts';
import type { RunnerSettings } from './run/runner-settings.ts';
import { compactEndedRuns } from './store-upkeep/store-compactor.ts';
import { sweepStore } from './store-upkeep/store-sweeper.ts';
import { serveTls, type TlsOptions } from './tls/serve-tls.ts';

const CONCURRENCY = 8;
/** Short, since a pass that cannot write status still enforces timeouts and aborts. */
const LONGEST_RETRY_MS = 5000;

export interface OperatorOptions {
  store: ResultStore;
  runners: RunnerSettings;
  port: number;
  tls?: TlsOptions | undefined;
  metricsPort: number;
  /** All namespaces when empty. */
  namespaces: readonly string[];
  log: Log;
  /** For an elected leader. While it gives false, runners are turned away and nothing is written. */
  mayAct?: MayAct;
}

interface Reconciler {
  reconcile(address: Address): Promise<number | undefined>;
}

/** Serves the cluster until the signal aborts. Runs in progress go on, and the next operator takes them up. */
export async function runOperator(options: OperatorOptions, signal: AbortSignal): Promise<void> {
  const { store, namespaces, log, mayAct = (): boolean => true } = options;
  const aborted = once(signal, 'abort');
  const api = new KubeApi(Connection.fromEnvironment());
  api.connection.beforeChange = (): void => checkMandate(mayAct);
  const view = new ClusterView();
  const depths = (): Record<string, number> => ({ [LOAD_TESTS.kind]: loadTests.depth, [RUNS.kind]: runs.depth });
  const metrics = new OperatorMetrics(view, depths, mayAct);
  const keysById = new Map<string, string>();
  view.runs.onChange((run) => keysById.set(runId(run), keyOf(run.metadata)));
  view.runs.onDelete((run) => keysById.delete(runId(run)));
  const authenticate = podAuthenticator(lastingReviews(api), view);
  const coordinator = new Coordinator({
    store,
    log,
    requiresTls: options.tls !== undefined,
    async authenticate(token, claimed): Promise<boolean> {
      checkMandate(mayAct);
      return authenticate(token, claimed);
    },
    // New figures wait for the run's next regular pass.
    onChange(id, change): void {
      const key = keysById.get(id);
      if (key !== undefined && change === 'runners') runs.add(key, GATHER_MS);
    },
  });

  const settings = { ...options.runners };
  const runReconciler = new RunReconciler({ api, view, coordinator, settings, log });
  const runs: WorkQueue = queueFor(RUNS.kind, runReconciler, metrics, log);
  const loadTests: WorkQueue = queueFor(LOAD_TESTS.kind, new LoadTestReconciler(api, view, log), metrics, log);
  forwardLiveProperties(view, coordinator);
  connectTriggers(view, { loadTests, runs });

  let ready = false;
  const health = await serveHealth(options.metricsPort, metrics.registry, () => ready && mayAct());
  try {
    await Promise.race([checkTokenReview(api), aborted]);
    await coordinator.listen(options.port);
    settings.tls = options.tls && (await serveTls(options.tls, { coordinator, store, view, log }, signal));
    const filled = view.follow({ api, namespaces, signal, log, onError: (kind) => metrics.watchErrors.inc({ kind }) });
    await Promise.race([filled, aborted]);
    if (signal.aborted) return;
    runs.start();
    loadTests.start();
    sweepStore({ store, coordinator, view, log }, signal);
    compactEndedRuns(store, view, log, signal);
    ready = true;
    log.info(`serving LoadTests in ${namespaces.join(', ') || 'all namespaces'}`);
    await aborted;
  } finally {
    await Promise.all([runs.close(), loadTests.close()]);
    await coordinator.close();
    health.close();
    health.closeAllConnections();
    api.connection.close();
  }
}

function queueFor(kind: string, reconciler: Reconciler, metrics: OperatorMetrics, log: Log): WorkQueue {
  metrics.reconcileErrors.inc({ kind }, 0);
  return new WorkQueue({
    concurrency: CONCURRENCY,
    longestRetryMs: LONGEST_RETRY_MS,
    work: (key) => reconciler.reconcile(addressOf(key)).finally(metrics.reconciles.startTimer({ kind })),
    onError(key, error): void {
      const line = `cannot reconcile ${kind} ${key}, trying again: ${messageOf(error)}`;
      // The object changed or went away meanwhile, which is no fault.
      if (hasStatus(error, 404, 409)) log.debug(line);
      else {
        metrics.reconcileErrors.inc({ kind });
        log.error(line);
      }
    },
  });
}
