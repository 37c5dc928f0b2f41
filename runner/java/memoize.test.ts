import { expect, test } from 'vitest';
import { mebibytesKeptBy } from '../../test/support/heap.ts';
import { memoize } from './memoize.ts';

function watched() {
  const computed = [];
  const lookUp = memoize((text) => ({ text, turn: computed.push(text.slice(0, 5)) }));
  return { lookUp, timesComputed: (start) => computed.filter((each) => each === start).length };
}

test('a text in use stays while ever new ones push each other out', () => {
  const { lookUp, timesComputed } = watched();
  for (let id = 0; id < 5000; id++) expect([lookUp('hot').text, lookUp(`${id}`).text]).toEqual(['hot', `${id}`]);
  for (const text of ['3900', '4100']) lookUp(text);
  expect(['hot', '3900', '4100'].map(timesComputed)).toEqual([1, 2, 1]);
});

test('a few huge texts all stay', () => {
  const { lookUp, timesComputed } = watched();
  for (const letter of 'ababab') lookUp(letter.repeat(3_000_000));
  expect(['aaaaa', 'bbbbb'].map(timesComputed)).toEqual([1, 1]);
});

test.each([
  ['long texts', (body) => body],
  ['short texts that were cut from long ones', (body) => body.slice(0, 40)],
])('500 %s do not take their 50 MB', async (_, part) => {
  const { lookUp } = watched();
  const kept = await mebibytesKeptBy(() => {
    for (let id = 0; id < 500; id++) lookUp(part(Buffer.alloc(100_000, `${id} `).toString()));
  });
  expect(kept).toBeLessThan(10);
  expect(lookUp('alive').text).toBe('alive');
});
