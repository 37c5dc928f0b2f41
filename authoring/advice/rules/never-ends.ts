import type { Element } from '../reading/element.ts';
import type { Outline } from '../reading/outline.ts';
import type { Rule } from '../rule.ts';

const PLAIN_GROUP = /^(Setup|Post)?ThreadGroup$/;
const PAUSE = '1';

function loopsForEver(plan: Outline, element: Element): boolean {
  const { tag, properties } = element.node;
  if (tag === 'WhileController') return properties.text('WhileController.condition').trim() === 'true';
  const loop = tag === 'LoopController' ? properties : properties.bag('ThreadGroup.main_controller');
  return Number(plan.valueOf(loop.text('LoopController.loops'))) < 0;
}

/** Whom an element may stop: its own users, or all. */
function reachOfStop(plan: Outline, element: Element): 'group' | 'all' | undefined {
  const { tag, properties } = element.node;
  if (element.hidesCode || tag.endsWith('.AutoStop')) return 'all';
  if (element.sources.some((source) => /stop|shutdown|exit|LogicalAction/i.test(source))) return 'all';
  if (tag === 'TestAction' && properties.text('ActionProcessor.action') !== PAUSE)
    return properties.text('ActionProcessor.target', '0') === '0' ? 'group' : 'all';
  if (tag === 'ResultAction' || element.calls.some(({ name }) => name === '__StringFromFile')) return 'group';
  const isOff = (name: string): boolean => /^(false)?$/i.test(plan.setting(element, name) ?? 'unknown');
  if (tag === 'CSVDataSet')
    return isOff('stopThread') || plan.setting(element, 'recycle') === 'true' ? undefined : 'group';
  return tag.includes('RandomCSVDataSet') && isOff('rewindOnTheEndOfList') ? 'group' : undefined;
}

function isBounded(plan: Outline, element: Element): boolean {
  if (element.group !== element) return element.node.tag === 'RunTime';
  const hasNoScheduler = /^(false)?$/i.test(plan.setting(element, 'ThreadGroup.scheduler') ?? 'unknown');
  const hasUsers = Number(plan.setting(element, 'ThreadGroup.num_threads') ?? 1) > 0;
  return !(PLAIN_GROUP.test(element.node.tag) && hasNoScheduler && hasUsers);
}

export const neverEnds: Rule = {
  code: 'never-ends',
  severity: 'warning',
  description:
    'A thread group with no duration loops for ever, or holds a loop that does, and there is no `timeout`. The rule keeps quiet where a data set, a Flow Control Action, a script or a plug-in may stop it.',
  remedy: 'Give the thread group a duration, or the loop a count. A LoadTest\'s "timeout" also ends it, as Errored.',
  find({ plan, hasTimeout }) {
    const bounded = new Set<Element | undefined>();
    for (const element of plan.elements) {
      const reach = reachOfStop(plan, element);
      if (reach) bounded.add(reach === 'all' ? plan.testPlan : (element.group ?? plan.testPlan));
    }
    return (hasTimeout ? [] : plan.elements).flatMap((element) => {
      if (bounded.has(element.parent) || isBounded(plan, element)) bounded.add(element);
      if (bounded.has(element) || element.group === undefined || !loopsForEver(plan, element)) return [];
      return {
        place: element.place,
        fault: 'This loops for ever and there is no timeout, so the run never ends by itself.',
      };
    });
  },
};
