import { expect, test } from 'vitest';
import { sample } from '../testing/samples.ts';
import { labelOverflowWarnings, MAX_METRIC_LABELS } from './label-overflow.ts';
import { Summary } from './summary.ts';

test('warns from the first label that metrics do not keep', () => {
  const summary = new Summary();
  for (let id = 0; id < MAX_METRIC_LABELS; id++) summary.add(sample({ label: `/item/${id}` }));
  expect(labelOverflowWarnings(summary)).toEqual([]);
  summary.add(sample({ label: 'one more' }));
  expect(labelOverflowWarnings(summary)).toEqual([expect.stringContaining('more than 200 labels')]);
});
