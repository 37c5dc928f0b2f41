import type { PlanNode } from '../../plan/tree.ts';
import type { ControllerDefinition, ElementDefinition, SamplerDefinition } from '../element.ts';
import type { Steps } from '../flow.ts';
import { sampleAction } from '../run/sample-action.ts';
import type { User } from '../run/user.ts';
import type { Body, Child } from './controller-context.ts';
import { ElementContext } from './element-context.ts';
import type { Placement } from './hooks.ts';
import type { PlanContext } from './plan-context.ts';
import { type Scope, ScopeLevel } from './scope.ts';
import { ScopeBudget } from './scope-budget.ts';

export function enabledChildren(node: PlanNode): PlanNode[] {
  return node.children.filter((child) => child.enabled);
}

function addToLevel(level: ScopeLevel, definition: ElementDefinition, context: ElementContext): void {
  const add = <Role>(roles: Role[], role: Role | undefined): void => {
    if (role !== undefined) roles.push(role);
  };
  if (definition.kind === 'config') add(level.configs, definition.compile(context));
  else if (definition.kind === 'preProcessor') add(level.preProcessors, definition.compile(context));
  else if (definition.kind === 'timer') add(level.timers, definition.compile(context));
  else if (definition.kind === 'postProcessor') add(level.postProcessors, definition.compile(context));
  else if (definition.kind === 'assertion') add(level.assertions, definition.compile(context));
  else if (definition.kind === 'listener') add(level.listeners, definition.compile(context));
}

/** Goes on below the element too, so that one check names all that stands in a plan's way. */
function refuse(plan: PlanContext, node: PlanNode, placement: Placement): void {
  const definition = plan.registry.definitionOf(node);
  if (definition?.kind === 'inert') return;
  // For its checks: JMeter will need the data files below this element too.
  if (definition?.kind === 'config') definition.compile(new ElementContext(plan, node, placement));
  if (definition === undefined) {
    const kind = node.tag === 'ConfigTestElement' ? `${node.tag} (${node.guiClass})` : node.tag;
    new ElementContext(plan, node, placement).unsupported(`The element ${kind}`, 'unsupported-element');
  }
  for (const child of enabledChildren(node)) refuse(plan, child, placement);
}

/** Compiles those of a node's children that apply to a scope, and refuses those that are unknown. */
export function compileLevel(plan: PlanContext, node: PlanNode, placement: Placement): ScopeLevel {
  const level = new ScopeLevel();
  for (const child of enabledChildren(node)) {
    const definition = plan.registry.definitionOf(child);
    if (definition === undefined) refuse(plan, child, placement);
    else addToLevel(level, definition, new ElementContext(plan, child, placement));
  }
  return level;
}

function compileSampler(definition: SamplerDefinition, context: ElementContext, outer: Scope): Child {
  const { plan, node, placement } = context;
  const scope = outer.enter(compileLevel(plan, node, placement));
  const plain = sampleAction({ node, name: context.name(), scope, sample: definition.compile(context, scope) });
  const action = plan.tracer?.aroundSampler(node, plain) ?? plain;
  return {
    node,
    action,
    empty: false,
    *flow(): Steps {
      yield action;
    },
  };
}

function compileController(definition: ControllerDefinition, element: ElementContext, outer: Scope): Child {
  const { plan, node } = element;
  const { userHooks, forgetHooks = [] } = element.placement;
  const inside = new ElementContext(plan, node, { userHooks, passHooks: [], forgetHooks: [...forgetHooks, []] });
  const scope = outer.enter(compileLevel(plan, node, inside.placement));
  const flow = definition.compile({ element, scope, body: (bodyScope = scope) => compileBody(inside, bodyScope) });
  const kinds = enabledChildren(node).map((child) => plan.registry.definitionOf(child)?.kind);
  return { node, flow, action: undefined, empty: !kinds.includes('sampler') && !kinds.includes('controller') };
}

function compileChildren({ plan, node, placement }: ElementContext, scope: Scope): Child[] {
  return enabledChildren(node).flatMap((child) => {
    const definition = plan.registry.definitionOf(child);
    if (definition?.kind !== 'sampler' && definition?.kind !== 'controller') return [];
    const context = new ElementContext(plan, child, placement);
    if (!plan.shared(ScopeBudget).admits(context, scope.size)) return [];
    if (definition.kind === 'sampler') return [compileSampler(definition, context, scope)];
    return [compileController(definition, context, scope)];
  });
}

/** Compiles the samplers and controllers below a controller or thread group. */
export function compileBody(parent: ElementContext, scope: Scope): Body {
  const children = compileChildren(parent, scope);
  const { passHooks } = parent.placement;
  const passesOf = parent.perUser(() => ({ count: 0 }));
  const ownForgetHooks = parent.placement.forgetHooks?.at(-1) ?? [];
  const forgetPasses = (user: User): void => {
    passesOf(user).count = 0;
  };
  if (passHooks.length > 0)
    for (const hooks of parent.placement.forgetHooks?.slice(0, -1) ?? []) hooks.push(forgetPasses);
  const startPass = (user: User, pass?: number): void => {
    if (passHooks.length === 0) return;
    const number = pass ?? passesOf(user).count++;
    // JMeter tells the last element first.
    for (let index = passHooks.length - 1; index >= 0; index--) passHooks[index]?.(user, number);
  };
  return {
    children,
    startPass,
    forget(user): void {
      if (passHooks.length > 0) passesOf(user).count++;
      for (const hook of ownForgetHooks) hook(user);
    },
    *run(user, pass): Steps {
      startPass(user, pass);
      for (const { action, flow } of children) {
        if (action === undefined) yield* flow(user);
        else yield action;
      }
    },
  };
}
