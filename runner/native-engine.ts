import { InputError } from '../common/errors.ts';
import { describeProblem, type Problem } from '../common/problem.ts';
import type { EngineName } from '../crds/engines.ts';
import { checkAhead } from './engine/compile/check-ahead.ts';
import { type CompiledPlan, compilePlan } from './engine/compile/compile-plan.ts';
import { PlanContext } from './engine/compile/plan-context.ts';
import { Registry } from './engine/compile/registry.ts';
import { ELEMENTS } from './engine/elements/index.ts';
import { FUNCTIONS } from './engine/functions/index.ts';
import { TestRun } from './engine/run/test-run.ts';
import { inspectSplit, undividedOnJMeter } from './engine/split/inspect-split.ts';
import { splitDataFiles } from './engine/split/split-files.ts';
import {
  JMETER_MISREADS,
  type PlanRequest,
  type PreparedPlan,
  type RunningPlan,
  type RunObserver,
} from './engine-contract.ts';
import { readPlanFile } from './plan/read-plan.ts';
import { References } from './plan/references.ts';
import { type PlanNode, PropertyBag } from './plan/tree.ts';
import { applyChanges, beanShellServerNotice } from './properties/live.ts';

function startRun(plan: CompiledPlan, observer: RunObserver): RunningPlan {
  const test = new TestRun(plan, observer);
  return {
    get activeUsers(): number {
      return test.activeUsers;
    },
    finished: test.run(),
    stop: () => test.stop('stopped'),
    stopNow: () => test.stopNow('stopped'),
    runScript: async (script, caller) =>
      (await import('./engine/scripting/live-script.ts')).runLiveScript(test, script, caller),
  };
}

function preparedPlan(engine: EngineName | null, problems: Problem[], plan?: CompiledPlan): PreparedPlan {
  return {
    engine,
    problems,
    setProperties: plan && ((changes) => applyChanges(plan.context.properties, changes)),
    start(observer): RunningPlan {
      const errors = problems.filter(({ severity }) => severity === 'error');
      if (plan !== undefined && errors.length === 0) return startRun(plan, observer);
      throw new InputError('plan-refused', errors.map(describeProblem).join('\n'));
    },
  };
}

/** A saved selection has no Test Plan, and a disabled Test Plan runs nothing. */
function testPlanOf(roots: readonly PlanNode[], file: string): PlanNode {
  const testPlan = roots.find(({ tag }) => tag === 'TestPlan');
  if (testPlan !== undefined) return testPlan.enabled ? testPlan : { ...testPlan, children: [] };
  const properties = new PropertyBag();
  return { tag: 'TestPlan', guiClass: '', name: '', enabled: true, file, line: 0, properties, children: roots };
}

/** An element that is used in two places may be at fault in one and only doubtful in the other. */
function withoutMilderTwins(problems: Problem[]): Problem[] {
  const keyOf = ({ file, line, message }: Problem): string => `${file}:${line}:${message}`;
  const errors = new Set(problems.filter(({ severity }) => severity === 'error').map(keyOf));
  return problems.filter((problem) => problem.severity === 'error' || !errors.has(keyOf(problem)));
}

/** Reads, checks and compiles a plan. Faults of the plan come back as problems; it does not throw for them. */
export function prepareNativePlan(request: PlanRequest): PreparedPlan {
  const { roots, problems } = readPlanFile(request.file);
  if (roots === undefined) return preparedPlan(null, problems);
  const references = new References(request, roots);
  const testPlan = references.expand(testPlanOf(roots, request.file));
  const elements = ELEMENTS.map((definition) => request.tracers?.native.adapt(definition) ?? definition);
  const context = new PlanContext(request, testPlan, new Registry(elements, FUNCTIONS), references.locator);
  for (const problem of references.problems) context.report(problem);
  for (const notice of beanShellServerNotice(request.properties, request.file)) context.report(notice);
  const plan = compilePlan(context);
  if (request.split) inspectSplit(context);
  if (request.splitFiles) splitDataFiles(context, request.splitFiles);
  checkAhead(plan);
  const all = withoutMilderTwins([...problems, ...context.problems]).sort((one, other) => one.line - other.line);
  const found = all.filter(({ code }) => code !== JMETER_MISREADS);
  return {
    ...preparedPlan(found.some(({ code }) => code.startsWith('unsupported-')) ? 'JMeter' : 'Native', found, plan),
    testPlan,
    pieces: context.pieces,
    untidyFiles: context.untidyFiles,
    problemsOnJMeter: [
      ...all.filter(({ code }) => code === JMETER_MISREADS),
      ...(request.split ? undividedOnJMeter(testPlan) : []),
    ],
  };
}
