import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Summary } from '../figures/summary.ts';
import { decodeSegment, segmentOf } from '../testing/samples.ts';
import { Details } from './details.ts';
import { reportSections } from './report-sections.ts';

const START = 1_700_000_000_000;
const at = (second, fields = {}) => ({ timeStamp: START + second * 1000, ...fields });
const segments = (...parts) =>
  Promise.all(parts.map(async ([runner, samples]) => ({ runner, ...decodeSegment(await segmentOf(samples)) })));

function sectionsOf(decoded) {
  const summary = new Summary();
  const details = new Details();
  for (const segment of decoded) {
    summary.merge(segment.summary);
    details.merge(segment.runner, segment.summary.total, segment.details);
  }
  return reportSections(summary, details);
}

test('users are summed over runners, and a runner that waits keeps its users', async () => {
  const { timeline } = sectionsOf(
    await segments(
      [0, [at(0, { allThreads: 3 })]],
      [0, [at(0, { allThreads: 4, success: false }), at(3, { allThreads: 2, elapsed: 900 })]],
      [1, [at(0, { allThreads: 10 }), at(1, { allThreads: 10 })]],
    ),
  );
  expect(timeline).toMatchObject({ start: START, stepMs: 1000 });
  expect(timeline.points.map(({ samples, errors, users, p99 }) => [samples, errors, users, p99])).toEqual([
    [3, 1, 14, 5],
    [1, 0, 14, 5],
    [0, 0, 4, undefined],
    [1, 0, 2, 900],
  ]);
});

test('APDEX counts a fast failure as frustrated, and errors that differ in an id are one kind', async () => {
  const failed = (id) => at(id, { success: false, failureMessage: `No order ${id}`, label: 'Pay' });
  const { apdex, errors } = sectionsOf(
    await segments([0, [{ elapsed: 500 }, { elapsed: 1500 }, { elapsed: 1501 }, failed(8), failed(7)]]),
  );
  expect(apdex).toMatchObject({ total: 0.3, labels: new Map(Object.entries({ Home: 0.5, Pay: 0 })) });
  expect(errors).toEqual([{ kind: 'No order 7', count: 2, example: { label: 'Pay', message: '200 OK' } }]);
});

test('a long run with many kinds of error stays bounded and whole, in any order', async () => {
  const run = (step) =>
    Array.from({ length: 900 }, (_, n) =>
      at(n * step, { elapsed: n * 7, allThreads: n % 9, success: n % 2 === 0, responseCode: `E${n * step}` }),
    );
  const parts = await segments([0, run(1)], [1, run(50)], [0, run(3)], [2, [at(-5)]]);
  const expected = sectionsOf(parts);
  expect(expected.timeline.points.length).toBeLessThanOrEqual(600);
  expect(expected.timeline.points.reduce((sum, { samples }) => sum + samples, 0)).toBe(2701);
  expect(expected.errors.reduce((sum, { count }) => sum + count, 0)).toBe(1350);
  const orders = fc.shuffledSubarray(parts, { minLength: parts.length });
  fc.assert(
    fc.property(orders, (order) => void expect(sectionsOf(order)).toEqual(expected)),
    { numRuns: 10 },
  );
});

test('a segment without details leaves the sections out', async () => {
  const [old, recent] = await segments([0, [at(0)]], [0, [at(1)]]);
  expect(sectionsOf([{ ...old, details: undefined }, recent])).toEqual({});
});
