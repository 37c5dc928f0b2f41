import { expect, test } from 'vitest';
import { MAX_REPLICAS, MAX_THRESHOLDS } from '../../crds/spec.ts';
import { boundedReport } from '../../protocol/bounded-report.ts';
import { SegmentBuilder } from '../../results/segments/segment.ts';
import { sample } from '../../results/testing/samples.ts';
import { runProgress } from '../coordinator/run-status.ts';
import { serveRun } from '../coordinator/testing/served-run.ts';
import { MAX_EVENT_BYTES, MAX_STATUS_BYTES } from '../reconcile/status-writer.ts';
import { StagedRun } from './testing/staged-run.ts';

/** The API server stores each `<` in six bytes. */
const storedSize = (value) => Buffer.byteLength(JSON.stringify(value).replaceAll('<', '\\u003c'));
const HUGE = '<'.repeat(50_000);
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const problems = many(150, (line) => ({
  severity: 'warning',
  code: 'c',
  file: 'a.jmx',
  line,
  element: HUGE,
  message: `why ${HUGE}`,
}));
const ready = { state: 'ready', engine: 'JMeter', engineReason: HUGE, problems };

test('a report is accepted however much a plan gives to say, and keeps its error', async () => {
  const { run, runners } = await serveRun();
  const error = { ...problems[0], severity: 'error', line: 999 };
  await runners[0].report(ready);
  await runners[1].report({ state: 'cannotRun', message: HUGE.repeat(30), problems: [...problems, error] });
  expect(run.state.runners.map(({ phase }) => phase)).toEqual(['ready', 'cannotRun']);
  expect(runProgress(run.state).problems).toContainEqual(expect.objectContaining({ severity: 'error' }));
});

test('status and events stay small with the most runners, labels, thresholds and findings', async () => {
  const thresholds = many(MAX_THRESHOLDS, (index) => ({ expect: `p95 < ${index + 1}ms` }));
  const staged = new StagedRun({ replicas: MAX_REPLICAS, thresholds });
  const sizes = [];
  const pass = async () => sizes.push(storedSize(await staged.pass()));
  await pass();
  const live = await staged.live();
  const reports = many(MAX_REPLICAS, (runner) => boundedReport(runner < 3 ? ready : { ...ready, problems: [] }));
  await Promise.all(reports.map((report, runner) => live.acceptReport(runner, report)));
  await pass();

  const vitals = { seconds: 9, cpu: 1 / 3, cpuLimit: 1 / 3, saturatedSeconds: 9, cause: 'CpuExhausted' };
  for (let runner = 0; runner < 30; runner++) {
    const segment = new SegmentBuilder();
    for (const label of many(50, (index) => `${runner}.${index}${HUGE.slice(0, 2000)}`)) {
      segment.add(sample({ label, elapsed: 1234, timeStamp: Date.now() }));
    }
    await live.acceptSegment({ runner, number: 1 }, await segment.cut(1, vitals));
  }
  await live.acceptReport(0, { state: 'finished', lastSegment: 1, ending: 'failed', message: HUGE });
  await pass();
  staged.pods.length = 0;
  await pass();

  expect(staged.status).toMatchObject({ phase: 'Errored', runners: { lost: 999 }, saturation: { saturated: true } });
  expect([staged.status.labels.length, staged.status.thresholds.length]).toEqual([100, 100]);
  expect(staged.status.warnings.at(-1)).toContain('why');
  expect(Math.max(...sizes)).toBeLessThan(MAX_STATUS_BYTES);
  expect(staged.events.at(-1).reason).toBe('Errored');
  expect(Math.max(...staged.events.map(storedSize))).toBeLessThan(MAX_EVENT_BYTES + 500);
}, 180_000);
