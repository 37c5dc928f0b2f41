import type { Element } from '../reading/element.ts';
import type { Rule } from '../rule.ts';

const MANY = 10;

/** What is left of a request without its numbers and values. */
function shapeOf({ node: { properties, children } }: Element): string {
  const field = (name: string): string => properties.text(`HTTPSampler.${name}`);
  const path = field('path')
    .replace(/=[^&]*/g, '=')
    .split('/')
    .map((step) => step.replace(/^[\da-f-]{8,}$|\d+/gi, '0'));
  const rows = properties.bag('HTTPsampler.Arguments').bags('Arguments.arguments');
  const sent = rows.map(
    (row) => row.text('Argument.name') || row.text('Argument.value').replace(/:\s*"[^"]{0,100}"|\d+/g, '0'),
  );
  const below = children.filter(({ enabled }) => enabled).map(({ tag }) => tag);
  return JSON.stringify([field('method'), field('domain'), field('port'), path, sent, below]);
}

export const similarSamplers: Rule = {
  code: 'similar-samplers',
  severity: 'info',
  description: `${MANY} or more HTTP Requests side by side differ only in numbers and values. Those below a Recording Controller do not count.`,
  remedy: 'Keep one in a Loop Controller, and take the values from a CSV Data Set Config.',
  find({ plan }) {
    const recorded = new Set<Element | undefined>();
    const byParent = new Map<Element | undefined, Map<string, { first: Element; count: number }>>();
    for (const element of plan.elements) {
      if (element.node.tag === 'RecordingController' || recorded.has(element.parent)) recorded.add(element);
      if (!element.isHttpSampler || recorded.has(element)) continue;
      const shapes = byParent.get(element.parent) ?? new Map();
      const shape = shapeOf(element);
      const { first = element, count = 0 } = shapes.get(shape) ?? {};
      byParent.set(element.parent, shapes.set(shape, { first, count: count + 1 }));
    }
    return [...byParent.values()]
      .flatMap((shapes) => [...shapes.values()].filter(({ count }) => count >= MANY))
      .map(({ first, count }) => ({
        place: first.place,
        fault: `${count} samplers side by side differ only in numbers and values.`,
      }));
  },
};
