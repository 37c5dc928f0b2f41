import { describeProblem, type Problem } from '../../common/problem.ts';
import { shorten } from '../../common/shorten.ts';

export const MAX_WARNINGS = 20;
export const MAX_WARNING_BYTES = 500;

/** `status.warnings`: those about the run, then those about its plan. */
export function warningsOf(problems: readonly Problem[], ofRun: readonly string[]): string[] | undefined {
  const ofPlan = problems.filter(({ severity }) => severity === 'warning').slice(0, MAX_WARNINGS);
  const warnings = [...ofRun, ...ofPlan.map(describeProblem)].slice(0, MAX_WARNINGS);
  return warnings.length > 0 ? warnings.map((each) => shorten(each, MAX_WARNING_BYTES)) : undefined;
}
