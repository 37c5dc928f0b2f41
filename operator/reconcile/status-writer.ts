import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';
import { shorten } from '../../common/shorten.ts';
import { conditionsFor } from '../../crds/conditions.ts';
import type { LoadTest, LoadTestRun } from '../../crds/load-test.ts';
import { hasEnded, type LoadTestStatus, type RunStatus, type Standing } from '../../crds/status.ts';
import { MAX_MESSAGE_BYTES } from '../../protocol/bounded-report.ts';
import type { KubeApi } from '../kube/api.ts';
import { EVENTS, type Kind, keyOf } from '../kube/objects.ts';

export const STATUS_INTERVAL_MS = 2000;
/** What the bounds on its parts add up to, without what it repeats from the spec. */
export const MAX_STATUS_BYTES = 256 * 1024;
export const MAX_EVENT_BYTES = 1000;

export type NextStatus = (RunStatus | LoadTestStatus) & Standing;

/** The one writer of a kind's status. It adds the conditions, skips what changes nothing, and tells of each step. */
export class StatusWriter<Item extends LoadTest | LoadTestRun> {
  readonly #api: KubeApi;
  readonly #kind: Kind<Item>;
  readonly #log: Log;
  readonly #restingUntil = new Map<string, number>();

  constructor(api: KubeApi, kind: Kind<Item>, log: Log) {
    this.#api = api;
    this.#kind = kind;
    this.#log = log;
  }

  /** How long the object's next write has to wait. */
  restMs({ metadata }: Item): number {
    return Math.max(0, (this.#restingUntil.get(metadata.uid) ?? 0) - performance.now());
  }

  async write(object: Item, next: NextStatus): Promise<void> {
    const { metadata, status: before } = object;
    const generation = metadata.generation ?? 0;
    const standing = { ...next, message: shorten(next.message, MAX_MESSAGE_BYTES) };
    const conditions = conditionsFor(standing, { generation, now: Date.now(), previous: before?.conditions });
    // Through JSON, so that it compares as it will be stored.
    const status: object = JSON.parse(JSON.stringify({ ...standing, conditions, observedGeneration: generation }));
    if (isDeepStrictEqual(status, before)) return;

    await this.#api.replaceStatus(this.#kind, object, status);
    this.#restingUntil.set(metadata.uid, performance.now() + STATUS_INTERVAL_MS);
    setTimeout(() => this.#restingUntil.delete(metadata.uid), STATUS_INTERVAL_MS).unref();
    if (next.phase !== before?.phase || next.reason !== before.reason) await this.#announce(object, next);
  }

  /** An event is a courtesy, so a failure to record one is only logged. */
  async #announce({ metadata }: Item, { phase, reason, message }: Standing): Promise<void> {
    const { apiVersion, kind } = this.#kind;
    const { namespace, name, uid } = metadata;
    const now = new Date().toISOString();
    this.#log.info(`${kind} ${keyOf(metadata)} is ${phase} (${reason}): ${message}`);
    const event = {
      metadata: { namespace, generateName: `${kind.toLowerCase()}-` },
      involvedObject: { apiVersion, kind, namespace, name, uid },
      type: phase === 'Failed' || phase === 'Errored' ? 'Warning' : 'Normal',
      // An ending goes by its phase, so that alerts have four reasons to match.
      reason: hasEnded(phase) ? phase : reason,
      message: shorten(message, MAX_EVENT_BYTES),
      source: { component: 'kubemeter' },
      firstTimestamp: now,
      lastTimestamp: now,
      count: 1,
    };
    await this.#api
      .create(EVENTS, event)
      .catch((error) => this.#log.warn(`cannot record an event for ${keyOf(metadata)}: ${messageOf(error)}`));
  }
}
