import { expect, onTestFinished, test } from 'vitest';
import { MAX_METRIC_LABELS } from '../../results/figures/label-overflow.ts';
import { jmeterRun } from '../../results/testing/jmeter-run.ts';
import { sample } from '../../results/testing/samples.ts';
import { runnerRegistry, serveMetrics } from './metrics.ts';
import { MAX_CODES, SampleTallies } from './sample-tallies.ts';

async function scrape(samples) {
  const tallies = new SampleTallies();
  for (const each of samples) tallies.add(each);
  const sources = { tallies, activeUsers: () => 7, spooledSegments: () => 0 };
  const server = await serveMetrics(runnerRegistry({ run: 'demo', runner: '0' }, sources), 0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  const text = await (await fetch(`http://127.0.0.1:${server.address().port}/metrics`)).text();
  const values = (name, ...parts) =>
    text
      .split('\n')
      .filter((line) => line.startsWith(`kubemeter_${name}{`) && parts.every((part) => line.includes(part)))
      .map((line) => Number(line.split(' ').at(-1)));
  return { text, values, sum: (...query) => values(...query).reduce((a, b) => a + b, 0) };
}

test('gives counts and a cumulative histogram in seconds', async () => {
  const { values } = await scrape([
    sample({ elapsed: 5, bytes: 10, sentBytes: 1 }),
    sample({ elapsed: 6, bytes: 20, sentBytes: 2 }),
    sample({ elapsed: 99_989, success: false, responseCode: '504' }),
  ]);
  expect(values('samples_total', 'label="Home"', 'run="demo"', 'runner="0"')).toEqual([2, 1]);
  const atMost = (bound) => values('sample_duration_seconds_bucket', `le="${bound}"`);
  expect(['0.002', '0.005', '0.01', '60', '+Inf'].flatMap(atMost)).toEqual([0, 1, 2, 2, 3]);
  expect(values('sample_duration_seconds_sum')).toEqual([100]);
  expect(values('responses_total', 'code="504"')).toEqual([1]);
  expect(['received_bytes_total', 'sent_bytes_total', 'active_users'].flatMap((name) => values(name))).toEqual([
    30, 3, 7,
  ]);
});

test('counts transactions apart, and the bytes of a sub-sample once', async () => {
  const redirected = sample({ bytes: 300, subSamples: [sample({ bytes: 100 }), sample({ bytes: 200 })] });
  const { sum } = await scrape([...jmeterRun, redirected]);
  expect([sum('samples_total', 'kind="sampler"'), sum('samples_total', 'kind="transaction"')]).toEqual([10, 4]);
  expect(sum('received_bytes_total')).toBe(301);
});

test('bounds labels and codes, and keeps the totals exact', async () => {
  const many = Array.from({ length: 1000 }, (_, id) => sample({ label: `/item/${id}`, responseCode: `${id}` }));
  const { values, sum } = await scrape(many);
  expect(values('samples_total', 'success')).toHaveLength(MAX_METRIC_LABELS + 1);
  expect(values('responses_total')).toHaveLength(MAX_CODES + 1);
  expect([sum('samples_total'), sum('responses_total')]).toEqual([1000, 1000]);
});

test('keeps a label as text, and only counters end in _total', async () => {
  const { text } = await scrape([sample({ label: 'a"} 1\n\\' })]);
  expect(text).toContain('label="a\\"} 1\\n\\\\"');
  expect(text).not.toMatch(/^# TYPE \w+_total (?!counter)/m);
});
