import type { PlanNode } from '../../plan/tree.ts';
import type { PlanContext } from '../compile/plan-context.ts';
import { parseInteger } from '../java-numbers.ts';
import { Deal } from './deal.ts';
import { GroupIndex } from './group-index.ts';

/** A saved text as it will be at the start of the run; undefined when only the run can tell. */
export type Evaluate = (node: PlanNode, source: string) => string | undefined;

/** The settings whose sum is the most users that a group has. None for an open model. */
function sizeSettings({ tag, properties }: PlanNode, plan: PlanContext): string[] {
  if (tag.endsWith('ConcurrencyThreadGroup')) return [properties.text('TargetLevel')];
  if (tag.endsWith('ArrivalsThreadGroup')) return [properties.text('ConcurrencyLimit').replace(/^0$/, '')];
  if (!tag.endsWith('UltimateThreadGroup')) return [properties.text('ThreadGroup.num_threads')];
  const rows = plan.properties.get('threads_schedule') ? [] : properties.list('ultimatethreadgroupdata');
  return rows.map((row) => (Array.isArray(row) ? String(row[0]) : ''));
}

/**
 * The runners that take a round of rows, in order. In a split run there is one for each user that reads the file, so a
 * runner's rows are in proportion to its users, and none is left with a runner that has no user.
 */
export function rowTakers(plan: PlanContext, readers: PlanNode[], replicas: number, evaluate: Evaluate): number[] {
  const eachRunner = Array.from({ length: replicas }, (_, runner) => runner);
  if (!plan.split) return eachRunner;
  const index = plan.shared(GroupIndex);
  const takers = [...index.servedBy(readers)].flatMap(([group, place]) => {
    const deal = new Deal(plan.split, place, index.all.size);
    const sizes = sizeSettings(group, plan).map((source) => parseInteger(evaluate(group, source) ?? '') ?? Number.NaN);
    const users = sizes.length === 0 ? Number.NaN : sizes.reduce((sum, size) => sum + size);
    return Array.from({ length: Number.isNaN(users) ? replicas : users }, (_, number) => deal.runnerOf(number));
  });
  return takers.length > 0 ? takers : eachRunner;
}
