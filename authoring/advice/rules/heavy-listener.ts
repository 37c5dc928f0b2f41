import type { Rule } from '../rule.ts';

const HEAVY = new Map([
  ['ViewResultsFullVisualizer', 'View Results Tree'],
  ['TableVisualizer', 'View Results in Table'],
  ['GraphVisualizer', 'Graph Results'],
  ['RespTimeGraphVisualizer', 'Response Time Graph'],
  ['AssertionVisualizer', 'Assertion Results'],
  ['ComparisonVisualizer', 'Comparison Assertion Visualizer'],
]);

export const heavyListener: Rule = {
  code: 'heavy-listener',
  severity: 'info',
  description: `One of these is enabled, and not for errors only: ${[...HEAVY.values()].join(', ')}. Their displays cost only in JMeter's GUI.`,
  remedy: 'Disable it, and look at requests with "kubemeter debug".',
  find: ({ plan }) =>
    plan.elements.flatMap(({ gui, node, place }) => {
      if (!HEAVY.has(gui) || node.properties.flag('ResultCollector.error_logging')) return [];
      return {
        place,
        fault: `${HEAVY.get(gui)} is on. kubemeter shows nothing in it, and in JMeter's GUI it slows a load test.`,
      };
    }),
};
