import type { Sample } from '../../results/sample.ts';
import { SegmentBuilder } from '../../results/segments/segment.ts';

const LABELS = 100;
const USERS = 400;
const ERROR_SHARE = 0.01;

const around = (median: number, spread: number): number => {
  const normal = Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random());
  return Math.round(median * Math.exp(spread * normal));
};
const below = (limit: number): number => Math.floor(Math.random() * limit);

/** Times are log-normal around 20 to 500 ms, by label. Ids and sizes vary, so rows compress as real ones do. */
function sampleEndingAt(end: number): Sample {
  const page = below(LABELS);
  const elapsed = around(20 + 4.8 * page, 0.6);
  const success = Math.random() >= ERROR_SHARE;
  return {
    timeStamp: end - elapsed,
    elapsed,
    label: `GET /shop/section-${page}`,
    responseCode: success ? '200' : '503',
    responseMessage: success ? 'OK' : 'Service Unavailable',
    threadName: `Shoppers 1-${1 + below(USERS)}`,
    dataType: 'text',
    success,
    failureMessage: '',
    bytes: around(4000, 0.2),
    sentBytes: 300 + page,
    groupThreads: USERS,
    allThreads: USERS,
    url: `https://shop.test/shop/section-${page}?item=${below(100_000)}`,
    latency: Math.max(0, elapsed - below(3)),
    idleTime: 0,
    connectTime: 0,
    subSamples: [],
  };
}

/** A runner's segments, one for each interval from now on. */
export async function prepareSegments(count: number, rows: number, intervalMs: number): Promise<Buffer[]> {
  const builder = new SegmentBuilder();
  const start = Date.now();
  const segments: Buffer[] = [];
  for (let index = 0; index < count; index++) {
    for (let row = 0; row < rows; row++)
      builder.add(sampleEndingAt(start + Math.floor((index + row / rows) * intervalMs)));
    const seconds = ((index + 1) * intervalMs) / 1000;
    segments.push(await builder.cut(USERS, { seconds, cpu: 0.3, cpuLimit: 1, eventLoopUse: 0.3, saturatedSeconds: 0 }));
  }
  return segments;
}
