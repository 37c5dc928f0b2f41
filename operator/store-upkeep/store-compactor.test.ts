import { expect, onTestFinished, test, vi } from 'vitest';
import { silentLog } from '../../common/log.ts';
import { VolumeStore } from '../../results/stores/volume-store.ts';
import { storeEndedRun } from '../../results/testing/store-contract.ts';
import { scratchFolder } from '../../test/support/scratch.ts';
import { ClusterView } from '../reconcile/cluster-view.ts';
import { resource } from '../testing/objects.ts';
import { compactEndedRuns } from './store-compactor.ts';

test('compacts runs that ended before or after its start, also after a failure, and no others', async () => {
  const store = new VolumeStore(scratchFolder());
  const view = new ClusterView();
  const feed = view.runs.feed(undefined);
  for (const [name, phase] of Object.entries({ unrecorded: 'Running', before: 'Passed', after: 'Running' })) {
    await storeEndedRun(store, `uid-${name}`);
    feed.onChange(resource(name, { status: { phase } }));
  }
  vi.spyOn(store, 'write').mockRejectedValueOnce(new Error('the store is away'));
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  compactEndedRuns(store, view, silentLog, stop.signal);
  feed.onChange(resource('after', { resourceVersion: '2', status: { phase: 'Failed' } }));

  const segmentsOf = (name) => store.list(`uid-${name}`, 'segments');
  for (const name of ['before', 'after']) await expect.poll(() => segmentsOf(name), { timeout: 30_000 }).toEqual([]);
  expect(await segmentsOf('unrecorded')).toHaveLength(4);
});
