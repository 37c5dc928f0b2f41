import { expect, onTestFinished, test, vi } from 'vitest';
import { silentLog } from '../../common/log.ts';
import { StoreWatch } from './store-watch.ts';

test('a call that succeeds late counts as trouble, but not as a failure', async () => {
  const answeredAt = Date.now() + 30_000;
  onTestFinished(() => void vi.useRealTimers());
  const watch = new StoreWatch({ write: async () => void vi.setSystemTime(answeredAt) }, 'run', silentLog);
  await watch.store.write('run', 'file', 'x');
  expect([watch.troubledAt, watch.failedAt]).toEqual([answeredAt, 0]);
});
