import { expect, test } from 'vitest';
import { VolumeStore } from '../../results/stores/volume-store.ts';
import { scratchFolder } from '../../test/support/scratch.ts';
import { fencedStore } from './fence.ts';

test('without the Lease nothing is changed, and a write that outlasts it is not confirmed', async () => {
  let mayAct = true;
  const store = fencedStore(new VolumeStore(scratchFolder()), () => mayAct);
  await store.write('run', 'kept', 'old');
  const underWay = store.write('run', 'late', 'x');
  mayAct = false;
  const changes = [underWay, store.write('run', 'kept', 'new'), store.delete('run', 'kept'), store.remove('run')];
  await Promise.all(changes.map((change) => expect(change).rejects.toMatchObject({ status: 503, code: 'not-leader' })));
  expect(String(await store.read('run', 'kept'))).toBe('old');
});
