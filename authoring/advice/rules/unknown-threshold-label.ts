import { didYouMean, nearestName } from '../../../common/suggest.ts';
import { Names, partsOf } from '../reading/expressions.ts';
import type { Outline } from '../reading/outline.ts';
import type { Rule } from '../rule.ts';

const RELABELS = /[sS]ampleLabel|setName\b|\.name\s*=[^=]|SubResult/;

function labelsOf(plan: Outline): Names {
  const labels = new Names();
  for (const element of plan.elements) {
    const { tag, name, properties } = element.node;
    if (element.hidesCode || element.sources.some((source) => RELABELS.test(source))) labels.addComputed();
    const takesSamples = (element.kind ?? 'sampler') === 'sampler' || /TransactionController|ParallelSampler/.test(tag);
    if (element.group === undefined || element.group === element || !takesSamples || tag === 'TestAction') continue;
    labels.add(partsOf(name));
    for (const row of properties.bag('arguments').bags('Arguments.arguments'))
      if (row.text('Argument.name') === 'Label') labels.add(partsOf(row.text('Argument.value')));
  }
  return labels;
}

export const unknownThresholdLabel: Rule = {
  code: 'unknown-threshold-label',
  severity: 'warning',
  description:
    "A threshold's label is the name of no sampler or transaction that runs, so the run cannot pass. The rule keeps quiet where a computed name, a script or a plug-in might give that label.",
  remedy: 'Give the name of a sampler or a Transaction Controller.',
  find({ plan, thresholdLabels }) {
    const labels = labelsOf(plan);
    // A sub-sample has its parent's label with a number, or its URL.
    const mayOccur = (label: string): boolean =>
      labels.mayHold(label.trim()) || labels.mayHold(label.replace(/(-\d+)+$/, '')) || /^https?:\/\//.test(label);
    return thresholdLabels
      .filter(({ name }) => !mayOccur(name))
      .map(({ name, place }) => {
        const near = nearestName(name, labels.exact);
        const fault = `No enabled sampler or transaction has the threshold's label "${name}", so the run cannot pass.`;
        return { place, fault, remedy: near && didYouMean(near) };
      });
  },
};
