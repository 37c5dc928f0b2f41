import { MAX_SCOPE_USES } from '../../plan/limits.ts';
import type { ElementContext } from './element-context.ts';

/** Many timers or assertions beside many samplers cost their product, in memory and in time. */
export class ScopeBudget {
  #uses = 0;

  /** Whether to compile an element that has this many others in its scope. Refuses the plan at the first that is not. */
  admits(context: ElementContext, inScope: number): boolean {
    if (this.#uses > MAX_SCOPE_USES) return false;
    this.#uses += inScope;
    if (this.#uses <= MAX_SCOPE_USES) return true;
    const fault = `The plan's timers, assertions and the like apply more than ${MAX_SCOPE_USES} times in all`;
    context.error('plan-too-large', `${fault}. Put each below the sampler that it is meant for.`);
    return false;
  }
}
