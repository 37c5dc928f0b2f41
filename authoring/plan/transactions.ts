import type { Exchange } from '../exchange.ts';
import { labelOf } from './label.ts';
import type { PlanOptions } from './options.ts';
import type { Step } from './step.ts';

export interface Transaction {
  name: string;
  /** The think time before it. */
  thinkTimeMs: number;
  steps: Step[];
}

/** For each request, the sum of the pauses up to it. A silence that an answer ends is the server's, and no pause. */
function pausesUpTo(activity: readonly Exchange[], pauseMs: number): Map<Exchange, number> {
  const events = activity
    .flatMap((exchange) => [{ at: exchange.startedAt, exchange }, { at: exchange.startedAt + exchange.elapsedMs }])
    .sort((a, b) => a.at - b.at);
  const sums = new Map<Exchange, number>();
  let sum = 0;
  for (const [index, { at, exchange }] of events.entries()) {
    if (exchange === undefined) continue;
    const silence = at - (events[index - 1]?.at ?? at);
    if (silence >= pauseMs) sum += silence;
    sums.set(exchange, sum);
  }
  return sums;
}

/** `activity` also has the static assets, since a page that still loads them is not yet being read. */
export function groupSteps(steps: readonly Step[], activity: readonly Exchange[], options: PlanOptions): Transaction[] {
  const pauses = pausesUpTo(activity, options.pauseMs);
  const transactions: Transaction[] = [];
  let before: Exchange | undefined;
  for (const step of steps) {
    const [exchange] = step.chain;
    const pause = before ? (pauses.get(exchange) ?? 0) - (pauses.get(before) ?? 0) : 0;
    const isRenamed = exchange.transaction !== before?.transaction;
    if (before === undefined || pause > 0 || isRenamed) {
      const title = (isRenamed && exchange.transaction) || titleOf(step);
      const name = `${String(transactions.length + 1).padStart(2, '0')} ${title}`;
      transactions.push({ name, thinkTimeMs: Math.round(Math.min(pause, options.maxThinkTimeMs)), steps: [] });
    }
    transactions.at(-1)?.steps.push(step);
    before = exchange;
  }
  return transactions;
}

function titleOf(step: Step): string {
  const words = labelOf(step)
    .split('/')
    .filter((segment, index) => index > 0 && /^[a-z][\w.-]*$/i.test(segment));
  return words.slice(-2).join(' ') || 'home';
}
