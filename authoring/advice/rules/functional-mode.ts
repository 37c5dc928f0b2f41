import type { Rule } from '../rule.ts';

export const functionalMode: Rule = {
  code: 'functional-mode',
  severity: 'warning',
  description: 'The Test Plan is in functional mode, in which every XML result file gets each request and response.',
  remedy: 'Clear "Functional Test Mode" in the Test Plan.',
  find({ plan: { testPlan } }) {
    if (!testPlan.node.properties.flag('TestPlan.functional_mode')) return [];
    return [
      { place: testPlan.place, fault: 'Functional mode is on, so any XML result file gets every response in full.' },
    ];
  },
};
