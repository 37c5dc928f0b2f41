import type { Rule } from '../rule.ts';

/** By tag or by GUI class. */
const DEPRECATED: [pattern: RegExp, title: string, successor: string][] = [
  [/^BSF/, 'BSF elements', 'the JSR223 element of the same role'],
  [/^Mongo(SourceElement|ScriptSampler)$/, 'MongoDB elements', "a JSR223 Sampler with MongoDB's driver"],
  [/^(SoapSampler|WebServiceSampler)$/, 'SOAP samplers', 'an HTTP Request'],
  [/^HTTPSampler2?$/, 'HTTP samplers of the old format', 'a new HTTP Request'],
  [
    /^(Spline|DistributionGraph|MonitorHealth)Visualizer$/,
    'the Spline, Distribution Graph and Monitor listeners',
    "the run's report",
  ],
];

export const deprecatedElement: Rule = {
  code: 'deprecated-element',
  severity: 'info',
  description: `The plan has what JMeter has deprecated or dropped: ${DEPRECATED.map(([, title]) => title).join('; ')}.`,
  remedy: 'Use the successor that the finding names.',
  find: ({ plan }) =>
    plan.elements.flatMap(({ node, gui, place }) =>
      DEPRECATED.filter(([pattern]) => pattern.test(node.tag) || pattern.test(gui)).map(([, title, successor]) => ({
        place,
        fault: `JMeter has deprecated ${title}.`,
        remedy: `Use ${successor}.`,
      })),
    ),
};
