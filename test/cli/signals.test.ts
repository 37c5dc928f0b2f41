import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { eventually, startTarget, workspace } from './support/harness.ts';

/** Starts two runners, and waits until both send load. */
async function startLongRun(path = '/slow') {
  const target = await startTarget();
  const space = workspace({ 'a.jmx': target.longPlan(`${path}/\${__P(kubemeter.runner)}`) });
  const run = space.start(['run', 'a.jmx', '--replicas', '2', '--out', 'out', '--json']);
  await eventually(() => expect(new Set(target.paths).size).toBe(2));
  const runners = readdirSync(join(space.folder, 'out'), { recursive: true })
    .filter((name) => name.endsWith('.log'))
    .map((name) => JSON.parse(space.read(join('out', name)).split('\n')[0]).pid);
  expect(runners).toHaveLength(2);
  return { target, runners, ...space, ...run };
}

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // In a container whose first process reaps nothing, an orphan that has ended stays as a zombie.
    return process.platform !== 'linux' || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

test.each([
  ['Ctrl-C, which signals the whole process group,', (run) => run.pressCtrlC()],
  ['SIGTERM', (run) => run.child.kill('SIGTERM')],
  ['a closed terminal', (run) => run.child.kill('SIGHUP')],
])('%s keeps every sample and leaves no process', async (_, interrupt) => {
  const run = await startLongRun();
  interrupt(run);
  const { code, stdout } = await run.ended;
  const samples = run.target.paths.length;
  expect(code).toBe(3);
  expect(JSON.parse(stdout)).toMatchObject({
    phase: 'Stopped',
    summary: { samples, errors: 0 },
    runners: { finished: 2 },
  });
  expect(run.rows('out/results.jtl')).toHaveLength(samples);
  expect(run.runners.filter(isRunning)).toEqual([]);
});

test('a second Ctrl-C aborts samples that hang', async () => {
  const run = await startLongRun('/hang');
  run.pressCtrlC();
  await eventually(() => expect(run.output.stderr).toContain('Press Ctrl-C again'));
  // Signals closer together count as one.
  await sleep(400);
  run.pressCtrlC();
  const { stdout, stderr } = await run.ended;
  expect(stderr).toContain('Aborting the samples in flight');
  expect(JSON.parse(stdout)).toMatchObject({ phase: 'Stopped', runners: { finished: 2, lost: 0 } });
});

test('runners end when the command is killed outright', async () => {
  const run = await startLongRun('/hang');
  run.child.kill('SIGKILL');
  await eventually(() => expect(run.runners.filter(isRunning)).toEqual([]));
});

test('a killed runner stops the others, and the run is an error', async () => {
  const run = await startLongRun();
  process.kill(run.runners[0], 'SIGKILL');
  const { code, stdout, stderr } = await run.ended;
  expect(code).toBe(3);
  expect(stderr).toContain('Partial results: ');
  expect(JSON.parse(stdout)).toMatchObject({
    phase: 'Errored',
    partial: true,
    message: expect.stringContaining('was killed by SIGKILL'),
    runners: { finished: 1, lost: 1 },
  });
});

test('a runner that gets SIGTERM delivers all that it has, and the run is an error', async () => {
  const run = await startLongRun();
  process.kill(run.runners[0], 'SIGTERM');
  const { stdout } = await run.ended;
  const summary = { samples: run.target.paths.length };
  expect(JSON.parse(stdout)).toMatchObject({ phase: 'Errored', reason: 'RunnerInterrupted', summary });
});

test('progress comes as plain lines when there is no terminal', async () => {
  const run = await startLongRun();
  await eventually(() => expect(run.output.stderr).toMatch(/^\d\d:\d\d:\d\d {2}4 users {2}[\d,]+ samples .*0\.00%\n/m));
  run.pressCtrlC();
  await run.ended;
});
