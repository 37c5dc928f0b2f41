import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { KubeObject } from '../../crds/object.ts';
import { acceptMetadata, type KubeApi, type Selection } from './api.ts';
import { ApiError, hasStatus, isOutage } from './connection.ts';
import { type Kind, pathOf } from './objects.ts';

/** The server is asked to end each watch after this long; one that outlives it by much has gone silent. */
const WATCH_SECONDS = 30;
const SILENT_AFTER_MS = (WATCH_SECONDS + 10) * 1000;
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 10_000;

export interface WatchHandler<Item> {
  /** Everything that exists now; what is not among the items is gone. */
  onList(items: Item[]): void;
  onChange(item: Item): void;
  onDelete(item: Item): void;
  /** Recovery follows by itself. */
  onError(error: unknown): void;
  /** Follows `onError` if even a list has found no server. The next `onList` ends the outage. */
  onOutage?(): void;
}

type WatchEvent<Item> =
  | { type: 'ADDED' | 'MODIFIED' | 'DELETED' | 'BOOKMARK'; object: Item }
  | { type: 'ERROR'; object: { code: number; message: string } };

interface Watch<Item> {
  api: KubeApi;
  kind: Kind<Item>;
  selection: Selection;
  handler: WatchHandler<Item>;
  signal: AbortSignal;
}

/** Follows a kind until the signal aborts. After any fault it backs off and lists again, so no change is missed. */
export async function listAndWatch<Item extends KubeObject>(watch: Watch<Item>): Promise<void> {
  const { api, kind, selection, handler, signal } = watch;
  let retryMs = FIRST_RETRY_MS;
  while (!signal.aborted) {
    let hasListed = false;
    try {
      const list = await api.list(kind, selection);
      hasListed = true;
      handler.onList(list.items);
      let version = list.resourceVersion;
      while (!signal.aborted) {
        version = await follow(watch, version);
        retryMs = FIRST_RETRY_MS;
        await sleep(FIRST_RETRY_MS, undefined, { signal });
      }
    } catch (error) {
      if (signal.aborted) return;
      // 410 only says that the version is too old to resume from.
      if (!hasStatus(error, 410)) handler.onError(error);
      if (!hasListed && isOutage(error)) handler.onOutage?.();
      await sleep(retryMs * (1 + Math.random() / 2), undefined, { signal }).catch(() => {});
      retryMs = Math.min(retryMs * 2, LAST_RETRY_MS);
    }
  }
}

/** One watch request. Resolves to the version to resume from. */
async function follow<Item extends KubeObject>(watch: Watch<Item>, from: string): Promise<string> {
  const { api, kind, selection, handler, signal } = watch;
  const { namespace, labelSelector, fieldSelector, metadataOnly } = selection;
  const ending = new AbortController();
  const end = (): void => ending.abort();
  const silence = setTimeout(end, SILENT_AFTER_MS);
  signal.addEventListener('abort', end);
  try {
    const resume = { resourceVersion: from, allowWatchBookmarks: 'true', timeoutSeconds: String(WATCH_SECONDS) };
    const response = await api.connection.open(
      {
        path: pathOf(kind, { namespace }),
        query: { watch: 'true', labelSelector, fieldSelector, ...resume },
        headers: metadataOnly ? acceptMetadata('PartialObjectMetadata') : {},
      },
      ending.signal,
    );
    let version = from;
    // Leaving the loop early aborts the response, whose error then has no reader.
    const lines = createInterface({ input: response }).on('error', () => {});
    for await (const line of lines) {
      const event = JSON.parse(line) as WatchEvent<Item>;
      if (event.type === 'ERROR') throw new ApiError(event.object.code, event.object.message);
      version = event.object.metadata.resourceVersion;
      if (event.type === 'DELETED') handler.onDelete(event.object);
      else if (event.type !== 'BOOKMARK') handler.onChange(event.object);
    }
    return version;
  } catch (error) {
    const wasSilent = ending.signal.aborted && !signal.aborted;
    end();
    throw wasSilent ? api.connection.noteSilence(SILENT_AFTER_MS) : error;
  } finally {
    clearTimeout(silence);
    signal.removeEventListener('abort', end);
  }
}
