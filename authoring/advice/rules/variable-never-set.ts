import { didYouMean, nearestName } from '../../../common/suggest.ts';
import { nestedParts } from '../../../runner/engine/expression/parts.ts';
import { type Element, isScriptCall } from '../reading/element.ts';
import { Names, partsOf } from '../reading/expressions.ts';
import type { Outline } from '../reading/outline.ts';
import { spellingsOf, variablesSet } from '../reading/variables-set.ts';
import type { Rule } from '../rule.ts';

const BUILT_IN = /^(__|JMeterThread\.|START\.(MS|YMD|HMS)$|TESTSTART\.MS$)/;
const MAX_SUGGESTIONS = 20;

/** In a script, `${name}` may be the language's own. */
function namesRead({ parts }: Element): string[] {
  return nestedParts(parts, (call) => !isScriptCall(call)).flatMap((part) =>
    part.kind === 'variable' && /^[\p{L}\p{N}_.-]+$/u.test(part.name) && !BUILT_IN.test(part.name) ? part.name : [],
  );
}

function setAtStart(plan: Outline): Names {
  const names = new Names();
  for (const name of plan.initialVariables.keys()) names.add(partsOf(name));
  if (/^t(rue)?$/i.test(plan.properties.get('CookieManager.save.cookies')?.trim() ?? ''))
    names.addComputed(plan.properties.get('CookieManager.name.prefix')?.trim() ?? 'COOKIE_');
  if (plan.hasStartUpScript) names.addComputed();
  return names;
}

export const variableNeverSet: Rule = {
  code: 'variable-never-set',
  severity: 'warning',
  description:
    'A thread group reads `${name}`, and nothing in it, or for the whole plan, sets that variable. The rule keeps quiet where a script, a plug-in, a computed name or a CSV header that cannot be read might set it.',
  remedy: 'Set it there, or correct the name.',
  find({ plan }) {
    const byGroup = variablesSet(plan);
    const initial = setAtStart(plan);
    const anywhere = Names.union(byGroup.values());
    let suggestions = MAX_SUGGESTIONS;
    const remedies = new Map<string, string | undefined>();
    const remedyFor = (name: string): string | undefined => {
      if (spellingsOf(name).some((each) => anywhere.exact.has(each)))
        return 'Another thread group sets it, but each user has its own variables. Set it here too, or pass it with __setProperty and __P.';
      if (plan.properties.has(name)) return `To read the property of that name, write \${__P(${name})}.`;
      const near = suggestions-- > 0 ? nearestName(name, [...initial.exact, ...anywhere.exact]) : undefined;
      return near && didYouMean(near);
    };
    return plan.elements.flatMap((element) => {
      const { group, place } = element;
      const setters = [initial, byGroup.get(undefined), group ? byGroup.get(group) : anywhere];
      const isSet = (name: string): boolean => setters.some((names) => names?.mayHold(name));
      return namesRead(element)
        .filter((name) => !spellingsOf(name).some(isSet))
        .map((name) => {
          if (!remedies.has(name)) remedies.set(name, remedyFor(name));
          const fault = `\${${name}} stays as it is written, because ${group ? 'this thread group' : 'the plan'} never sets that variable.`;
          return { place, fault, remedy: remedies.get(name) };
        });
    });
  },
};
