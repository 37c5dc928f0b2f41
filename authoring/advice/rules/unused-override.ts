import { didYouMean, nearestName } from '../../../common/suggest.ts';
import { isOwnProperty } from '../reading/own-properties.ts';
import { propertyUse } from '../reading/property-use.ts';
import type { Rule } from '../rule.ts';

/** The manual's way to start a run for each release. */
const RELEASE = 'release';

export const unusedOverride: Rule = {
  code: 'unused-override',
  severity: 'warning',
  description:
    'No enabled element reads a property of `-J`, `properties` or `liveProperties`. Those that JMeter or kubemeter read themselves do not count, nor do files of properties, or [`release`](../gitops.md#test-each-release). The rule keeps quiet where a script, a plug-in or a computed name might read it.',
  remedy: 'Read it with __P, or remove it.',
  find({ plan, overrides }) {
    const { read } = propertyUse(plan);
    const remedyFor = (name: string): string | undefined => {
      if (plan.initialVariables.has(name))
        return `The plan has a variable of that name: give it the value \${__P(${name},default)}.`;
      const near = nearestName(name, read.exact);
      return near && didYouMean(near);
    };
    return overrides
      .filter(({ name }) => name !== RELEASE && !read.mayHold(name) && !isOwnProperty(name))
      .map(({ name, place }) => ({
        place,
        fault: `The plan never reads the property "${name}", so setting it changes nothing.`,
        remedy: remedyFor(name),
      }));
  },
};
