import { randomBytes } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { VolumeStore } from '../../results/stores/volume-store.ts';
import { segmentOf } from '../../results/testing/samples.ts';
import { runFigures } from './run-status.ts';
import { finished, serveRun } from './testing/served-run.ts';

const noise = (length) => randomBytes(length / 2).toString('hex');

test('neither a restart nor the verdict reads rows, whatever the size of a head', async () => {
  const definition = { replicas: 1, startAt: 5 };
  const before = await serveRun(definition);
  const rows = (label) => Array.from({ length: 900 }, () => ({ label: label(), url: noise(8000) }));
  const segments = [await segmentOf(rows(() => 'Home')), await segmentOf(rows(() => noise(200)))];
  for (const [index, segment] of segments.entries()) await before.runners[0].upload(index + 1, segment);
  await before.runners[0].report(finished(2));

  const read = vi.spyOn(VolumeStore.prototype, 'read');
  onTestFinished(() => read.mockRestore());
  const after = await serveRun(definition, before.folder);
  expect(runFigures(after.run.state)).toEqual(runFigures(before.run.state));
  expect((await after.run.finish()).verdict.phase).toBe('Passed');
  const bytesRead = read.mock.settledResults.reduce((sum, { value }) => sum + (value?.length ?? 0), 0);
  expect(bytesRead).toBeGreaterThan(0);
  expect(bytesRead).toBeLessThan(segments[0].length / 10);
  expect((await (await after.download('results.jtl')).text()).trim().split('\n')).toHaveLength(1801);
});
