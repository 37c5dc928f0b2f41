import { setTimeout as sleep } from 'node:timers/promises';
import { silentLog } from '../../common/log.ts';
import type { RunnerLaunch } from '../../protocol/launch.ts';
import { isSegmentDue, TICK_MS, ticksPerSegment } from '../../protocol/pace.ts';
import { OperatorLink } from '../../runner/agent/operator-link.ts';

const PATIENCE_MS = 30_000;

export interface Delivery {
  /** From hearing of the start to the start. Below 0, the runner starts late. */
  noticeMs: number;
  /** When the last segment was ready to be sent. */
  lastSegmentAt: number;
}

/** An agent's calls over an agent's link, at its pace, with segments that were made ahead. */
export async function driveRunner(launch: RunnerLaunch, segments: readonly Buffer[]): Promise<Delivery> {
  const link = new OperatorLink({ ...launch, patienceMs: PATIENCE_MS }, silentLog);
  try {
    await link.orders();
    await link.report({ state: 'ready', engine: 'Native', problems: [] });
    const startAt = await new Promise<number>((resolve, reject) => {
      link.followOrders((orders) => orders.startAt !== undefined && resolve(orders.startAt)).catch(reject);
    });
    const noticeMs = startAt - Date.now();
    await sleep(Math.max(0, noticeMs));
    await link.report({ state: 'running', startedAt: Date.now() });
    let tick = 0;
    for (const [index, segment] of segments.entries()) {
      do tick++;
      while (!isSegmentDue(tick, launch));
      // All runners end in the same instant, as they do in a plan with a duration.
      if (index === segments.length - 1) tick = segments.length * ticksPerSegment(launch.replicas);
      await sleep(Math.max(0, startAt + tick * TICK_MS - Date.now()));
      await link.upload(index + 1, segment);
    }
    await link.report({ state: 'finished', lastSegment: segments.length, ending: 'completed' });
    return { noticeMs, lastSegmentAt: startAt + tick * TICK_MS };
  } finally {
    await link.close('the runner has ended');
  }
}
