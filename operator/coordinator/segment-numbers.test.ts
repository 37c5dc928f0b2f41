import { expect, test } from 'vitest';
import { mebibytesKeptBy } from '../../test/support/heap.ts';
import { SegmentNumbers } from './segment-numbers.ts';

test('it is a set, whatever the order, gaps and repeats', () => {
  const numbers = new SegmentNumbers();
  const expected = new Set();
  for (const number of [3, 1, 3, 7, 2, 1, 5, 4, 2, 7]) {
    numbers.add(number);
    expected.add(number);
    expect([...numbers].sort()).toEqual([...expected].sort());
    expect(numbers.size).toBe(expected.size);
    expect([1, 2, 3, 4, 5, 6, 7, 8].filter((each) => numbers.has(each))).toEqual([...expected].sort());
  }
});

test('the segments of a long run take no room', async () => {
  const numbers = new SegmentNumbers();
  const kept = await mebibytesKeptBy(() => {
    for (let number = 1; number <= 500_000; number++) numbers.add(number);
  });
  expect(kept).toBeLessThan(1);
  expect(numbers.size).toBe(500_000);
});
