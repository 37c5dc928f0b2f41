import type { Log } from '../../common/log.ts';
import type { LoadTest, LoadTestRun } from '../../crds/load-test.ts';
import { Annotation, Label } from '../../crds/names.ts';
import { controllerOf, type KubeObject } from '../../crds/object.ts';
import { withoutRunControl } from '../../crds/run-control.ts';
import type { KubeApi } from '../kube/api.ts';
import { hasStatus } from '../kube/connection.ts';
import { type Address, CONFIG_MAPS } from '../kube/objects.ts';
import { LOAD_TESTS, labelValue, ownedBy, planAddress, RUNS } from '../naming.ts';
import type { ClusterView } from '../reconcile/cluster-view.ts';
import { planDigest } from '../reconcile/digests.ts';
import { StatusWriter } from '../reconcile/status-writer.ts';
import { RUN_REFUSED } from '../run/reasons.ts';
import { CHANGE_NOTICED, decideLoadTest, type LoadTestDecision, type LoadTestObservation } from './decide.ts';
import { runsToPrune } from './history.ts';
import { recordOf } from './latest-run.ts';

const RETRY_MS = 5000;
/** A timer knows nothing of a clock that is set, and cannot wait for a month. */
const LONGEST_SLEEP_MS = 60_000;

/** Decides when a new run is due, mirrors the latest one, and prunes old ones. */
export class LoadTestReconciler {
  readonly #api: KubeApi;
  readonly #view: ClusterView;
  readonly #status: StatusWriter<LoadTest>;
  /** The cache holds one object for each version of a ConfigMap, so a plan is read once for each edit. */
  readonly #digests = new WeakMap<KubeObject, string>();

  constructor(api: KubeApi, view: ClusterView, log: Log) {
    this.#api = api;
    this.#view = view;
    this.#status = new StatusWriter(api, LOAD_TESTS, log);
  }

  async reconcile(address: Address): Promise<number | undefined> {
    const cached = this.#view.loadTests.get(address);
    if (!cached || cached.metadata.deletionTimestamp) return undefined;

    let observation: LoadTestObservation | undefined = await this.#observeCached(cached);
    if (decideLoadTest(observation).needsFreshFacts) observation = await this.#observeFresh(address);
    if (!observation) return undefined;
    const { loadTest, runs } = observation;
    const decision = decideLoadTest(observation);
    // An ending that no longer holds could let a gate pass, so its retraction does not wait.
    const isRetraction = decision.status.reason === CHANGE_NOTICED;
    const restMs = isRetraction ? 0 : this.#status.restMs(loadTest);
    if (restMs > 0) return restMs;

    const retryMs = await this.#act(loadTest, decision);
    for (const run of runsToPrune(loadTest, runs, this.#view.loadTests.all())) await this.#api.delete(RUNS, run);
    return retryMs ?? msUntil(decision.status.nextScheduleTime);
  }

  async #observeCached(loadTest: LoadTest): Promise<LoadTestObservation> {
    const address = planAddress(loadTest);
    const version = address && this.#view.configMaps.get(address);
    const digest = version && (this.#digests.get(version) ?? (await this.#readPlanDigest(loadTest)));
    if (version && digest) this.#digests.set(version, digest);
    return this.#observation(loadTest, this.#view.runs.controlledBy(loadTest), digest);
  }

  async #observeFresh(address: Address): Promise<LoadTestObservation | undefined> {
    const loadTest = await this.#api.get(LOAD_TESTS, address);
    if (!loadTest || loadTest.metadata.deletionTimestamp) return undefined;
    const labelSelector = `${Label.loadTest}=${labelValue(address.name)}`;
    const { items } = await this.#api.list(RUNS, { namespace: address.namespace, labelSelector });
    const runs = items.filter((run) => controllerOf(run)?.uid === loadTest.metadata.uid);
    return this.#observation(loadTest, runs, await this.#readPlanDigest(loadTest));
  }

  #observation(loadTest: LoadTest, runs: LoadTestRun[], digest: string | undefined): LoadTestObservation {
    const { namespace } = loadTest.metadata;
    const runNamed = (name: string): LoadTestRun | undefined => this.#view.runs.get({ namespace, name });
    return { loadTest, runs, planDigest: digest, now: Date.now(), runNamed };
  }

  async #readPlanDigest(loadTest: LoadTest): Promise<string | undefined> {
    const address = planAddress(loadTest);
    const files = address && (await this.#api.get(CONFIG_MAPS, address));
    return files && planDigest(files);
  }

  async #act(loadTest: LoadTest, { stop, create, status }: LoadTestDecision): Promise<number | undefined> {
    if (stop) for (const run of stop.runs) await this.#api.annotate(RUNS, run, { [Annotation.stop]: stop.cause });
    try {
      if (create) await this.#createRun(loadTest, create);
    } catch (error) {
      if (!hasStatus(error, 400, 403, 422)) throw error;
      // A time of the schedule stays due.
      const nextScheduleTime = create?.scheduleTime ?? status.nextScheduleTime;
      const kept = { ...recordOf(loadTest.status), nextScheduleTime, observedRerun: status.observedRerun };
      const refused = { phase: 'Errored', reason: RUN_REFUSED, message: error.message } as const;
      await this.#status.write(loadTest, { ...kept, ...refused });
      return RETRY_MS;
    }
    await this.#status.write(loadTest, status);
    return undefined;
  }

  async #createRun(loadTest: LoadTest, run: NonNullable<LoadTestDecision['create']>): Promise<void> {
    const metadata = {
      name: run.name,
      namespace: loadTest.metadata.namespace,
      labels: { [Label.loadTest]: labelValue(loadTest.metadata.name) },
      annotations: {
        [Annotation.runNumber]: String(run.number),
        [Annotation.specDigest]: run.specDigest,
        ...run.baseline,
        ...(run.scheduleTime && { [Annotation.scheduleTime]: run.scheduleTime }),
      },
      ownerReferences: ownedBy(LOAD_TESTS, loadTest),
    };
    await this.#api.create(RUNS, { metadata, spec: withoutRunControl<unknown>(loadTest.spec) });
  }
}

function msUntil(time: string | undefined): number | undefined {
  return time === undefined ? undefined : Math.min(Math.max(0, Date.parse(time) - Date.now()), LONGEST_SLEEP_MS);
}
