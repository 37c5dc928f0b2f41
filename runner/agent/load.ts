import type { RunnerLaunch } from '../../protocol/launch.ts';
import { isSegmentDue, TICK_MS } from '../../protocol/pace.ts';
import type { PacingCounts } from '../../results/figures/corrected.ts';
import type { Sample } from '../../results/sample.ts';
import { SegmentBuilder } from '../../results/segments/segment.ts';
import type { PreparedPlan, RunningPlan, RunOutcome } from '../engine-contract.ts';
import type { SampleTallies } from './sample-tallies.ts';
import type { Spool } from './spool.ts';
import { Assessment, START_UP_MS, UNPACED } from './vitals/assessment.ts';
import { Probe } from './vitals/probe.ts';

export interface Load {
  plan: RunningPlan;
  assessment: Assessment;
  /** Settles as the plan does, once its last samples are in the spool. */
  spooled: Promise<RunOutcome>;
}

/** Starts a plan, and cuts its samples into segments. */
export function startLoad(
  prepared: PreparedPlan,
  spool: Spool,
  tallies: SampleTallies | undefined,
  launch: Pick<RunnerLaunch, 'runner' | 'replicas'>,
): Load {
  const segment = new SegmentBuilder();
  let plan: RunningPlan | undefined;
  let probe: Probe | undefined;
  const assessment = new Assessment(START_UP_MS[prepared.engine ?? 'Native']);
  /** The part of the open segment that earlier readings have counted. */
  let assessed = UNPACED;
  const assess = (): void => {
    const { samples, late, unsent } = segment.pacing ?? UNPACED;
    const added: PacingCounts = {
      samples: samples - assessed.samples,
      late: late - assessed.late,
      unsent: unsent - assessed.unsent,
    };
    assessed = { samples, late, unsent };
    if (probe) assessment.add(probe.read(), added);
  };
  const cut = (): void => {
    assess();
    assessed = UNPACED;
    spool.add(segment.cut(plan?.activeUsers ?? 0, assessment.vitals()));
  };

  plan = prepared.start({
    onSample(sample: Sample): void {
      segment.add(sample);
      tallies?.add(sample);
      if (segment.isFull) cut();
    },
  });
  probe = new Probe(plan.jvmPid);
  let tick = 0;
  // An empty segment is sent too: it carries the number of users.
  const timer = setInterval(() => (isSegmentDue(++tick, launch) ? cut() : assess()), TICK_MS);
  const spooled = plan.finished.finally(() => {
    clearInterval(timer);
    probe?.stop();
    cut();
  });
  return { plan, assessment, spooled };
}
