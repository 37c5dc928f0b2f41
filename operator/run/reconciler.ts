import type { Log } from '../../common/log.ts';
import { forEachAhead } from '../../common/read-ahead.ts';
import type { LoadTestRun } from '../../crds/load-test.ts';
import { hasEnded } from '../../crds/status.ts';
import { REPORT_FILE } from '../../results/report/file-names.ts';
import { JTL_FILE } from '../../results/stored-run/run-files.ts';
import { findAbort } from '../../results/verdict/abort.ts';
import type { CoordinatedRun } from '../coordinator/coordinated-run.ts';
import type { Coordinator } from '../coordinator/coordinator.ts';
import { runFigures, runProgress } from '../coordinator/run-status.ts';
import { StoreFault } from '../coordinator/store-watch.ts';
import type { KubeApi } from '../kube/api.ts';
import { type Address, EVENTS, PODS } from '../kube/objects.ts';
import { RUNS, runId } from '../naming.ts';
import type { ClusterView } from '../reconcile/cluster-view.ts';
import { type NextStatus, STATUS_INTERVAL_MS, StatusWriter } from '../reconcile/status-writer.ts';
import { freezeBaseline } from './baseline.ts';
import { ordersOf, type RunDecision, stopRequest } from './decide.ts';
import { livePropertiesOf } from './live-properties.ts';
import { loadTimes } from './load-times.ts';
import { eventObstacle, isPodOver, podObstacle } from './pod-state.ts';
import { PODS_AT_ONCE, type Provisioned, provision } from './provision.ts';
import type { Obstacle } from './reasons.ts';
import { planReplacements } from './replacements.ts';
import { runFacts } from './run-facts.ts';
import { placedRunners, podOf, syncRunnerPods } from './runner-pods.ts';
import type { RunnerSettings } from './runner-settings.ts';
import { decideWithStore, statusWithoutStore } from './store-trouble.ts';
import { UnrecordedStops } from './unrecorded-stops.ts';

/** How long a pod that is to go outlives its run: enough for its last scrape, and for a log collector. */
const LINGER_MS = 75_000;
const STALE_RETRY_MS = 1000;

interface Parts {
  api: KubeApi;
  view: ClusterView;
  coordinator: Coordinator;
  settings: RunnerSettings;
  log: Log;
}

/** What one pass finds of a run's runners. */
interface Reading {
  progress: ReturnType<typeof runProgress>;
  figures: ReturnType<typeof runFigures>;
  obstacle: Obstacle | undefined;
}

