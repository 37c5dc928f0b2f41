import { enabledNodes, type PlanNode } from '../../plan/tree.ts';
import type { ElementContext } from '../compile/element-context.ts';
import type { Foresee } from '../compile/plan-context.ts';
import type { Template } from '../expression/template.ts';

/** What no user will reach with the properties at hand. JMeter never opens its files, so they need not be there. */
export class Unreached {
  readonly gates: { node: PlanNode; setting: Template; isShut: (text: string) => boolean }[] = [];
  readonly #nodes = new Set<PlanNode>();

  has(node: PlanNode, foresee: Foresee): boolean {
    for (const gate of this.gates.splice(0)) {
      const text = this.#nodes.has(gate.node) ? undefined : foresee(gate.setting);
      if (text === undefined || !gate.isShut(text.trim())) continue;
      for (const below of enabledNodes(gate.node.children)) this.#nodes.add(below);
    }
    return this.#nodes.has(node);
  }
}

/** Says that the element's children do not run when `isShut` holds of a setting. */
export function noteUnreached(context: ElementContext, setting: Template, isShut: (text: string) => boolean): void {
  context.plan.shared(Unreached).gates.push({ node: context.node, setting, isShut });
}
