import type { PlanNode } from '../plan/tree.ts';
import type { ElementDefinition } from './element.ts';
import type { Action } from './flow.ts';
import type { Variables } from './variables.ts';

/** Watches a run step by step. It steps in while the plan is compiled, so a run without one pays nothing per sample. */
export interface Tracer {
  /** Gives what takes the place of an element. */
  adapt(definition: ElementDefinition): ElementDefinition;
  /** `action` is a sampler with all that is in its scope. */
  aroundSampler(node: PlanNode, action: Action): Action;
  newVariables(initial: ReadonlyMap<string, unknown>): Variables;
  /** Takes each failure in place of the log. `script` is the element whose script threw, and the line within it. */
  onFailure(message: string, script?: { node: PlanNode; line: number | undefined }): void;
}
