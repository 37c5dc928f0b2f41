import { expect, test } from 'vitest';
import { isMissed } from '../figure.ts';
import { judgeFlatness } from './flatness.ts';

function missed(change) {
  const readings = Array.from({ length: 18 }, (_, turn) => ({
    resident: 120,
    kept: 30,
    openFiles: 35,
    ...change(turn),
  }));
  return judgeFlatness('runner', readings)
    .filter(isMissed)
    .map(({ what }) => what);
}

test('a warm-up and a stray reading are flat', () => {
  expect(missed((turn) => ({ kept: Math.min(30, 5 * turn), resident: turn === 17 ? 400 : 120 }))).toEqual([]);
});

test.each([
  ['kept heap', (turn) => ({ kept: 30 + 0.2 * turn })],
  ['resident memory', (turn) => ({ resident: 120 + 2 * turn })],
  ['open files', (turn) => ({ openFiles: 35 + turn })],
])('a steady rise in %s is not', (what, change) => {
  expect(missed(change)).toEqual([`runner: ${what}, growth`]);
});
