import { expect, onTestFinished, vi } from 'vitest';
import { KubeApi } from '../../operator/kube/api.ts';
import { Cache } from '../../operator/kube/cache.ts';
import { Connection } from '../../operator/kube/connection.ts';
import { listAndWatch } from '../../operator/kube/list-watch.ts';
import { CONFIG_MAPS } from '../../operator/kube/objects.ts';
import { configMap, eventually, test } from './support/harness.ts';

test('a watch whose version the API server no longer has is made up for, and is no error', async ({ namespace }) => {
  await namespace.apply(configMap('missed', {}));
  const api = new KubeApi(Connection.fromEnvironment());
  // As if the first list had been made long ago.
  const list = vi.spyOn(api, 'list').mockResolvedValueOnce({ items: [], resourceVersion: '1' });
  const cache = new Cache();
  const handler = { ...cache.feed(namespace.name), onError: vi.fn() };
  const stop = new AbortController();
  const selection = { namespace: namespace.name };
  const done = listAndWatch({ api, kind: CONFIG_MAPS, selection, handler, signal: stop.signal });
  onTestFinished(async () => {
    stop.abort();
    await done;
    api.connection.close();
  });

  const sees = (name) => eventually(async () => expect(cache.get({ ...selection, name })).toBeDefined());
  await sees('missed');
  await namespace.apply(configMap('next', {}));
  await sees('next');
  expect(list).toHaveBeenCalledTimes(2);
  expect(handler.onError).not.toHaveBeenCalled();
});
