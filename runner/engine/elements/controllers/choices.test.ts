import { expect, it } from 'vitest';
import {
  flowControl,
  ifWith,
  locked,
  loop,
  parentTransaction,
  random,
  randomOrder,
  samplers,
  when,
  whileLoop,
} from '../../../../test/support/controller-jmx.ts';
import { plan, threadGroup } from '../../../../test/support/jmx.ts';
import { preparePlan, runGroup, runPlan } from '../../../../test/support/run-plan.ts';

it('picks random children evenly', async () => {
  const { labels } = await runGroup({ loops: 3000 }, random(1, samplers('a', 'b', 'c')));
  expect(labels).toHaveLength(3000);
  // Seven standard deviations.
  for (const name of 'abc') expect(Math.abs(labels.filter((label) => label === name).length - 1000)).toBeLessThan(180);
});

it('runs each child once in every random order', async () => {
  const { labels } = await runGroup({ loops: 300 }, randomOrder(samplers('a', 'b', 'c')));
  expect(new Set(labels.join('').match(/.../g))).toEqual(new Set(['abc', 'acb', 'bac', 'bca', 'cab', 'cba']));
});

it('lets one user at a time into a critical section, also when its holder is stopped', async () => {
  const inside = [
    samplers('in'),
    flowControl('pause', { duration: 2 }),
    samplers('out'),
    flowControl('stop'),
    samplers('no'),
  ];
  const { labels } = await runGroup({ users: 3 }, locked('a', ...inside));
  expect(labels).toEqual(['in', 'out', 'in', 'out', 'in', 'out']);
});

it('can stop a loop that never reaches a sampler', async () => {
  const running = preparePlan(plan(threadGroup({}, whileLoop('W', 'true', when('false', samplers('no')))))).start({});
  setTimeout(running.stop, 20);
  expect(await running.finished).toEqual({ ending: 'stopped' });
});

it('records a parent sample whole when a loop inside it is broken', async () => {
  const { samples } = await runGroup(
    {},
    parentTransaction('T', loop('L', 2, samplers('a'), flowControl('break')), samplers('b')),
  );
  expect(samples).toMatchObject([{ label: 'T', subSamples: [{ label: 'a' }, { label: 'b' }] }]);
});

it('refuses a condition that uses Java, warns of one that uses bindings, and fails the run on one that never ends', async () => {
  const guarded = (condition) => plan(threadGroup({}, ifWith({ condition }, samplers('a'))));
  expect(preparePlan(guarded('vars.get("a") == "${b}"')).problems).toMatchObject([{ code: 'script-binding' }]);
  expect(preparePlan(guarded('java.lang.Math.abs(1) == 1')).problems).toMatchObject([{ code: 'unsupported-script' }]);
  await expect(runPlan(guarded('for (;;);'))).rejects.toThrow(/"If" .*plan.jmx:\d+\) ran past its time limit/);
});
