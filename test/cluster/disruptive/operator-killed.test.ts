import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { element } from '../../support/jmx.ts';
import { configMap, eventually, loadTest, nodeContainer, operator, plan, request, test } from '../support/harness.ts';

const AWAY_MS = 60_000;
const names = ['ended', 'ending', 'new', 'pending', 'running', 'starting', 'stopping'];

const counted = request('Counted', '/${__P(kubemeter.run)}?word=${__P(word)}');
const gate = request('Gate', '/_gate?name=${__P(kubemeter.run)}');
const pause = element('ConstantTimer', 'Pause', { 'ConstantTimer.delay': 100 });
const inline = (...elements) => ({ plan: { inline: plan(...elements) } });
const running = (word) =>
  loadTest('running', {
    ...inline(counted, pause),
    replicas: 2,
    properties: { loops: 6000 },
    liveProperties: { word },
  });

test('runs in every phase outlast an operator that is killed and stays away', async ({ namespace, target }) => {
  const sentBy = async (name) => (await target.requests()).filter(({ path }) => path === `/${name}-1`);
  const held = await nodeContainer('gate', "await fetch('http://target:8080/_gate')");
  await namespace.apply(
    loadTest('pending', { plan: { configMap: { name: 'late' } } }),
    loadTest('starting', { ...inline(counted), replicas: 2, pod: { initContainers: [held] } }),
    running('before'),
    loadTest('ending', { ...inline(counted, gate), properties: { loops: 20 } }),
    loadTest('stopping', { ...inline(counted, gate, pause), properties: { loops: 6000 } }),
    loadTest('ended', inline(counted)),
  );
  await namespace.statusWhen('pending', ({ reason }) => expect(reason).toBe('PlanNotFound'));
  await namespace.statusWhen('starting', ({ runners }) => expect(runners.ready).toBe(1));
  for (const name of ['running', 'ending', 'stopping']) {
    await namespace.statusWhen(name, ({ summary }) => expect(summary.samples).toBeGreaterThan(0));
  }
  const ended = await namespace.finalStatus('ended');
  await namespace.kubectl('annotate', 'ltr/stopping-1', 'kubemeter.dev/stop=true');
  await namespace.statusWhen('stopping', ({ reason }) => expect(reason).toBe('Stopping'));

  await operator.away(async () => {
    const minute = sleep(AWAY_MS);
    await target.openGate();
    await namespace.apply(
      configMap('late', { 'plan.jmx': plan(counted) }),
      running('after'),
      loadTest('new', inline(counted)),
    );
    await eventually(async () => expect(await sentBy('ending')).toHaveLength(20));
    await minute;
    const sent = (await sentBy('running')).length;
    await eventually(async () => expect((await sentBy('running')).length).toBeGreaterThan(sent));
    for (const name of ['pending', 'starting', 'new']) expect(await sentBy(name)).toEqual([]);
  });
  // Once more, as it takes the backlog, starts some runs and finishes others.
  await operator.kill();

  await eventually(async () => expect((await sentBy('running')).at(-1).query.word).toBe('after'));
  await namespace.kubectl('annotate', 'ltr/running-1', 'kubemeter.dev/stop=true');
  const statuses = {};
  for (const name of names) statuses[name] = await namespace.finalStatus(name);
  const stopped = { phase: 'Stopped', reason: 'StopRequested' };
  const passed = (samples) => ({ phase: 'Passed', summary: { samples } });
  expect(statuses).toMatchObject({
    pending: passed(1),
    starting: passed(2),
    running: stopped,
    ending: passed(40),
    stopping: stopped,
    ended,
    new: passed(1),
  });
  expect(await namespace.names('loadtestruns')).toEqual(names.map((name) => `${name}-1`));

  const download = await operator.connect();
  for (const name of names) {
    const { labels, resultsUrl } = statuses[name];
    const { length } = await sentBy(name);
    expect(labels.find(({ label }) => label === 'Counted').samples, name).toBe(length);
    expect((await (await download(resultsUrl)).text()).match(/,Counted,/g), name).toHaveLength(length);
  }
});
