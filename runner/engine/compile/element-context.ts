import type { Problem } from '../../../common/problem.ts';
import { NATIVE_REFUSAL_REMEDY } from '../../engine-contract.ts';
import type { PlanNode, PropertyBag } from '../../plan/tree.ts';
import { compileTemplate } from '../expression/compile-template.ts';
import { derive, type Evaluator, type Template } from '../expression/template.ts';
import { parseDecimal, parseInteger } from '../java-numbers.ts';
import { Branch } from '../run/branch.ts';
import type { User } from '../run/user.ts';
import type { PassHook, Placement, UserHook } from './hooks.ts';
import type { PlanContext } from './plan-context.ts';

/** What an element is compiled with: its saved properties, the plan around it, and a way to report on it. */
export class ElementContext {
  readonly plan: PlanContext;
  readonly node: PlanNode;
  readonly properties: PropertyBag;
  readonly placement: Placement;

  constructor(plan: PlanContext, node: PlanNode, placement: Placement) {
    this.plan = plan;
    this.node = node;
    this.properties = node.properties;
    this.placement = placement;
  }

  template(source: string): Template {
    return compileTemplate(source, this);
  }

  name(): Template {
    return this.template(this.node.name);
  }

  text(property: string, fallback = ''): Template {
    return this.template(this.properties.text(property, fallback));
  }

  flag(property: string, fallback = false): Evaluator<boolean> {
    return derive(this.text(property, String(fallback)), (text) => text.toLowerCase() === 'true');
  }

  /** `fallback` stands for an absent property. Text that is no whole number, if only for a space, counts as 0, as in JMeter. */
  integer(property: string, fallback = 0): Evaluator<number> {
    return derive(this.text(property, String(fallback)), (text) => parseInteger(text) ?? 0);
  }

  decimal(property: string, fallback = 0): Evaluator<number> {
    return derive(this.text(property, String(fallback)), (text) => parseDecimal(text) ?? 0);
  }

  /** State that each user has for itself, made when the user first asks for it. */
  perUser<T extends object>(create: (user: User) => T): Evaluator<T> {
    const slot = this.plan.nextUserSlot();
    return (user) => {
      user.slots[slot] ??= create(user);
      return user.slots[slot] as T;
    };
  }

  /** As `perUser`, but each branch of a Parallel Controller has its own, which is closed when the branch ends. */
  perBranch<T extends { close(): void }>(create: (user: User) => T): Evaluator<T> {
    const ofUser = this.perUser(create);
    return (user) => {
      if (!(user instanceof Branch)) return ofUser(user);
      if (!user.ownState.has(ofUser)) user.ownState.set(ofUser, create(user));
      return user.ownState.get(ofUser) as T;
    };
  }

  /** Called each time the controller or thread group around this element starts on its children. */
  onParentPass(hook: PassHook): void {
    this.placement.passHooks.push(hook);
  }

  /** Called when a controller around this element has what is below it start afresh. */
  onForget(hook: UserHook): void {
    for (const hooks of this.placement.forgetHooks ?? []) hooks.push(hook);
  }

  onUserStart(hook: UserHook): void {
    this.placement.userHooks.start.push(hook);
  }

  /** Called at the start of each of the thread group's iterations, however deep this element stands. */
  onUserIteration(hook: UserHook): void {
    this.placement.userHooks.iteration.push(hook);
  }

  onUserEnd(hook: UserHook): void {
    this.placement.userHooks.end.push(hook);
  }

  /** Calls `check` before any load with the text that the template will have, where that can be known. */
  checkAhead(template: Template, check: (text: string) => void): void {
    this.plan.checks.push((foresee) => {
      const text = foresee(template);
      if (text !== undefined) check(text);
    });
  }

  error(code: string, message: string): void {
    this.report('error', code, message);
  }

  warn(code: string, message: string): void {
    this.report('warning', code, message);
  }

  /** Refuses something that JMeter can do and the native engine cannot. `subject` starts the sentence. */
  unsupported(subject: string, code: `unsupported-${string}` = 'unsupported-option'): void {
    this.error(code, `${subject} is not supported by the native engine. ${NATIVE_REFUSAL_REMEDY}`);
  }

  report(severity: Problem['severity'], code: string, message: string): void {
    const { file, line, name, tag } = this.node;
    this.plan.report({ severity, code, file, line, element: name || tag, message });
  }
}
