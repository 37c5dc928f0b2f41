import { dirname, resolve } from 'node:path';
import type { Log } from '../../../common/log.ts';
import type { Problem } from '../../../common/problem.ts';
import type { CommandLineOutput, PlanRequest, Split, UntidyFile } from '../../engine-contract.ts';
import type { PlanNode } from '../../plan/tree.ts';
import type { FileLocator } from '../data-files/locator.ts';
import type { Template } from '../expression/template.ts';
import type { Tracer } from '../tracer.ts';
import { TestHooks } from './hooks.ts';
import type { Registry } from './registry.ts';

/** What some element of the plan may do, which limits what can be known or left out elsewhere. */
export interface PlanFacts {
  setsProperties: boolean;
  writesFiles: boolean;
  /** Something outside a sampler's scope, such as a script, may read its response. Settled only once compiling ends. */
  readsAnyBody: boolean;
}

export interface InitialVariable {
  name: Template;
  value: Template;
  /** The element that defines it. */
  node: PlanNode;
}

/** Evaluates a template as the run will at its start; undefined when only the run can tell. */
export type Foresee = (template: Template) => string | undefined;

/** What all the elements of one plan share. */
export class PlanContext {
  readonly file: string;
  readonly folder: string;
  readonly files: FileLocator;
  readonly properties: Map<string, string>;
  readonly log: Log;
  readonly commandLine: CommandLineOutput | undefined;
  readonly split: Split | undefined;
  readonly tracer: Tracer | undefined;
  /** By a split file's real path, where this runner's rows of it are. */
  readonly pieces = new Map<string, string>();
  readonly untidyFiles = new Map<string, UntidyFile>();
  readonly registry: Registry;
  readonly testPlan: PlanNode;
  readonly problems: Problem[] = [];
  readonly facts: PlanFacts = { setsProperties: false, writesFiles: false, readsAnyBody: false };
  readonly hooks = new TestHooks();
  /** User Defined Variables, which count for the whole plan wherever they stand. */
  readonly initialVariables: InitialVariable[] = [];
  readonly checks: ((foresee: Foresee) => void)[] = [];
  /** The last property for which a check found `__P` to have neither a value nor a default. */
  lastUnsetProperty: string | undefined;
  /** From then on, a finding can only be logged. */
  isChecked = false;
  readonly #shared = new Map<unknown, unknown>();
  readonly #reported = new Set<string>();
  #userSlots = 0;

  constructor(request: PlanRequest, testPlan: PlanNode, registry: Registry, files: FileLocator) {
    this.file = request.file;
    this.folder = dirname(resolve(request.file));
    this.files = files;
    this.properties = request.properties;
    this.log = request.log;
    this.commandLine = request.commandLine;
    this.split = request.split;
    this.tracer = request.tracers?.native;
    this.testPlan = testPlan;
    this.registry = registry;
  }

  /** Where a problem with the properties is reported. */
  get testPlanPlace(): Pick<Problem, 'file' | 'line' | 'element'> {
    const { file, line, name, tag } = this.testPlan;
    return { file, line, element: name || tag };
  }

  report(problem: Problem): void {
    const key = JSON.stringify(problem);
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    this.problems.push(problem);
  }

  /** The plan's one instance of a class, for state that several elements share. */
  shared<T>(kind: new (plan: PlanContext) => T): T {
    if (!this.#shared.has(kind)) this.#shared.set(kind, new kind(this));
    return this.#shared.get(kind) as T;
  }

  nextUserSlot(): number {
    return this.#userSlots++;
  }
}
