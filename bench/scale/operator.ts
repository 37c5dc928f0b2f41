import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { LoadTestRun } from '../../crds/load-test.ts';
import { loadTestSpecSchema } from '../../crds/spec.ts';
import { hasEnded, type RunStatus } from '../../crds/status.ts';
import { LAUNCH_VARIABLE, readLaunch } from '../../protocol/launch.ts';
import { segmentIntervalMs } from '../../protocol/pace.ts';
import { gzippedRowsOf } from '../../results/segments/segment-format.ts';
import type { Entry, Figure } from '../figure.ts';
import { newFolder } from '../files.ts';
import { ApiStandIn, type Stored } from './api-stand-in.ts';
import { type Delivery, driveRunner } from './driven-runner.ts';
import { OperatorProcess } from './operator-process.ts';
import { prepareSegments } from './segments.ts';

const RUNNERS = 500;
/** Requests a second, of all runners together. */
const RATE = 1_000_000;
const SECONDS = 18;

/** Plays the kubelet: each new pod becomes a driven runner. Resolves when all have delivered. */
function runPods(api: ApiStandIn, segments: Buffer[], folder: string): Promise<Delivery[]> {
  const deliveries: Promise<Delivery>[] = [];
  return new Promise((resolve, reject) => {
    api.on('pods', ({ metadata, spec, status }: Stored) => {
      if (status) return;
      const { containers } = spec as { containers: { env: { value: string }[] }[] };
      const launch = readLaunch({ [LAUNCH_VARIABLE]: containers[0]?.env[0]?.value });
      const tokenFile = join(folder, metadata.name);
      writeFileSync(tokenFile, metadata.name);
      setImmediate(() => api.put('pods', { metadata, status: { phase: 'Running' } }));
      const delivery = driveRunner({ ...launch, tokenFile }, segments);
      delivery.then(() => api.put('pods', { metadata, status: { phase: 'Succeeded' } }), reject);
      if (deliveries.push(delivery) === RUNNERS) resolve(Promise.all(deliveries));
    });
  });
}

function statusWhen(api: ApiStandIn, holds: (status: RunStatus) => boolean): Promise<RunStatus> {
  return new Promise((resolve) => {
    api.on('loadtestruns', ({ status }: LoadTestRun) => status && holds(status) && resolve(status));
  });
}

/** Takes one run of many runners through a real operator, from its creation to its verdict. */
async function measureOperator(): Promise<Figure[]> {
  const folder = newFolder();
  const intervalMs = segmentIntervalMs(RUNNERS);
  const rows = Math.ceil((RATE / RUNNERS) * (intervalMs / 1000));
  const segments = await prepareSegments(Math.ceil((SECONDS * 1000) / intervalMs), rows, intervalMs);
  const api = new ApiStandIn();
  const operator = await OperatorProcess.start(await api.listen(), folder);

  async function measure(): Promise<Figure[]> {
    const writtenAt: number[] = [];
    api.on('loadtestruns', ({ status }: LoadTestRun) => status && writtenAt.push(Date.now()));
    const delivered = runPods(api, segments, folder);
    const started = statusWhen(api, ({ startTime }) => startTime !== undefined).then(async ({ startTime = '' }) => {
      await sleep(Math.max(0, Date.parse(startTime) - Date.now()));
      return { at: Date.now(), cpuMs: operator.cpuMs };
    });
    const ended = statusWhen(api, ({ phase }) => hasEnded(phase)).then((status) => {
      const sent = rows * segments.length * RUNNERS;
      if (status.phase === 'Passed' && status.summary?.samples === sent)
        return { at: Date.now(), cpuMs: operator.cpuMs };
      throw new Error(
        `The run is ${status.phase}, with ${status.summary?.samples} of ${sent} samples: ${status.message}`,
      );
    });
    const spec = { plan: { inline: '<jmeterTestPlan/>' }, replicas: RUNNERS, thresholds: [{ expect: 'p95 < 5s' }] };
    api.put('loadtestruns', { metadata: { name: 'fleet' }, spec: loadTestSpecSchema.parse(spec) });

    const [start, end, deliveries] = await Promise.all([started, ended, delivered]);
    const cpuMs = end.cpuMs - start.cpuMs;
    const lastSegmentAt = Math.max(...deliveries.map((each) => each.lastSegmentAt));
    const gaps = writtenAt.slice(1).map((at, index) => at - (writtenAt[index] ?? 0));
    const [segment = Buffer.alloc(0)] = segments;
    const rowBytes = gzippedRowsOf(segment).length;
    return [
      // Over the time of the load alone, so that an operator which falls behind does not look cheaper.
      { what: 'CPU', value: cpuMs / (lastSegmentAt - start.at), unit: 'cores', atMost: 0.5 },
      { what: 'peak memory', value: operator.peakMiB, unit: 'MiB', atMost: 500 },
      { what: 'last segment to verdict', value: (end.at - lastSegmentAt) / 1000, unit: 's', atMost: 10 },
      { what: 'most status writes in 2 s', value: 2000 / Math.min(...gaps), unit: 'writes' },
      { what: 'least notice of the start', value: Math.min(...deliveries.map((each) => each.noticeMs)), unit: 'ms' },
      { what: 'token reviews for each runner', value: api.tokenReviews / RUNNERS, unit: 'reviews' },
      { what: `CPU for a segment of ${rows} rows`, value: cpuMs / (segments.length * RUNNERS), unit: 'ms' },
      { what: 'head of a segment', value: (segment.length - rowBytes) / 1000, unit: 'kB' },
      { what: 'stored row', value: rowBytes / rows, unit: 'bytes' },
    ];
  }

  try {
    const died = operator.exited.then(() => Promise.reject(new Error('The operator ended early.')));
    return await Promise.race([measure(), died]);
  } finally {
    await operator.stop();
    api.close();
  }
}

export const OPERATOR: Entry = { name: 'operator', prepare: async () => measureOperator };
