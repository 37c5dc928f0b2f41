import { expect, onTestFinished, vi } from 'vitest';
import { KubeApi } from '../../operator/kube/api.ts';
import { Cache } from '../../operator/kube/cache.ts';
import { Connection } from '../../operator/kube/connection.ts';
import { listAndWatch } from '../../operator/kube/list-watch.ts';
import { LOAD_TESTS } from '../../operator/naming.ts';
import { eventually, loadTest, oneRequest, test } from './support/harness.ts';

const idle = (name) => loadTest(name, { ...oneRequest, suspend: true });

test('a watch whose version the API server no longer has is made up for, and is no error', async ({ namespace }) => {
  await namespace.apply(idle('missed'));
  const api = new KubeApi(Connection.fromEnvironment());
  // As if the first list had been made long ago. A young cluster may still have version 1 of a built-in kind, but a
  // custom kind's history begins after its definition.
  const list = vi.spyOn(api, 'list').mockResolvedValueOnce({ items: [], resourceVersion: '1' });
  const cache = new Cache();
  const handler = { ...cache.feed(namespace.name), onError: vi.fn() };
  const stop = new AbortController();
  const selection = { namespace: namespace.name };
  const done = listAndWatch({ api, kind: LOAD_TESTS, selection, handler, signal: stop.signal });
  onTestFinished(async () => {
    stop.abort();
    await done;
    api.connection.close();
  });

  const sees = (name) => eventually(async () => expect(cache.get({ ...selection, name })).toBeDefined());
  await sees('missed');
  await namespace.apply(idle('next'));
  await sees('next');
  expect(list).toHaveBeenCalledTimes(2);
  expect(handler.onError).not.toHaveBeenCalled();
});
