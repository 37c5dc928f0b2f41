import type { Exchange } from '../exchange.ts';
import type { Correlation } from './correlation/correlate.ts';
import { type Reason, reasonToLeaveOut } from './filter.ts';
import { planText } from './jmx/test-plan.ts';
import type { PlanOptions } from './options.ts';
import { parameterize } from './parameterize.ts';
import { foldRedirects } from './redirects.ts';
import { draftStep } from './request/draft-step.ts';
import { groupSteps } from './transactions.ts';

export interface BuiltPlan {
  jmx: string;
  /** Uploads and binary bodies, by their path from the plan's folder. */
  files: Map<string, Buffer>;
  requests: number;
  transactions: number;
  /** Where the plan sends load. */
  origins: string[];
  leftOut: { url: string; reason: Reason }[];
  correlated: Correlation[];
  warnings: string[];
}

export function filesFolderOf(planName: string): string {
  return `${planName}-files`;
}

export function buildPlan(exchanges: readonly Exchange[], options: PlanOptions): BuiltPlan {
  const judged = exchanges
    .toSorted((a, b) => a.startedAt - b.startedAt)
    .map((exchange) => ({ exchange, reason: reasonToLeaveOut(exchange, options) }));
  const having = (...reasons: (Reason | undefined)[]): Exchange[] =>
    judged.filter(({ reason }) => reasons.includes(reason)).map(({ exchange }) => exchange);

  const warnings: string[] = [];
  let fileCount = 0;
  const steps = foldRedirects(having(undefined)).map((chain) =>
    draftStep(chain, [...options.variables.values()], {
      placeFile: (name) => `${filesFolderOf(options.name)}/${++fileCount}/${name}`,
      warn: (message) => warnings.push(message),
    }),
  );
  const { cookies, correlated, warnings: doubts } = parameterize(steps, options.variables);
  const transactions = groupSteps(steps, having(undefined, 'static'), options);
  return {
    jmx: planText(transactions, cookies, options),
    files: new Map(steps.flatMap(({ content }) => content.uploads.map(({ path, content }) => [path, content]))),
    requests: steps.length,
    transactions: transactions.length,
    origins: [...new Set(having(undefined).map(({ url }) => new URL(url).origin))],
    leftOut: judged.flatMap(({ exchange, reason }) => (reason ? [{ url: exchange.url, reason }] : [])),
    correlated,
    warnings: [...warnings, ...doubts],
  };
}
