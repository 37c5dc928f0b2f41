import { shorten } from './shorten.ts';

/** Of an element's name in a message, so that the cause is not what gets cut. */
export const MAX_ELEMENT_BYTES = 200;

/** One finding about a plan. An error stops the plan before any load is sent. */
export interface Problem {
  severity: 'error' | 'warning' | 'info';
  /** Stable, in kebab case, such as `unsupported-element`. */
  code: string;
  file: string;
  /** The element's name as the JMeter GUI shows it; empty when the finding is about the whole file. */
  element: string;
  /** From 1; 0 when the finding has no line. */
  line: number;
  /** What is wrong and what to do about it. */
  message: string;
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}

export function describeProblem({ file, line, element, message }: Problem): string {
  return `${file}${line > 0 ? `:${line}` : ''}: ${element === '' ? '' : `"${shorten(element, MAX_ELEMENT_BYTES)}": `}${message}`;
}

/** The first few errors on one line, for a status message. */
export function describeErrors(problems: readonly Problem[]): string {
  const errors = problems.filter((problem) => problem.severity === 'error');
  const shown = errors.slice(0, 3).map(describeProblem);
  const rest = errors.length - shown.length;
  return rest > 0 ? `${shown.join(' ')} "kubemeter check" lists ${rest} more.` : shown.join(' ');
}
