import { MAX_PLAN_BYTES, PLAN_SIZE_TEXT } from '../../plan/limits.ts';
import type { Template } from '../expression/template.ts';
import { TestRun } from '../run/test-run.ts';
import type { User } from '../run/user.ts';
import type { CompiledPlan } from './compile-plan.ts';
import { setInitialVariables } from './initial-variables.ts';
import type { Foresee } from './plan-context.ts';

/** Undefined if it is more than a string can hold. */
function textOf(template: Template, user: User): string | undefined {
  try {
    return template(user);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Runs the checks that need a value, such as whether a data file exists, on a run that never starts. */
export function checkAhead(plan: CompiledPlan): void {
  const { engineUser } = new TestRun(plan, { onSample: () => {} });
  // Variables that each repeat the one before double at every step.
  let room = MAX_PLAN_BYTES;
  const foresee: Foresee = (template) => {
    if (!template.foreseeable || room < 0) return undefined;
    const text = textOf(template, engineUser);
    if (template.constant === undefined) room -= text?.length ?? Infinity;
    if (text === undefined || room < 0) return undefined;
    // A reference that is left over names a variable which only the run can set.
    return template.constant === undefined && text.includes('${') ? undefined : text;
  };
  setInitialVariables(plan.context, engineUser, foresee);
  for (const check of plan.context.checks) check(foresee);
  plan.context.isChecked = true;
  if (room >= 0) return;
  const message = `The plan's variables grow to over ${PLAN_SIZE_TEXT} of text. Look for ones that repeat each other.`;
  plan.context.report({ severity: 'error', code: 'plan-too-large', ...plan.context.testPlanPlace, message });
}
