import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WorkQueue } from './work-queue.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function queueOf(work, options = {}) {
  const calls = [];
  const errors = [];
  const record = (key) => work(key, calls.push({ key, at: performance.now() }));
  const queue = new WorkQueue({ concurrency: 2, work: record, onError: (_, error) => errors.push(error), ...options });
  queue.start();
  return { queue, calls, errors };
}

const slowly = () => new Promise((resolve) => setTimeout(resolve, 100));

test('a key that is added during its work is worked on once more, afterwards', async () => {
  const { queue, calls } = queueOf(slowly);
  for (let times = 0; times < 5; times++) {
    queue.add('a');
    await vi.advanceTimersByTimeAsync(10);
  }
  await vi.runAllTimersAsync();
  expect(calls.map(({ at }) => at)).toEqual([0, 100]);
});

test('no more keys are in work than allowed', async () => {
  const { queue, calls } = queueOf(slowly);
  for (const key of 'abc') queue.add(key);
  await vi.runAllTimersAsync();
  expect(calls.map(({ at }) => at)).toEqual([0, 0, 100]);
});

test('the earliest delay counts', async () => {
  const { queue, calls } = queueOf(async () => {});
  for (const delay of [500, 50, 900]) queue.add('a', delay);
  await vi.runAllTimersAsync();
  expect(calls).toEqual([{ key: 'a', at: 50 }]);
});

test('a failure is retried with back-off, up to a longest pause', async () => {
  const { queue, calls, errors } = queueOf(
    async (_, call) => {
      if (call <= 3) throw new Error('busy');
    },
    { longestRetryMs: 300 },
  );
  queue.add('a');
  await vi.runAllTimersAsync();
  expect(calls.map(({ at }) => at)).toEqual([0, 100, 300, 600]);
  expect(errors).toHaveLength(3);
});
