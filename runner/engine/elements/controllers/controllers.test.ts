import { describe, expect, it } from 'vitest';
import { element, javaTest } from '../../../../test/support/jmx.ts';
import { runGroup } from '../../../../test/support/run-plan.ts';

const loop = (loops, ...children) => element('LoopController', 'L', { 'LoopController.loops': loops }, ...children);
const once = (name) => element('OnceOnlyController', 'Once', {}, javaTest(name));
const transaction = (parent, includeTimers, ...children) =>
  element(
    'TransactionController',
    'T',
    { 'TransactionController.parent': parent, 'TransactionController.includeTimers': includeTimers },
    ...children,
  );
const failing = javaTest('bad', { Status: 'FAILED', ResponseCode: 500 });

it('loops with an index, and skips what is disabled', async () => {
  const disabled = element('GenericController', 'Off', { enabled: false }, javaTest('no'), element('Unknown', 'x'));
  const { labels } = await runGroup(
    { loops: 2 },
    loop(2, javaTest('${__jm__Users__idx}${__jm__L__idx}')),
    loop(0, javaTest('no')),
    disabled,
  );
  expect(labels).toEqual(['00', '01', '10', '11']);
});

it('runs Once Only once for each entry of a loop, and otherwise once for each user', async () => {
  const { labels } = await runGroup(
    { loops: 2 },
    once('a'),
    loop(2, once('b')),
    element('GenericController', 'G', {}, once('c')),
  );
  expect(labels).toEqual(['a', 'b', 'c', 'b']);
});

describe('Transaction Controller', () => {
  it('adds a sample that sums up its children', async () => {
    const { samples } = await runGroup({}, transaction(false, false, javaTest('a', { ResultData: 'four' }), failing));
    expect(samples).toMatchObject([
      { label: 'a' },
      { label: 'bad' },
      {
        label: 'T',
        success: false,
        responseCode: '',
        bytes: 4,
        responseMessage: 'Number of samples in transaction : 2, number of failing samples : 1',
      },
    ]);
  });

  it('as a parent holds its children, and keeps the first failing code', async () => {
    const { samples } = await runGroup({}, transaction(true, false, failing, javaTest('b')));
    expect(samples).toMatchObject([
      { label: 'T', responseCode: '500', subSamples: [{ label: 'bad' }, { label: 'b' }] },
    ]);
  });

  it('counts timers only when told to', async () => {
    const children = [
      element('ConstantTimer', 'Wait', { 'ConstantTimer.delay': 30 }),
      javaTest('a', { Sleep_Time: 5 }),
    ];
    const { samples } = await runGroup(
      {},
      transaction(false, false, ...children),
      transaction(false, true, ...children),
    );
    const [first, without, second, including] = samples;
    expect(without.elapsed).toBe(first.elapsed);
    expect(without.idleTime).toBeGreaterThanOrEqual(30);
    expect(including.elapsed).toBeGreaterThanOrEqual(second.elapsed + 30);
  });

  it.each([
    [false, 'startnextloop', ['bad', 'T', 'bad', 'T']],
    [true, 'startnextloop', ['T', 'T']],
    [false, 'stopthread', ['bad']],
    [true, 'stopthread', ['T']],
  ])('with parent %s, on %s records %j', async (parent, onError, expected) => {
    const { labels } = await runGroup(
      { loops: 2, onError },
      transaction(parent, false, failing, javaTest('no')),
      javaTest('no'),
    );
    expect(labels).toEqual(expected);
  });
});
