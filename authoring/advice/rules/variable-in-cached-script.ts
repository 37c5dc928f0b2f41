import { nestedParts } from '../../../runner/engine/expression/parts.ts';
import type { Part } from '../../../runner/engine/expression/syntax.ts';
import type { Element } from '../reading/element.ts';
import { partsOf } from '../reading/expressions.ts';
import { spellingsOf, variablesSet } from '../reading/variables-set.ts';
import type { Rule } from '../rule.ts';

const SAME_FOR_A_USER = /^__(P|property|threadNum|threadGroupName|machineName|machineIP|TestPlanName|env)$/;

function cachedText({ script, node }: Element): string {
  if (script?.family !== 'JSR223' || node.properties.text('cacheKey') === 'false') return '';
  return /^(beanshell|bsh|java)$/.test(script.language) ? '' : script.text;
}

export const variableInCachedScript: Rule = {
  code: 'variable-in-cached-script',
  severity: 'warning',
  description:
    "A JSR223 script that is compiled once holds `${name}`, or a function whose result changes. On both engines it keeps the first value. Groovy's own `${local}` in a string does not count.",
  remedy: 'Read it with vars.get("name"), or pass it in Parameters.',
  find({ plan }) {
    const set = variablesSet(plan);
    return plan.elements.flatMap((element) => {
      const text = cachedText(element);
      if (!text.includes('${')) return [];
      const ownWords = new Set(text.replace(/\$\{[^{}]*\}|(["'])\w+\1/g, ' ').match(/\w+/g));
      const isSet = (name: string): boolean =>
        plan.initialVariables.has(name) || [element.group, undefined].some((group) => set.get(group)?.exact.has(name));
      const isFrozen = (part: Part): boolean => {
        if (part.kind !== 'variable') return part.kind === 'call' && !SAME_FOR_A_USER.test(part.name);
        return spellingsOf(part.name).some(isSet) || (/^(?!it$)\w+$/.test(part.name) && !ownWords.has(part.name));
      };
      const frozen = nestedParts(partsOf(text)).find(isFrozen);
      if (frozen === undefined || frozen.kind === 'text') return [];
      const fault = `The script is compiled once, so \${${frozen.name}} keeps its first value there, even if it changes.`;
      const remedy = frozen.kind === 'call' ? 'Pass it in Parameters.' : `Use vars.get("${frozen.name}").`;
      return { place: element.place, fault, remedy };
    });
  },
};
