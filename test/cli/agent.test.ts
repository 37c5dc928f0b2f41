// The agent against the real coordinator. It is here because a runner's own tests may not import the operator.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { silentLog } from '../../common/log.ts';
import { Coordinator } from '../../operator/coordinator/coordinator.ts';
import { VolumeStore } from '../../results/stores/volume-store.ts';
import { Agent } from '../../runner/agent/agent.ts';
import { prepareNativePlan } from '../../runner/native-engine.ts';
import { eventually, startTarget, workspace } from './support/harness.ts';

async function startRunner(settings = {}) {
  const target = await startTarget();
  const { folder } = workspace({ 'plan/a.jmx': target.longPlan(), token: 'token' });
  async function startOperator(port, orders = {}) {
    const store = new VolumeStore(join(folder, 'store'));
    const coordinator = new Coordinator({ store, authenticate: async () => true, log: silentLog });
    onTestFinished(() => coordinator.close());
    const run = await coordinator.open({ id: 'run', replicas: 1, thresholds: [], ...orders });
    return { coordinator, run, port: await coordinator.listen(port, '127.0.0.1') };
  }
  const operator = await startOperator(0);
  const spoolFolder = join(folder, 'spool');
  const launch = {
    operatorUrl: `http://127.0.0.1:${operator.port}`,
    run: 'run',
    runName: 'demo',
    runner: 0,
    replicas: 1,
    tokenFile: join(folder, 'token'),
    planFolder: join(folder, 'plan'),
    propertySources: [],
    spoolFolder,
    ...settings,
  };
  const warnings = [];
  const log = { ...silentLog, warn: (text) => warnings.push(text) };
  const agent = new Agent({ launch, prepare: prepareNativePlan, log });
  const exit = agent.run();
  onTestFinished(() => agent.abandon('the test is over'));
  await eventually(() => expect(operator.run.state.runners[0].phase).toBe('ready'));
  return { target, exit, spoolFolder, startOperator, warnings, ...operator };
}

const firstRequest = (target) => eventually(() => expect(target.paths).not.toEqual([]));

test('sends nothing before the start instant', async () => {
  const { run, target } = await startRunner();
  run.start(Date.now() + 500);
  await firstRequest(target);
  expect(Date.now()).toBeGreaterThanOrEqual(run.state.startAt);
});

test('sends nothing when it is stopped while it waits for the instant', async () => {
  const { run, target, exit } = await startRunner();
  run.start(Date.now() + 3_600_000);
  setTimeout(() => run.stop('graceful'), 100);
  expect(await exit).toBe(0);
  expect(target.paths).toEqual([]);
});

test('spools while the operator is away, and loses and repeats nothing', async () => {
  const { coordinator, run, port, target, exit, spoolFolder, startOperator } = await startRunner();
  run.start(Date.now());
  await eventually(() => expect(run.state.summary.total.samples).toBeGreaterThan(0));
  await coordinator.close();
  await eventually(() => expect(readdirSync(spoolFolder).length).toBeGreaterThan(1));

  const restarted = await startOperator(port, { startAt: run.state.startAt, stop: 'graceful' });
  expect(await exit).toBe(0);
  const summary = { samples: target.paths.length };
  expect(await restarted.run.finish()).toMatchObject({ verdict: { phase: 'Stopped' }, summary });
  expect(readdirSync(spoolFolder)).toEqual([]);
});

test('gives up its load when the operator stays away', async () => {
  const { coordinator, run, target, exit } = await startRunner({ patienceMs: 200 });
  run.start(Date.now());
  await firstRequest(target);
  await coordinator.close();
  expect(await exit).toBe(3);
  expect(target.paths.length).toBeLessThan(6000);
});

test('gives up its load when the run is over', async () => {
  const { run, target, exit } = await startRunner();
  run.start(Date.now());
  await firstRequest(target);
  await run.finish();
  expect(await exit).toBe(0);
  expect(target.paths.length).toBeLessThan(6000);
});

test('delivers from memory, and fails the run, when the spool cannot be written', async () => {
  const { run, exit, spoolFolder } = await startRunner();
  rmSync(spoolFolder, { recursive: true });
  run.start(Date.now());
  expect(await exit).toBe(3);
  const { verdict, summary } = await run.finish();
  expect(verdict).toMatchObject({ phase: 'Errored', message: expect.stringContaining('cannot be spooled') });
  expect(summary.samples).toBeGreaterThan(0);
});

test('stops its load when the spool is full, and delivers all of it when the operator is back', async () => {
  const { coordinator, run, port, target, exit, spoolFolder, startOperator, warnings } = await startRunner({
    spoolBytes: 8192,
  });
  run.start(Date.now());
  await firstRequest(target);
  await coordinator.close();
  await eventually(() => expect(warnings.join()).toContain('Stopping the load: Its spool is full'));
  // Two that fill it, the one that finds it full, and the last.
  expect(readdirSync(spoolFolder).length).toBeLessThanOrEqual(4);

  const restarted = await startOperator(port, { startAt: run.state.startAt });
  expect(await exit).toBe(3);
  const { verdict, summary, partial } = await restarted.run.finish();
  expect(verdict).toMatchObject({ reason: 'RunnerFailed', message: expect.stringContaining('full, with 8 KiB') });
  expect(partial).toBe(true);
  // Each of its users may have had a request in flight.
  expect(target.paths.length - summary.samples).toBeLessThanOrEqual(2);
});

test('a runner that was replaced while it waited for orders never hears of the start', async () => {
  const { run, target, exit } = await startRunner();
  await sleep(200);
  await run.replace(0, 1);
  expect(run.state.runners[0].phase).toBe('waiting');
  await expect(run.acceptReport(0, { state: 'ready', engine: 'Native', problems: [] })).rejects.toThrow('replaced');
  run.start(Date.now());
  expect(await exit).toBe(0);
  expect(target.paths).toEqual([]);
});
