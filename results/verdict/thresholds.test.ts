import fc from 'fast-check';
import { expect, test } from 'vitest';
import { THRESHOLD_PATTERN } from '../../crds/threshold-pattern.ts';
import { noise, rethrowUnlessExplained } from '../../test/support/saved-text.ts';
import { Summary } from '../figures/summary.ts';
import { summaryOf } from '../testing/samples.ts';
import { evaluateThresholds } from './evaluate-thresholds.ts';
import { parseThreshold } from './thresholds.ts';

// 1 to 1,000 ms, all within one second, 7 of them failed.
const thousand = summaryOf(
  Array.from({ length: 1000 }, (_, n) => ({ elapsed: n + 1, success: n >= 7, label: n < 10 ? 'Pay' : 'Home' })),
);
const evaluate = (spec, summary = thousand) => evaluateThresholds([parseThreshold(spec)], summary)[0];

test.each([
  ['p95 < 950ms', 950, false],
  ['p95<=950', 950, true],
  ['p99.9 < 1s', 999, true],
  ['max < 1 s', 1000, false],
  ['mean < 0.01m', 500.5, true],
  ['errorRate <= 0.7%', 0.007, true],
  ['errorRate < 0.7%', 0.007, false],
  ['errorRate < 0.01', 0.007, true],
  ['throughput >= 1000/s', 1000, true],
  ['throughput > 60000/m', 1000, false],
  [' samples > 999 ', 1000, true],
])('%s', (text, actual, passed) => {
  expect(evaluate({ expect: text })).toEqual({ expect: text, actual, passed });
});

test('a label narrows a threshold to its samples', () => {
  expect(evaluate({ expect: 'max < 11', label: 'Pay' })).toMatchObject({ label: 'Pay', actual: 10, passed: true });
});

test('never holds without samples', () => {
  expect(evaluate({ expect: 'max < 1s', label: 'pay' })).toEqual({
    expect: 'max < 1s',
    label: 'pay',
    similarLabel: 'Pay',
    passed: false,
  });
  expect(evaluate({ expect: 'errorRate < 1%' }, new Summary()).passed).toBe(false);
});

test.each([
  ['fast', 'write a figure, a comparison and a limit'],
  ['p101 < 1', '"p101" is no figure'],
  ['constructor < 1', '"constructor" is no figure'],
  ['p95 == 1', '"==" is no comparison'],
  ['p95 < 1,000', 'the limit must be a number'],
  ['p95 < -1', 'the limit must be a number'],
  ['p95 < 5%', 'p95 has no unit "%". Use ms, s, m'],
  ['samples > 5k', 'samples has no unit "k". Leave it out'],
  ['p95 < baseline +', 'the limit must be a number, or baseline with a margin'],
  ['p95 < baseline * 2', 'the limit must be a number, or baseline with a margin'],
  ['p95 < baseline + 5/s', 'p95 has no unit "/s". Use %, ms, s, m'],
  ['errorRate < baseline + 5', 'errorRate is never above 1'],
  ['errorRate < 5', 'errorRate is never above 1'],
])('refuses %s', (text, cause) => {
  expect(() => parseThreshold({ expect: text })).toThrow(`threshold "${text}": ${cause}`);
});

test('the API server admits just what the parser reads', () => {
  const space = fc.constantFrom('', ' ');
  const parts = fc.tuple(
    fc.constantFrom('p0', 'p95', 'p99.99', 'p100', 'p101', 'mean', 'max', 'errorRate', 'throughput', 'samples', 'avg'),
    space,
    fc.constantFrom('<', '<=', '>', '>=', '='),
    space,
    fc.constantFrom('', '', 'baseline', 'baseline + ', 'baseline-', 'baseline * '),
    fc.constantFrom('0', '0.5', '1', '1.0', '1.5', '100', '100.0', '101', '.5', ''),
    space,
    fc.constantFrom('', '', 'ms', 's', 'm', '%', '/s', '/m', '/h', 'h'),
  );
  const check = (text) => {
    const parse = expect(() => parseThreshold({ expect: text }), text);
    if (new RegExp(THRESHOLD_PATTERN).test(text)) parse.not.toThrow();
    else parse.toThrow();
  };
  const texts = parts.map((each) => each.join(''));
  fc.assert(fc.property(texts, check), { numRuns: 20_000 });
});

test.each([
  ['errorrate', 'errorRate'],
  ['error_rate', 'errorRate'],
  ['avg', 'mean'],
  ['median', 'p50'],
  ['P95', 'p95'],
  ['p(99)', 'p99'],
  ['p999', 'p99.9'],
  ['thruoghput', 'throughput'],
  ['smaples', 'samples'],
  ['corected.p99', 'corrected.p99'],
])('takes %s for %s', (typed, figure) => {
  expect(() => parseThreshold({ expect: `${typed} < 1` })).toThrow(`Did you mean "${figure}"?`);
});

test('a limit in any unit and spacing is the one that was written', () => {
  const units = fc.constantFrom(
    ...[
      ['p99.9', '', 1],
      ['mean', 'ms', 1],
      ['max', 's', 1000],
      ['corrected.p50', 'm', 60_000],
    ],
    ...[
      ['errorRate', '%', 0.01],
      ['throughput', '/m', 1 / 60],
      ['throughput', '/h', 1 / 3600],
      ['samples', '', 1],
    ],
  );
  const comparison = fc.constantFrom('<', '<=', '>', '>=');
  const readsBack = ([figure, unit, scale], operator, hundredths, space) => {
    const parsed = parseThreshold({ expect: ['', figure, operator, hundredths / 100, unit, ''].join(space) });
    expect(parsed.figure).toBe(figure);
    expect(parsed.limit).toBeCloseTo((hundredths / 100) * scale, 6);
    const holds = [-1, 0, 1].map((offset) => parsed.holds(parsed.limit + offset, parsed.limit));
    expect(holds).toEqual([operator[0] === '<', operator[1] === '=', operator[0] === '>']);
  };
  fc.assert(fc.property(units, comparison, fc.nat(10_000), fc.constantFrom('', ' ', '  '), readsBack));
});

test('any text gives a threshold or a message', () => {
  const tail = noise('p95', '<', ' ', '1', '.', '%', 'baseline', '+', 's', '__proto__');
  const ends = (start, bytes) => {
    try {
      expect(parseThreshold({ expect: start + bytes.subarray(0, 12) }).measure(thousand.total)).not.toBeNaN();
    } catch (error) {
      rethrowUnlessExplained(error);
    }
  };
  const start = fc.constantFrom('', 'p95', 'corrected.', 'errorRate <', 'max < 1', 'samples > baseline');
  fc.assert(fc.property(start, tail, ends), { numRuns: 2000 });
});
