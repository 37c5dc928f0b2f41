import type { PlanNode } from '../../plan/tree.ts';
import type { PlanContext } from '../compile/plan-context.ts';
import { liveNodes, mainGroups } from './plan-parts.ts';

/** Groups, each with its place among the plan's main groups. */
export type Groups = ReadonlyMap<PlanNode, number>;

/** Which main groups an element serves. Many elements ask, so the plan is walked once. */
export class GroupIndex {
  readonly all: Groups;
  readonly #holders = new Map<PlanNode, [group: PlanNode, place: number][]>();
  /** What stands right below the Test Plan serves every group. */
  readonly #atTop: ReadonlySet<PlanNode>;
  readonly #matches = new Map<object, Groups>();

  constructor({ testPlan }: PlanContext) {
    this.all = new Map(mainGroups(testPlan).map((group, place) => [group, place]));
    this.#atTop = new Set(testPlan.children.filter(({ enabled }) => enabled));
    for (const entry of this.all) {
      for (const node of liveNodes(entry[0])) {
        const holders = this.#holders.get(node) ?? [];
        holders.push(entry);
        this.#holders.set(node, holders);
      }
    }
  }

  /** In the order of the plan. */
  servedBy(nodes: readonly PlanNode[]): Groups {
    if (nodes.some((node) => this.#atTop.has(node))) return this.all;
    return new Map(nodes.flatMap((node) => this.#holders.get(node) ?? []).sort(([, one], [, other]) => one - other));
  }

  /** The answer is kept for each function. */
  servedByAny(matches: (node: PlanNode) => boolean): Groups {
    const groups =
      this.#matches.get(matches) ?? this.servedBy([...this.#atTop, ...this.#holders.keys()].filter(matches));
    this.#matches.set(matches, groups);
    return groups;
  }
}
