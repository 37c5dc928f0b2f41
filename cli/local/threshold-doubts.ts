import { join } from 'node:path';
import type { Problem } from '../../common/problem.ts';
import { didYouMean, nearestName } from '../../common/suggest.ts';
import { percentileDoubts } from '../../crds/threshold-hints.ts';
import { readPlanFile } from '../../runner/plan/read-plan.ts';
import { namesIn } from '../../runner/plan/tree.ts';
import type { LocalTest } from './local-test.ts';

/** Only a run knows its labels, but one that is nearly an element's name is most likely a slip. */
function labelDoubts({ thresholds = [], planFolder, planPath }: LocalTest): string[] {
  const labels = new Set(thresholds.flatMap(({ label }) => label ?? []));
  if (labels.size === 0) return [];
  const names = new Set(namesIn(readPlanFile(join(planFolder, planPath)).roots ?? []));
  const fixedNames = [...names].filter((name) => !name.includes('${'));
  return [...labels].flatMap((label) => {
    // A sub-sample's label is its parent's with a number.
    const isKnown = names.has(label) || names.has(label.replace(/(-\d+)+$/, ''));
    const near = isKnown ? undefined : nearestName(label, fixedNames);
    return near === undefined ? [] : `A threshold's label, "${label}", names nothing in the plan. ${didYouMean(near)}`;
  });
}

/** Warnings about thresholds that are valid, but look mistyped. */
export function thresholdDoubts(test: LocalTest, file: string): Problem[] {
  return [...expectationDoubts(test, file), ...asWarnings(labelDoubts(test), file)];
}

/** Without those about labels, on which `check` has advice of its own. */
export function expectationDoubts(test: LocalTest, file: string): Problem[] {
  return asWarnings(percentileDoubts(test.thresholds), file);
}

function asWarnings(messages: string[], file: string): Problem[] {
  return messages.map((message) => {
    return { severity: 'warning', code: 'threshold-doubtful', file, element: '', line: 0, message };
  });
}
