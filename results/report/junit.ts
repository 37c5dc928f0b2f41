import type { ThresholdResult } from '../../crds/figures.ts';
import type { Verdict } from '../verdict/verdict.ts';
import { isoTime } from './format.ts';
import { markup } from './markup.ts';
import { basisOf, cautionsOf, hasPartialFigures, measuredOf, standingOf } from './outcome.ts';
import type { ReportData } from './report-data.ts';

interface TestCase {
  name: string;
  outcome: 'failure' | 'error' | 'skipped' | undefined;
  message: string;
}

const VERDICT_OUTCOMES = { Passed: undefined, Failed: 'failure', Errored: 'error', Stopped: 'error' } as const;
const THRESHOLD_OUTCOMES = { Met: undefined, Missed: 'failure', Skipped: 'skipped' } as const;

function verdictCase({ phase, message }: Verdict): TestCase {
  return { name: 'Verdict', outcome: VERDICT_OUTCOMES[phase], message: `${phase}: ${message}` };
}

function thresholdCase(threshold: ThresholdResult): TestCase {
  const { label, expect } = threshold;
  const basis = basisOf(threshold);
  return {
    name: label === undefined ? expect : `${label}: ${expect}`,
    outcome: THRESHOLD_OUTCOMES[standingOf(threshold)],
    message: `Measured ${measuredOf(threshold)}${basis ? `; ${basis}` : ''}`,
  };
}

/** One test case for the verdict and one for each threshold, so the suite is green only if the run passed. */
export function junitReport(data: ReportData): string {
  const { name, verdict, thresholds = [] } = data;
  const { total } = data.summary;
  const cases = [...(verdict ? [verdictCase(verdict)] : []), ...thresholds.map(thresholdCase)];
  const count = (outcome: TestCase['outcome']): number => cases.filter((each) => each.outcome === outcome).length;
  const seconds = Math.max(0, total.lastEnd - total.firstStart) / 1000;
  const began = isoTime(total.firstStart);
  const totals = markup`name="${name}" tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" time="${seconds}"`;
  const properties = Object.entries(total.figures()).map(
    ([figure, value]) => typeof value === 'number' && markup`      <property name="${figure}" value="${value}"/>\n`,
  );
  const partial = hasPartialFigures(data) && markup`      <property name="partial" value="true"/>\n`;
  const elements = cases.map(({ outcome, message, ...each }) => {
    const body = outcome
      ? markup`<${outcome} message="${message}">${message}</${outcome}>`
      : markup`<system-out>${message}</system-out>`;
    return markup`    <testcase classname="kubemeter" name="${each.name}" time="0">${body}</testcase>\n`;
  });
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${totals}>
  <testsuite ${totals} skipped="${count('skipped')}"${began && markup` timestamp="${began}"`}>
    <properties>
${properties}${partial}    </properties>
${elements}    <system-err>${cautionsOf(data).map(({ title, message }) => `${title}: ${message}\n`)}</system-err>
  </testsuite>
</testsuites>
`.source;
}
