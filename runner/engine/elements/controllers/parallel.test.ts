import { expect, it } from 'vitest';
import {
  assign,
  failing,
  flowControl,
  once,
  parallel,
  samplers,
  simple,
  whileLoop,
} from '../../../../test/support/controller-jmx.ts';
import { element, plan, threadGroup } from '../../../../test/support/jmx.ts';
import { servePort } from '../../../../test/support/listen.ts';
import { preparePlan, runGroup } from '../../../../test/support/run-plan.ts';

it('runs children at once, on shared variables', async () => {
  const waiter = simple('S', whileLoop('W', '${waiting}', flowControl('pause', { duration: 1 })), samplers('woken'));
  const { labels } = await runGroup({}, parallel('P', {}, waiter, assign('waiting', 'false')), samplers('after'));
  expect(labels).toEqual(['waiting becomes false', 'woken', 'after']);
});

it('names its thread, starts its children afresh, and without a parent sample ignores the action on errors', async () => {
  const together = parallel('P', {}, once(failing('bad')));
  const { samples } = await runGroup({ loops: 2, onError: 'stopthread' }, together);
  expect(samples.map(({ threadName }) => threadName)).toEqual(['parallel P', 'parallel P']);
});

it('keeps to its limit', async () => {
  const slow = simple('S', flowControl('pause', { duration: 20 }), samplers('slow'));
  const { labels } = await runGroup(
    {},
    parallel('P', { LIMIT_MAX_THREAD_NUMBER: true, MAX_THREAD_NUMBER: 1 }, slow, samplers('next')),
  );
  expect(labels).toEqual(['slow', 'next']);
});

it('makes a parent sample that fails with a child, and follows the action on errors', async () => {
  const together = parallel('P', { PARENT_SAMPLE: true }, samplers('a'), failing('bad'));
  const { samples } = await runGroup({ loops: 2, onError: 'startnextloop' }, together, samplers('no'));
  const parent = { label: 'P', success: false, subSamples: [{ label: 'a' }, { label: 'bad' }] };
  expect(samples).toMatchObject([parent, parent]);
});

it('ends its children when the run is stopped', async () => {
  const waiter = simple('S', flowControl('pause', { duration: 600_000 }), samplers('no'));
  const labels = [];
  const running = preparePlan(plan(threadGroup({}, parallel('P', {}, waiter, samplers('a'))))).start({
    onSample({ label }) {
      labels.push(label);
      running.stop();
    },
  });
  await running.finished;
  expect(labels).toEqual(['a']);
});

it('has requests to one server in flight together', async () => {
  const held = [];
  const port = await servePort((_request, response) => {
    if (held.push(response) === 2) for (const each of held) each.end();
  });
  const get = element('HTTPSamplerProxy', 'get', {
    'HTTPSampler.domain': '127.0.0.1',
    'HTTPSampler.port': port,
    'HTTPSampler.method': 'GET',
  });
  const { samples } = await runGroup({}, parallel('P', {}, get, get));
  expect(samples.map(({ responseCode }) => responseCode)).toEqual(['200', '200']);
});
