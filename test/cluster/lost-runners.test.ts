import { expect } from 'vitest';
import { JUNIT_FILE, MARKDOWN_FILE, REPORT_FILE } from '../../results/report/file-names.ts';
import { element } from '../support/jmx.ts';
import { eventually, loadTest, nodeContainer, oneRequest, operator, plan, request, test } from './support/harness.ts';

const requests = (count: number, ...children: string[]) =>
  element(
    'LoopController',
    'Loop',
    { 'LoopController.loops': count, 'LoopController.continue_forever': true },
    ...children,
  );

test('a runner that is killed, evicted or deleted before the start is replaced', async ({ namespace, target }) => {
  // One pod is held up, so that the other is ready and waits.
  const gate = await nodeContainer('gate', "await fetch('http://target:8080/_gate')");
  const inline = plan(request('Home', '/${__P(kubemeter.runner)}'));
  const spec = { plan: { inline }, properties: { loops: 3 }, replicas: 2, pod: { initContainers: [gate] } };
  await namespace.apply(loadTest('early', spec));
  await namespace.statusWhen('early', ({ runners }) => expect(runners.ready).toBe(1));
  const { name, labels } = await eventually(
    async () => (await namespace.runnerPods('early')).find(({ status }) => status.phase === 'Running').metadata,
  );
  const runner = labels['kubemeter.dev/runner'];
  async function replacementIsReady(count: number) {
    await namespace.statusWhen('early', (status) => {
      expect(status).toMatchObject({ phase: 'Starting', replacements: { [runner]: count }, runners: { ready: 1 } });
      expect(status.reason).not.toBe('ReplacingRunner');
    });
    await eventually(async () => expect((await namespace.get(`pod/${name}`)).status.phase).toBe('Running'));
  }

  await namespace.kill(name, 'runner');
  await replacementIsReady(1);
  await namespace.evict(name);
  await replacementIsReady(2);
  await namespace.kubectl('delete', 'pod', name, '--force', '--grace-period=0');
  await target.openGate();

  const status = await namespace.finalStatus('early');
  expect(status).toMatchObject({ phase: 'Passed', summary: { samples: 6 }, runners: { finished: 2, lost: 0 } });
  expect(status.replacements).toEqual({ [runner]: 3 });
  expect(status.partial).toBeUndefined();
  expect((await target.requests()).map(({ path }) => path).sort()).toEqual(['/0', '/0', '/0', '/1', '/1', '/1']);
  const [last] = (await namespace.get(`pod/${name}`)).status.containerStatuses;
  expect(Date.parse(status.startTime)).toBeGreaterThan(Date.parse(Object.values(last.state)[0].startedAt));
});

test('a runner that crashes on each start ends the run with its last words', async ({ namespace, target }) => {
  const script = "await fetch('http://target:8080/boot'); console.error('No luck'); process.exit(7)";
  const runner = { command: ['node', '--input-type=module', '--eval', script] };
  await namespace.apply(loadTest('crash', { ...oneRequest, runner }));

  const message = expect.stringMatching(/replaced 3 times.*code 7.*No luck/);
  expect(await namespace.finalStatus('crash')).toMatchObject({ phase: 'Errored', reason: 'RunnerLost', message });
  expect((await target.requests()).map(({ path }) => path)).toEqual(Array(4).fill('/boot'));
});

test('a runner killed mid-run loses only its last segment, and is not replaced', async ({ namespace, target }) => {
  const rest = element('TestAction', 'Rest', { 'ActionProcessor.action': 1, 'ActionProcessor.duration': 3_600_000 });
  const steps = [requests(20, request('Early')), request('Gate', '/_gate'), requests(5, request('Late')), rest];
  await namespace.apply(loadTest('killed', { plan: { inline: plan(...steps) } }));
  await namespace.statusWhen('killed', ({ summary }) => expect(summary.samples).toBe(20));
  const [{ metadata: pod }] = await namespace.runnerPods('killed');
  await target.openGate();
  await eventually(async () => expect(await target.requests()).toHaveLength(25));
  await namespace.kill(pod.name, 'runner');

  const status = await namespace.finalStatus('killed');
  const message = expect.stringMatching(/code 137.*The figures are partial/);
  expect(status).toMatchObject({
    phase: 'Errored',
    reason: 'RunnerLost',
    message,
    partial: true,
    runners: { lost: 1 },
  });
  expect(status.labels).toContainEqual(expect.objectContaining({ label: 'Early', samples: 20 }));
  expect(status.summary.samples).toBeLessThanOrEqual(26);

  const download = await operator.connect();
  const file = async (name: string) => (await download(new URL(name, status.resultsUrl).href)).text();
  expect(JSON.parse(await file('summary.json'))).toMatchObject({ partial: true, summary: status.summary });
  expect(await file(JUNIT_FILE)).toContain('<property name="partial" value="true"/>');
  for (const name of [REPORT_FILE, MARKDOWN_FILE]) expect(await file(name)).toContain('Partial results');
  expect((await namespace.runnerPods('killed')).map(({ metadata }) => metadata.uid)).toEqual([pod.uid]);
  expect(await target.requests()).toHaveLength(25);
});
