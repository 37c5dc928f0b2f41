import type { Problem } from '../../common/problem.ts';
import type { Finding, Rule, Subject } from './rule.ts';
import { RULES } from './rules/index.ts';

export const MAX_FAULTS_OF_A_RULE = 10;
const MAX_LISTED_LINES = 5;

/** The findings of each fault. An element that several modules reach counts once. */
function byFault(findings: readonly Finding[]): Finding[][] {
  const faults = new Map<string, Map<string, Finding>>();
  for (const finding of findings) {
    const places = faults.get(finding.fault) ?? new Map<string, Finding>();
    faults.set(finding.fault, places.set(`${finding.place.file}:${finding.place.line}`, finding));
  }
  return [...faults.values()].map((places) => [...places.values()]);
}

function elsewhere(first: Finding, others: readonly Finding[]): string {
  if (others.length === 0) return '';
  const listed = others
    .slice(0, MAX_LISTED_LINES)
    .map(({ place }) => (place.file === first.place.file ? `line ${place.line}` : `${place.file}:${place.line}`));
  const rest = others.length - listed.length;
  return ` Also at ${listed.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}.`;
}

function problemsOf({ code, severity, remedy, find }: Rule, subject: Subject): Problem[] {
  const faults = byFault(find(subject));
  const unlisted = faults.length - MAX_FAULTS_OF_A_RULE;
  return faults.slice(0, MAX_FAULTS_OF_A_RULE).flatMap(([first, ...others], index) => {
    if (first === undefined) return [];
    const more =
      unlisted > 0 && index === MAX_FAULTS_OF_A_RULE - 1 ? ` Not listed: ${unlisted} more of this code.` : '';
    const message = `${first.fault} ${first.remedy ?? remedy}${elsewhere(first, others)}${more}`;
    return { severity, code, ...first.place, message };
  });
}

/** What could be better in a plan. Advice is never an error. */
export function advise(subject: Subject): Problem[] {
  return RULES.flatMap((rule) => problemsOf(rule, subject)).sort((one, other) => one.line - other.line);
}
