import type { Element } from '../reading/element.ts';
import type { Outline } from '../reading/outline.ts';
import type { Finding, Rule } from '../rule.ts';

const MANAGERS = [
  { tag: 'CookieManager', title: 'Cookie Manager', loss: 'neither keeps nor sends cookies' },
  { tag: 'AuthManager', title: 'Authorization Manager', loss: 'gets no credentials from it' },
];

/** The elements that are, or have below them, something that may send HTTP. */
function aboveRequests(plan: Outline): Set<Element | undefined> {
  const found = new Set<Element | undefined>();
  for (const element of plan.elements.toReversed()) {
    if (element.isHttpSampler || element.isOpaque || found.has(element)) found.add(element).add(element.parent);
  }
  return found;
}

function misplaced(plan: Outline, { tag, title, loss }: (typeof MANAGERS)[number]): Finding[] {
  const managers = plan.elements.filter(({ node }) => node.tag === tag);
  const firstBelow = new Map(managers.toReversed().map((manager) => [manager.parent, manager]));
  const covered = new Set(firstBelow.keys());
  const leftOut = new Map<Element | undefined, Element>();
  for (const element of plan.elements) {
    if (covered.has(element.parent)) covered.add(element);
    if (element.isHttpSampler && !covered.has(element) && !leftOut.has(element.group))
      leftOut.set(element.group, element);
  }
  const served = aboveRequests(plan);
  return managers.flatMap((manager): Finding | [] => {
    const { place, parent, group } = manager;
    if (firstBelow.get(parent) !== manager)
      return { place, fault: `Another ${title} stands beside this one, and only one is used.`, remedy: 'Merge them.' };
    const other = leftOut.get(group)?.place;
    if (other)
      return { place, fault: `"${other.element}" (line ${other.line}) is outside this ${title}'s scope, and ${loss}.` };
    if (served.has(parent) || parent === plan.testPlan || parent === group) return [];
    return { place, fault: `No HTTP Request is in this ${title}'s scope.` };
  });
}

export const misplacedManager: Rule = {
  code: 'misplaced-manager',
  severity: 'warning',
  description:
    'A Cookie or Authorization Manager stands below a sampler or controller, and leaves requests of its thread group with none, or serves no request. Or two stand side by side.',
  remedy: 'Move it directly below the thread group, unless that is meant.',
  find: ({ plan }) => MANAGERS.flatMap((manager) => misplaced(plan, manager)),
};
