import type { PlanRequest } from '../engine-contract.ts';
import { readPlanFile } from '../plan/read-plan.ts';
import { References } from '../plan/references.ts';
import { namesIn } from '../plan/tree.ts';
import type { Mask } from './mask.ts';

const INNERMOST_EXPRESSION = /\$\{[^{}]*\}/g;

/**
 * The fixed parts of elements' names that happen to spell a value, as `checkout` may. They did not come from the
 * Secret, and thresholds refer to them.
 */
export function planNamesLikeSecrets(request: PlanRequest, mask: Mask): string[] {
  const { roots = [] } = readPlanFile(request.file);
  const references = new References(request, roots);
  const names = namesIn(roots.map((root) => references.expand(root)));
  return [...new Set(names.flatMap(fixedParts))].filter((part) => mask.text(part) !== part);
}

function fixedParts(name: string): string[] {
  const shorter = name.replace(INNERMOST_EXPRESSION, '\0');
  return shorter === name ? name.replace(/\$\{.*/s, '').split('\0') : fixedParts(shorter);
}