/** Carries a run from its pods to its verdict. */
export class RunReconciler {
  readonly #parts: Parts;
  readonly #status: StatusWriter<LoadTestRun>;
  readonly #stops = new UnrecordedStops();
  /** The time of the first pass, which may come long after the process began. */
  #operatorStartedAt: number | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#status = new StatusWriter(parts.api, RUNS, parts.log);
  }

  async reconcile(address: Address): Promise<number | undefined> {
    this.#operatorStartedAt ??= Date.now();
    const run = this.#parts.view.runs.get(address);
    if (!run) return undefined;
    if (hasEnded(run.status?.phase)) return this.#tidy(run);
    const restMs = this.#status.restMs(run);
    if (restMs > 0) return restMs;

    let live: CoordinatedRun | undefined;
    try {
      live = await this.#open(run);
      return await this.#advance(run, live, this.#operatorStartedAt);
    } catch (error) {
      if (!(error instanceof StoreFault)) throw error;
      const moment = { run, now: Date.now(), operatorStartedAt: this.#operatorStartedAt };
      const trouble = this.#parts.coordinator.storeWatch(runId(run)).trouble ?? error.trouble;
      const status = statusWithoutStore(moment, trouble, live?.state);
      await this.#status.write(run, status);
      if (hasEnded(status.phase)) void live?.seal();
      return STATUS_INTERVAL_MS;
    }
  }

  #open(run: LoadTestRun): Promise<CoordinatedRun> {
    const { replicas, thresholds = [] } = run.spec;
    return this.#parts.coordinator.open({
      id: runId(run),
      name: run.metadata.name,
      replicas,
      thresholds,
      liveProperties: livePropertiesOf(run, this.#parts.view),
      ...ordersOf(run.status, Date.now(), this.#operatorStartedAt),
    });
  }

  async #advance(run: LoadTestRun, live: CoordinatedRun, operatorStartedAt: number): Promise<number> {
    const noBaseline = await freezeBaseline(this.#parts.view, run, live);
    const provisioned: Provisioned = noBaseline
      ? { obstacle: noBaseline }
      : await this.#syncRunners(run, live).catch(leaveForLater);
    const obstacle = provisioned.obstacle ?? (await this.#podObstacle(run, runProgress(live.state).waitingFor));
    const reading = { progress: runProgress(live.state), figures: runFigures(live.state), obstacle };
    const decision = this.#decide(run, live, reading, operatorStartedAt);
    if (decision.step === 'finish' && !(await this.#isCurrent(run))) return STALE_RETRY_MS;

    const outcome =
      decision.step === 'finish' ? await this.#finish(live, decision) : { ...reading.figures, ...decision.status };
    const status = { ...runFacts(run, live, provisioned.planDigest, reading.progress.problems), ...outcome };
    await this.#stops.despiteFailure(this.#status.write(run, status), live, status);
    const { startAt, stop } = ordersOf(status, Date.now(), operatorStartedAt);
    if (startAt !== undefined) live.start(startAt);
    if (stop !== undefined) live.stop(stop);
    return STATUS_INTERVAL_MS;
  }

  /** Waits for nothing, so that the decision rests on one moment of the run. */
  #decide(run: LoadTestRun, live: CoordinatedRun, reading: Reading, operatorStartedAt: number): RunDecision {
    const { view, coordinator, settings } = this.#parts;
    const { progress, figures, obstacle } = reading;
    const now = Date.now();
    const observation = {
      run: this.#stops.addTo(run, live),
      caps: settings.caps,
      now,
      operatorStartedAt,
      ...loadTimes(live.state),
      inTouchSince: view.inTouchSince,
      abort: findAbort(live.state, now),
      // An operator that wrote the verdict may have died before it could record that.
      progress: { ...progress, allEnded: progress.allEnded || live.hasResult },
      idleRunners: figures.runners.ready,
      obstacle,
      replacing: live.isSealed ? undefined : planReplacements(run, placedRunners(view, run, live), now),
    };
    const { trouble, troubledAt } = coordinator.storeWatch(live.id);
    return decideWithStore(observation, { trouble, troubledAt, isSealed: live.isSealed });
  }

  /** A verdict cannot be taken back, so it never rests on a cache that has fallen behind. */
  async #isCurrent({ metadata }: LoadTestRun): Promise<boolean> {
    const stored = await this.#parts.api.get(RUNS, metadata);
    return stored?.metadata.resourceVersion === metadata.resourceVersion;
  }

  /** Creates the pods that are still to come, and tells the coordinator of those that are gone. */
  async #syncRunners(run: LoadTestRun, live: CoordinatedRun): Promise<Provisioned> {
    const missing = await syncRunnerPods(this.#parts, run, live);
    const needed = (missing.length > 0 || run.status?.planDigest === undefined) && !stopRequest(run);
    return needed ? provision(this.#parts.api, run, missing, this.#parts.settings) : {};
  }

  async #podObstacle(run: LoadTestRun, waitingFor: readonly number[]): Promise<Obstacle | undefined> {
    const pods = waitingFor.flatMap((runner) => podOf(this.#parts.view, run, runner) ?? []);
    const obstacle = pods.map(podObstacle).find((found) => found !== undefined);
    const pending = pods.find((pod) => pod.status?.phase === 'Pending');
    if (obstacle || !pending) return obstacle;
    const fieldSelector = `involvedObject.uid=${pending.metadata.uid},type=Warning`;
    const { items } = await this.#parts.api.list(EVENTS, { namespace: run.metadata.namespace, fieldSelector });
    return eventObstacle(pending, items);
  }

  async #finish(live: CoordinatedRun, { fault, stoppedBy }: RunDecision & { step: 'finish' }): Promise<NextStatus> {
    if (stoppedBy) live.stop('graceful');
    const { verdict, ...figures } = await live.finish(fault);
    const urlOf = (name: string): string => new URL(live.filesPath + name, this.#parts.settings.operatorUrl).href;
    const links = { resultsUrl: urlOf(JTL_FILE), reportUrl: urlOf(REPORT_FILE) };
    const standing =
      verdict.phase === 'Stopped' && stoppedBy
        ? { ...verdict, reason: stoppedBy.reason, message: `${stoppedBy.message} ${verdict.message}` }
        : verdict;
    return { ...figures, ...standing, ...links, completionTime: new Date().toISOString() };
  }

  /** Pods that have ended stay for their logs, unless the run passed. */
  async #tidy(run: LoadTestRun): Promise<number | undefined> {
    const { api, view, coordinator } = this.#parts;
    coordinator.release(runId(run));
    const passed = run.status?.phase === 'Passed';
    const lingering = view.pods.controlledBy(run).filter((pod) => passed || !isPodOver(pod));
    if (lingering.length === 0) return undefined;
    const remainingMs = Date.parse(run.status?.completionTime ?? '') + LINGER_MS - Date.now();
    if (remainingMs > 0) return remainingMs;
    await forEachAhead(lingering, PODS_AT_ONCE, (pod) => api.delete(PODS, pod));
    return undefined;
  }
}

/** A loss that cannot be stored yet must not keep a stop from reaching the other runners. */
function leaveForLater(error: unknown): Provisioned {
  if (!(error instanceof StoreFault)) throw error;
  return {};
}
