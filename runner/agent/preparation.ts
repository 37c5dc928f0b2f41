import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Log } from '../../common/log.ts';
import type { Problem } from '../../common/problem.ts';
import { type RunnerLaunch, workFolderOf } from '../../protocol/launch.ts';
import type { Orders } from '../../protocol/messages.ts';
import type { PlanRequest, PreparedPlan } from '../engine-contract.ts';
import { LiveProperties } from '../properties/live.ts';
import { loadProperties, systemPropertyNames } from '../properties/sources.ts';
import { obtainPlan } from '../source/obtain.ts';
import type { OperatorLink } from './operator-link.ts';
import { type StageBarrier, shareOf } from './stage-barrier.ts';

export interface PlanSetting {
  launch: RunnerLaunch;
  prepare(request: PlanRequest): PreparedPlan | Promise<PreparedPlan>;
  log: Log;
}

export interface Preparation {
  plan: PreparedPlan;
  /** Those of the plan and of its source, as they are reported. */
  problems: Problem[];
  followLiveProperties(orders: Orders): void;
}

/** Fetches the plan and checks it with the live properties, since they may size its groups or name its files. */
export async function prepareRun(
  { launch, prepare, log }: PlanSetting,
  { link, barrier, signal }: { link: OperatorLink; barrier: StageBarrier; signal: AbortSignal },
  firstOrders: Orders,
): Promise<Preparation> {
  mkdirSync(workFolderOf(launch), { recursive: true });
  const { planFolder, planPath, sourceFolder, warnings } = await obtainPlan(launch, {
    agreeOnCommit: (commit) => link.agreeOnCommit(commit),
    signal,
  });
  const ofProperties: Problem[] = [];
  const sources = loadProperties(planFolder, launch.propertySources, { warnings: ofProperties });
  const live = new LiveProperties(sources, launch, firstOrders.liveProperties);
  const plan = await prepare({
    ...shareOf(launch, planFolder, barrier),
    file: join(planFolder, planPath),
    sourceFolder: launch.sourceFolder ?? sourceFolder,
    properties: live.all(),
    systemPropertyNames: systemPropertyNames(planFolder),
    correctedThresholds: launch.correctedThresholds,
    log,
  });
  return {
    plan,
    problems: [...plan.problems, ...warnings, ...ofProperties],
    followLiveProperties({ liveProperties }) {
      const changes = live.replace(liveProperties);
      if (changes.size === 0) return;
      plan.setProperties?.(changes);
      log.info(`Live properties changed: ${[...changes.keys()].join(', ')}`);
    },
  };
}
