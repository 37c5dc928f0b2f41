import { literalOf } from '../../../runner/engine/expression/parts.ts';
import { isOwnProperty } from '../reading/own-properties.ts';
import { propertyUse } from '../reading/property-use.ts';
import type { Rule } from '../rule.ts';

/** By function, how many arguments it has when the last is a default. */
const WITH_DEFAULT = new Map([
  ['__P', 2],
  ['__property', 3],
]);
/** `__P` sees Java's own properties too. */
const OF_JAVA = /^(user\.(home|name)|os\.\w+|(file|path|line)\.separator)$/;

export const propertyWithoutValue: Rule = {
  code: 'property-without-value',
  severity: 'warning',
  description:
    '`__P` or `__property` has no default, and the property has no value, so the call gives `1` or the name. The rule keeps quiet if the plan may set the property, or asks `__isPropDefined` about it.',
  remedy: 'Set it with -J or under "properties", or give the call a default.',
  find({ plan, problems, engine }) {
    const { written } = propertyUse(plan);
    for (const { name, arguments: given } of plan.elements.flatMap(({ calls }) => calls))
      if (name === '__isPropDefined') written.add(given[0]);
    const told = new Set(problems.map(({ message }) => /the property "(.*?)" has no value/.exec(message)?.[1]));
    const isOfJvm = (name: string): boolean => engine === 'JMeter' && (OF_JAVA.test(name) || isOwnProperty(name));
    return plan.elements.flatMap(({ calls, place }) =>
      calls.flatMap((call) => {
        const name = call.arguments.length < (WITH_DEFAULT.get(call.name) ?? 0) && literalOf(call.arguments[0]);
        if (!name || plan.properties.has(name) || written.mayHold(name) || told.has(name) || isOfJvm(name)) return [];
        const result = call.name === '__P' ? '1' : name;
        return {
          place,
          fault: `The property "${name}" has no value and no default, so ${call.name} gives "${result}".`,
        };
      }),
    );
  },
};
