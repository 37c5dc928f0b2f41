import { MAX_ELEMENT_BYTES, type Problem } from '../common/problem.ts';
import { shorten } from '../common/shorten.ts';
import type { RunnerReport } from './messages.ts';

export const MAX_REPORTED_PROBLEMS = 100;
/** Of a message in a report, and in status. */
export const MAX_MESSAGE_BYTES = 4000;
const MAX_PROBLEM_BYTES = 1000;

/** Never at the cost of an error. */
export function mostSevere(problems: readonly Problem[]): Problem[] {
  const rank = ({ severity }: Problem): number => ['error', 'warning', 'info'].indexOf(severity);
  return problems.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_REPORTED_PROBLEMS);
}

function bounded(problem: Problem): Problem {
  return {
    ...problem,
    file: shorten(problem.file, MAX_PROBLEM_BYTES),
    element: shorten(problem.element, MAX_ELEMENT_BYTES),
    message: shorten(problem.message, MAX_PROBLEM_BYTES),
  };
}

/** Small enough to be accepted, and to be held for every runner, whatever the plan. */
export function boundedReport(report: RunnerReport): RunnerReport {
  return {
    ...report,
    ...('problems' in report && { problems: mostSevere(report.problems).map(bounded) }),
    ...('message' in report && report.message && { message: shorten(report.message, MAX_MESSAGE_BYTES) }),
    ...('engineReason' in report &&
      report.engineReason && { engineReason: shorten(report.engineReason, MAX_MESSAGE_BYTES) }),
  };
}
