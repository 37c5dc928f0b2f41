import { RunError } from '../../../common/errors.ts';
import { memoize } from '../../java/memoize.ts';
import { ElementContext } from '../compile/element-context.ts';
import { ElementFailure } from '../element-failure.ts';
import type { User } from '../run/user.ts';
import { MAX_CALL_DEPTH } from './syntax.ts';
import type { Evaluator, Template } from './template.ts';

/** Compiles text that exists only during the run, and so must leave nothing behind in the plan. */
class LateContext extends ElementContext {
  override perUser<T extends object>(create: (user: User) => T): Evaluator<T> {
    const states = new WeakMap<User, T>();
    return (user) => {
      const state = states.get(user) ?? create(user);
      states.set(user, state);
      return state;
    };
  }

  override checkAhead(): void {}

  override warn(): void {}

  override error(code: string, message: string): never {
    if (!code.startsWith('unsupported-')) throw new ElementFailure(message);
    throw new RunError(code, `${this.node.file}:${this.node.line}: "${this.node.name}": ${message}`);
  }
}

let depth = 0;

/** A variable's text may evaluate itself. */
function nested(template: Template, user: User): string {
  if (depth === MAX_CALL_DEPTH) throw new ElementFailure(`__eval is nested more than ${MAX_CALL_DEPTH} deep.`);
  depth++;
  try {
    return template(user);
  } finally {
    depth--;
  }
}

/** Evaluates the `${...}` in a text that a variable or a file gave. */
export function lateEvaluator({ plan, node, placement }: ElementContext): (source: string, user: User) => string {
  const context = new LateContext(plan, node, placement);
  const compile = memoize((source): Template => context.template(source));
  return (source, user) => {
    const template = source.includes('${') ? compile(source) : undefined;
    // Unlike an element's property, this text loses its escapes even when it holds no reference.
    return template && template.constant === undefined ? nested(template, user) : source.replace(/\\([$,\\])/g, '$1');
  };
}
