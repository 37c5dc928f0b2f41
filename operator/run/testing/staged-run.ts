import { onTestFinished, vi } from 'vitest';
import { silentLog } from '../../../common/log.ts';
import { VolumeStore } from '../../../results/stores/volume-store.ts';
import { segmentOf } from '../../../results/testing/samples.ts';
import { scratchFolder } from '../../../test/support/scratch.ts';
import { Coordinator } from '../../coordinator/coordinator.ts';
import { ready } from '../../coordinator/testing/served-run.ts';
import { ApiError } from '../../kube/connection.ts';
import { CONFIG_MAPS, EVENTS, PODS } from '../../kube/objects.ts';
import { runId } from '../../naming.ts';
import { ClusterView } from '../../reconcile/cluster-view.ts';
import { CREATED_AT, object, resource } from '../../testing/objects.ts';
import { RunReconciler } from '../reconciler.ts';

const settings = { image: 'runner', operatorUrl: 'http://operator', podTemplates: [] };

/**
 * One run with the real reconciler, coordinator and store. The clock and the API server are played, since a cluster
 * cannot be made to fail between two given statements.
 */
export class StagedRun {
  readonly store = new VolumeStore(scratchFolder());
  /** Called before each call to the API server. What it throws is the answer. */
  onCall = (_call: string) => {};
  watchIsSilent = false;
  run;
  view;
  readonly pods = [];
  readonly events = [];
  readonly configMaps = new Map();
  #coordinator;
  #reconciler;

  constructor(spec = {}) {
    vi.useFakeTimers({ toFake: ['Date', 'performance'], now: CREATED_AT });
    onTestFinished(() => void vi.useRealTimers());
    this.run = resource('a-1', { spec: { plan: { inline: '<plan/>' }, replicas: 2, ...spec } });
    this.restart();
  }

  get id() {
    return runId(this.run);
  }

  get status() {
    return this.run.status;
  }

  /** A new operator, which has only the API server and the store. */
  restart(awaySeconds = 0) {
    this.wait(awaySeconds);
    this.view = new ClusterView();
    this.#coordinator = new Coordinator({ store: this.store, authenticate: async () => false, log: silentLog });
    const parts = { api: this.#api(), view: this.view, coordinator: this.#coordinator, settings, log: silentLog };
    this.#reconciler = new RunReconciler(parts);
  }

  wait(seconds: number) {
    vi.advanceTimersByTime(seconds * 1000);
  }

  /** One pass of the reconciler, after its rest. */
  async pass() {
    this.wait(2);
    if (!this.watchIsSilent) {
      this.view.runs.feed().onList([structuredClone(this.run)]);
      this.view.pods.feed().onList(this.pods);
    }
    await this.#reconciler.reconcile(this.run.metadata);
    return this.status;
  }

  /** The run as its runners reach it. */
  live() {
    return this.#coordinator.open({ id: this.id });
  }

  async orders() {
    return (await this.live()).nextOrders('', AbortSignal.abort());
  }

  async allReport(report) {
    for (const runner of [0, 1]) await (await this.live()).acceptReport(runner, report);
  }

  async upload(runner: number, number: number, samples = [{ timeStamp: Date.now() }]) {
    await (await this.live()).acceptSegment({ runner, number }, await segmentOf(samples));
  }

  /** Up to the recorded start, which the runners have not confirmed. */
  async giveStart() {
    await this.pass();
    await this.allReport(ready);
    await this.pass();
  }

  async startLoad() {
    await this.giveStart();
    this.wait(1);
    await this.allReport({ state: 'running', startedAt: Date.now() });
  }

  requestStop() {
    this.#change({ metadata: { ...this.run.metadata, annotations: { 'kubemeter.dev/stop': 'true' } } });
  }

  #change(change) {
    const { metadata, ...rest } = { ...this.run, ...change };
    this.run = { ...rest, metadata: { ...metadata, resourceVersion: String(Number(metadata.resourceVersion) + 1) } };
  }

  #api() {
    return {
      get: async (kind, { name }) => {
        this.onCall(`get ${kind.kind}`);
        return kind === CONFIG_MAPS ? this.configMaps.get(name) : this.run;
      },
      create: async (kind, item) => {
        this.onCall(`create ${kind.kind}`);
        if (kind === CONFIG_MAPS) this.configMaps.set(item.metadata.name, item);
        if (kind === EVENTS) this.events.push(item);
        if (kind === PODS) this.pods.push({ ...item, ...object(item.metadata.name, item.metadata) });
      },
      delete: async (kind, item, options) => {
        this.onCall(`delete ${kind.kind}${options ? ' by force' : ''}`);
        this.pods.splice(this.pods.indexOf(item), 1);
      },
      replaceStatus: async (_kind, { metadata }, status) => {
        this.onCall('write status');
        if (metadata.resourceVersion !== this.run.metadata.resourceVersion) throw new ApiError(409, 'changed');
        this.#change({ status });
      },
    };
  }
}
