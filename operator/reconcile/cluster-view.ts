import { messageOf } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';
import type { LoadTest, LoadTestRun } from '../../crds/load-test.ts';
import { Label } from '../../crds/names.ts';
import type { KubeObject } from '../../crds/object.ts';
import type { KubeApi, Selection } from '../kube/api.ts';
import { Cache } from '../kube/cache.ts';
import { listAndWatch } from '../kube/list-watch.ts';
import { CONFIG_MAPS, type Kind, PODS, type Pod } from '../kube/objects.ts';
import { LOAD_TESTS, RUNS } from '../naming.ts';

interface FollowOptions {
  api: KubeApi;
  /** All namespaces when empty. */
  namespaces: readonly string[];
  signal: AbortSignal;
  log: Log;
  onError(kind: string): void;
}

/** The operator's cached view of the cluster. */
export class ClusterView {
  readonly loadTests = new Cache<LoadTest>();
  readonly runs = new Cache<LoadTestRun>();
  readonly pods = new Cache<Pod>();
  /** Metadata alone: enough to notice that a plan may have changed. */
  readonly configMaps = new Cache<KubeObject>();
  /** Until then, an object that is missing here may well exist. */
  isFilled = false;
  readonly #cutOff = new Set<object>();
  #backAt = 0;

  /** When the API server's last outage ended. During one, that is the present. */
  get inTouchSince(): number {
    return this.#cutOff.size > 0 ? Date.now() : this.#backAt;
  }

  /** Resolves when every cache has been filled once; they stay current until the signal aborts. */
  async follow({ api, namespaces, signal, log, onError }: FollowOptions): Promise<void> {
    const fill = <Item extends KubeObject>(cache: Cache<Item>, kind: Kind<Item>, selection: Selection): Promise<void> =>
      new Promise((filled) => {
        const feed = cache.feed(selection.namespace);
        const onList = (items: Item[]): void => {
          feed.onList(items);
          if (this.#cutOff.delete(feed)) this.#backAt = Date.now();
          filled();
        };
        const onOutage = (): void => void this.#cutOff.add(feed);
        const report = (error: unknown): void => {
          log.warn(`cannot watch ${kind.plural}, trying again: ${messageOf(error)}`);
          onError(kind.kind);
        };
        void listAndWatch({ api, kind, selection, signal, handler: { ...feed, onList, onOutage, onError: report } });
      });
    await Promise.all(
      (namespaces.length > 0 ? namespaces : [undefined]).flatMap((namespace) => [
        fill(this.loadTests, LOAD_TESTS, { namespace }),
        fill(this.runs, RUNS, { namespace }),
        fill(this.pods, PODS, { namespace, labelSelector: Label.runner }),
        fill(this.configMaps, CONFIG_MAPS, { namespace, labelSelector: `!${Label.run}`, metadataOnly: true }),
      ]),
    );
    this.isFilled = true;
  }
}
