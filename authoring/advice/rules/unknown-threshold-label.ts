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
    "A threshold's label is the name of no sampler or transaction that runs, so the run cannot pass. The rule keeps quiet where a computed name, a script or a plug-in might give that label, unless it is nearly the name of a sampler.",
  remedy: 'Give the name of a sampler or a Transaction Controller.',
  find({ plan, thresholdLabels }) {
    const labels = labelsOf(plan);
    return thresholdLabels.flatMap(({ name, place }) => {
      // A sub-sample has its parent's label with a number, or its URL.
      const spellings = [name.trim(), name.replace(/(-\d+)+$/, '')];
      if (spellings.some((each) => labels.exact.has(each)) || /^https?:\/\//.test(name)) return [];
      const near = nearestName(name, labels.exact);
      const isComputable = spellings.some((each) => labels.mayHold(each));
      // "Step 2" beside "Step 1" is no slip.
      const isSlip = near !== undefined && near.replace(/\d/g, '') !== name.replace(/\d/g, '');
      if (isComputable && !isSlip) return [];
      const effect = `${isComputable ? 'unless the run computes it, ' : ''}the run cannot pass`;
      const fault = `No enabled sampler or transaction has the threshold's label "${name}", so ${effect}.`;
      return { place, fault, remedy: near && didYouMean(near) };
    });
  },
};
