import type { PlanNode } from '../../plan/tree.ts';
import { noteUnreached } from '../data-files/unreached.ts';
import type { Listener, LoadShape, Phase, ThreadGroupDefinition } from '../element.ts';
import { addRunOutput } from '../elements/listeners/run-output.ts';
import type { Template } from '../expression/template.ts';
import { parseInteger } from '../java-numbers.ts';
import { compileStartupScript } from '../scripting/startup-script.ts';
import { compileBody, compileLevel, enabledChildren } from './compile-tree.ts';
import type { Body } from './controller-context.ts';
import { ElementContext } from './element-context.ts';
import { type Placement, UserHooks } from './hooks.ts';
import { defineVariables } from './initial-variables.ts';
import type { PlanContext } from './plan-context.ts';
import { Scope } from './scope.ts';
import { ScopeBudget } from './scope-budget.ts';

export interface CompiledGroup {
  readonly node: PlanNode;
  readonly name: Template;
  readonly phase: Phase;
  readonly shape: LoadShape;
  readonly body: Body;
  readonly hooks: UserHooks;
  /** `continue`, `startnextloop`, `stopthread`, `stoptest` or `stoptestnow`. */
  readonly onSampleError: Template;
  readonly sameUserEachIteration: boolean;
}

export interface CompiledPlan {
  readonly context: PlanContext;
  readonly groups: readonly CompiledGroup[];
  readonly consecutiveGroups: boolean;
  readonly tearDownAfterStop: boolean;
}

/** Gives every sample to whoever started the run. */
const OBSERVER: Listener = { readsBody: false, onSample: (user, result) => user.test.observer.onSample(result) };

function compileGroup(
  definition: ThreadGroupDefinition,
  node: PlanNode,
  testPlan: ElementContext,
  planScope: Scope,
): CompiledGroup {
  const placement: Placement = { userHooks: new UserHooks(), passHooks: [] };
  const context = new ElementContext(testPlan.plan, node, placement);
  if (/^(Setup|Post)?ThreadGroup$/.test(node.tag))
    noteUnreached(context, context.text('ThreadGroup.num_threads'), (text) => (parseInteger(text) ?? 0) <= 0);
  const body = compileBody(context, planScope.enterThreadGroup(compileLevel(testPlan.plan, node, placement)));
  // One by one, since a call takes only so many arguments.
  for (const hook of testPlan.placement.passHooks) placement.passHooks.push(hook);
  for (const moment of ['start', 'iteration', 'end'] as const) {
    for (const hook of testPlan.placement.userHooks[moment]) placement.userHooks[moment].push(hook);
  }
  return {
    node,
    name: context.name(),
    phase: definition.phase,
    shape: definition.compile(context),
    body,
    hooks: placement.userHooks,
    onSampleError: context.text('ThreadGroup.on_sample_error', 'continue'),
    sameUserEachIteration: node.properties.flag('ThreadGroup.same_user_on_next_iteration', true),
  };
}

/** An enabled Test Fragment never runs where it stands, but its User Defined Variables count. */
function defineVariablesBelow(context: ElementContext, node: PlanNode): void {
  if (node.tag === 'Arguments')
    defineVariables(new ElementContext(context.plan, node, context.placement), node.properties);
  for (const child of enabledChildren(node)) defineVariablesBelow(context, child);
}

export function compilePlan(plan: PlanContext): CompiledPlan {
  const context = new ElementContext(plan, plan.testPlan, { userHooks: new UserHooks(), passHooks: [] });
  const { properties } = context;
  compileStartupScript(context);
  defineVariables(context, properties.bag('TestPlan.user_defined_variables'));
  const level = compileLevel(plan, plan.testPlan, context.placement);
  addRunOutput(context, level);
  level.listeners.push(OBSERVER);
  const scope = Scope.empty.enter(level);
  const groups = enabledChildren(plan.testPlan).flatMap((node) => {
    const definition = plan.registry.definitionOf(node);
    if (definition?.kind === 'controller') defineVariablesBelow(context, node);
    if (definition?.kind !== 'threadGroup') return [];
    const { passHooks, userHooks } = context.placement;
    const inScope = scope.size + passHooks.length + userHooks.iteration.length;
    return plan.shared(ScopeBudget).admits(context, inScope) ? [compileGroup(definition, node, context, scope)] : [];
  });
  if (groups.length === 0 && plan.problems.length === 0) {
    context.warn('no-thread-group', 'No thread group is enabled, so the plan takes no sample. Add or enable one.');
  }
  return {
    context: plan,
    groups,
    consecutiveGroups: properties.flag('TestPlan.serialize_threadgroups'),
    tearDownAfterStop: properties.flag('TestPlan.tearDown_on_shutdown'),
  };
}
