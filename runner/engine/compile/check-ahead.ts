import { TestRun } from '../run/test-run.ts';
import type { CompiledPlan } from './compile-plan.ts';
import { setInitialVariables } from './initial-variables.ts';
import type { Foresee } from './plan-context.ts';

/** Runs the checks that need a value, such as whether a data file exists, on a run that never starts. */
export function checkAhead(plan: CompiledPlan): void {
  const { engineUser } = new TestRun(plan, { onSample: () => {} });
  const foresee: Foresee = (template) => {
    if (!template.foreseeable) return undefined;
    const text = template(engineUser);
    // A reference that is left over names a variable which only the run can set.
    return template.constant === undefined && text.includes('${') ? undefined : text;
  };
  setInitialVariables(plan.context, engineUser, foresee);
  for (const check of plan.context.checks) check(foresee);
  plan.context.isChecked = true;
}
