import type { PlanNode } from '../../plan/tree.ts';

const OUTER_GROUPS = ['SetupThreadGroup', 'PostThreadGroup'];

export function isThreadGroup({ tag }: PlanNode): boolean {
  return tag.endsWith('ThreadGroup');
}

export function isOuterGroup({ tag }: PlanNode): boolean {
  return OUTER_GROUPS.includes(tag);
}

/** Each group asks, which would make the start of many quadratic. */
const knownMainGroups = new WeakMap<PlanNode, PlanNode[]>();

/** The groups whose users are divided, also those that only JMeter has. */
export function mainGroups(testPlan: PlanNode): PlanNode[] {
  const groups =
    knownMainGroups.get(testPlan) ??
    testPlan.children.filter((node) => node.enabled && isThreadGroup(node) && !isOuterGroup(node));
  knownMainGroups.set(testPlan, groups);
  return groups;
}

/** The node and all below it that can run. */
export function liveNodes(node: PlanNode): PlanNode[] {
  if (!node.enabled) return [];
  const runs = ({ tag }: PlanNode): boolean => node.tag !== 'TestPlan' || tag !== 'TestFragmentController';
  return [node, ...node.children.filter(runs).flatMap(liveNodes)];
}
