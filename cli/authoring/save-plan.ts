import { basename, dirname, extname, join } from 'node:path';
import type { Exchange } from '../../authoring/exchange.ts';
import { type BuiltPlan, buildPlan, filesFolderOf } from '../../authoring/plan/build-plan.ts';
import type { Reason } from '../../authoring/plan/filter.ts';
import { InputError } from '../../common/errors.ts';
import type { ProcessState } from '../program/process-state.ts';
import { counted, printable } from '../terminal/text.ts';
import type { PlanFlags } from './plan-flags.ts';
import { freeName, writePlan } from './write-plan.ts';

const REASONS: Record<Reason, string> = {
  static: 'for static assets (--keep-static keeps them)',
  background: 'that the browser made for itself (--include keeps them)',
  excluded: 'that --exclude matches',
  'not included': 'that no --include matches',
  'not HTTP': 'that an HTTP sampler cannot send, such as WebSockets',
};
const MOST_LISTED = 20;

function leftOutLines({ leftOut }: BuiltPlan): string[] {
  return Object.entries(REASONS).flatMap(([reason, words]) => {
    const { length } = leftOut.filter((each) => each.reason === reason);
    return length === 0 ? [] : [`Left out ${counted(length, 'request')} ${words}`];
  });
}

function correlatedLines({ correlated }: BuiltPlan): string[] {
  const lines = correlated.map(
    ({ variable, from, uses }) => `Correlated \${${variable}}: from ${from}, sent in ${counted(uses, 'request')}`,
  );
  if (lines.length <= MOST_LISTED) return lines;
  return [...lines.slice(0, MOST_LISTED), `Correlated ${counted(lines.length - MOST_LISTED, 'more value')}`];
}

/** Builds the plan, writes it and says what it holds. A file that has appeared at `--out` meanwhile is left alone. */
export function savePlan(exchanges: readonly Exchange[], flags: PlanFlags, state: ProcessState): BuiltPlan {
  const out = flags.force ? flags.out : freeName(flags.out);
  const name = basename(out, extname(out));
  const plan = buildPlan(exchanges, { ...flags.options, name });
  if (plan.requests === 0) {
    const sentences = ['There is no request to replay, so no plan was written', ...leftOutLines(plan)];
    throw new InputError('nothing-to-replay', `${sentences.join('. ')}.`);
  }
  writePlan(out, plan);
  const folder = join(dirname(out), filesFolderOf(name));
  const lines = [
    `Wrote ${out}: ${counted(plan.requests, 'request')} in ${counted(plan.transactions, 'transaction')}`,
    ...(plan.files.size > 0 ? [`Wrote ${counted(plan.files.size, 'file')} that it sends to ${folder}`] : []),
    `It sends to ${plan.origins.join(', ')}`,
    ...correlatedLines(plan),
    ...leftOutLines(plan),
    'Only you can read the plan, as it holds all that was sent, passwords included.',
  ];
  state.stdout.write(`${lines.map(printable).join('\n')}\n`);
  for (const warning of plan.warnings) state.stderr.write(`warning: ${printable(warning)}\n`);
  return plan;
}
