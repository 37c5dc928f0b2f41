import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, workspace } from './support/harness.ts';

test('the samples are the requests that the server had, and the replicas follow from them', async () => {
  const space = workspace();
  const { code, stdout, stderr } = await space.kubemeter('calibrate', '--seconds', '1', '--rate', '1000000', '--json');
  expect(code, stderr).toBe(0);
  const { engine, javaTest, http, replicas, caveats } = JSON.parse(stdout);
  expect(engine).toBe('Native');
  expect(http.serverRequests).toBe(http.samples);
  for (const trial of [javaTest, http]) {
    expect(trial.measuredSamples).toBeGreaterThan(0);
    expect(trial.measuredSamples).toBeLessThan(trial.samples);
    expect(trial.topRate / ((trial.measuredSamples / trial.seconds / trial.cpu) * trial.cores)).toBeCloseTo(1, 1);
  }
  expect(replicas).toBe(Math.ceil(1_000_000 / Math.round(0.7 * http.topRate)));
  expect(caveats[0]).toContain('A real plan costs more');
  expect([...readdirSync(space.folder), ...readdirSync(space.temporary)]).toEqual([]);
}, 120_000);

test('Ctrl-C gives no figure and leaves no file', async () => {
  const space = workspace();
  const { output, ended, pressCtrlC } = space.start(['calibrate', '--seconds', '60']);
  await eventually(() => expect(output.stderr).toContain('Running JavaTest'));
  pressCtrlC();
  expect(await ended).toMatchObject({ code: 3, stdout: '', stderr: expect.stringContaining('was stopped') });
  expect(readdirSync(space.temporary)).toEqual([]);
});

test.each([
  [['--rate', '50k'], 'a number above 0'],
  [['--rate', '0'], 'a number above 0'],
  [['--seconds', '61'], 'from 1 to 60'],
  [['--engine', 'JMeter'], 'JMETER_HOME'],
])('%j is refused', async (flags, remedy) => {
  const outcome = await workspace().kubemeter('calibrate', ...flags);
  expect(outcome).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(remedy) });
});
