import type { Element } from '../reading/element.ts';
import type { Rule } from '../rule.ts';

const MANY = 10;

export const manyAssertions: Rule = {
  code: 'many-assertions',
  severity: 'info',
  description: `${MANY} or more assertions apply to one sampler, counting those of the levels above it.`,
  remedy: 'Keep the few that tell a good response from a bad one.',
  find({ plan }) {
    const counts = new Map<Element | undefined, number>();
    for (const { kind, parent } of plan.elements)
      if (kind === 'assertion') counts.set(parent, (counts.get(parent) ?? 0) + 1);
    return plan.elements.flatMap((element) => {
      const count = (counts.get(element) ?? 0) + (counts.get(element.parent) ?? 0);
      counts.set(element, count);
      if (element.kind !== 'sampler' || element.node.tag === 'TestAction' || count < MANY) return [];
      return {
        place: element.place,
        fault: `${MANY} or more assertions run on each sample, and take CPU from the load.`,
      };
    });
  },
};
