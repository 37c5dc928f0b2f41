import type { Problem } from '../../common/problem.ts';
import type { EngineName } from '../../crds/engines.ts';
import type { Outline } from './reading/outline.ts';

export type Place = Pick<Problem, 'file' | 'line' | 'element'>;

/** A name that is given outside the plan, on the command line or in a LoadTest. */
export interface Given {
  name: string;
  place: Place;
}

/** A plan, with what it is to be run with. */
export interface Subject {
  plan: Outline;
  engine: EngineName;
  /** Properties that are set one by one. A file of them may well serve several plans. */
  overrides: readonly Given[];
  thresholdLabels: readonly Given[];
  hasTimeout: boolean;
  /** What the engine has found, which advice does not repeat. */
  problems: readonly Problem[];
}

export interface Finding {
  place: Place;
  /** What is wrong. Findings that say the same are reported as one. */
  fault: string;
  /** In place of the rule's. */
  remedy?: string | undefined;
}

export interface Rule {
  code: string;
  severity: 'warning' | 'info';
  /** For the manual: when the rule speaks, and when it keeps quiet. */
  description: string;
  remedy: string;
  find(subject: Subject): Finding[];
}
