import { InputError } from '../common/errors.ts';
import { describeErrors, describeProblem, hasErrors, type Problem } from '../common/problem.ts';
import type { EngineChoice, EngineName } from '../crds/engines.ts';
import { NATIVE_REFUSAL_REMEDY, type PlanRequest, type PreparedPlan } from './engine-contract.ts';
import { findJMeter, JMETER_VERSION } from './jmeter/installation.ts';
import type { JvmOptions } from './jmeter/java-command.ts';
import { prepareNativePlan } from './native-engine.ts';

/** Findings that hold in any engine. The native engine's others may be about its own limits, so JMeter gets to judge. */
const ABOUT_THE_FILES =
  /^(data-|missing-|plan-(?!encoding)|split-)|^(relocated-file|ambiguous-file|circular-reference|no-test-fragment|no-thread-group|fixed-result-format|beanshell-server)$/;

const HOW_TO_GET_JMETER = {
  local: `Install Java 17 and Apache JMeter ${JMETER_VERSION} (https://jmeter.apache.org), then put its bin folder on PATH or set JMETER_HOME`,
  cluster:
    'Build the Dockerfile with "--target jmeter", and name that image in the Helm value jmeter.image.repository. An image that a podTemplate names must have JMeter too',
};

export interface EngineOptions extends JvmOptions {
  choice: EngineChoice;
}

function needsJvm({ code }: Problem): boolean {
  return code.startsWith('unsupported-');
}

function asSeenByJMeter(problem: Problem): Problem[] {
  if (needsJvm(problem)) {
    const message = problem.message.replace(NATIVE_REFUSAL_REMEDY, 'The plan runs on JMeter.');
    return [{ ...problem, severity: 'info', message }];
  }
  if (ABOUT_THE_FILES.test(problem.code)) return [problem];
  return problem.severity === 'error' ? [{ ...problem, severity: 'warning' }] : [];
}

function unmeasuredOnJMeter({ file, correctedThresholds = [] }: PlanRequest): Problem[] {
  return correctedThresholds.map((expect) => {
    const remedy = 'Remove "corrected." from it, or run the plan on the native engine';
    const message = `The threshold "${expect}" needs corrected times, which the JMeter engine does not measure. ${remedy}.`;
    return { severity: 'error', code: 'threshold-needs-native', file, element: '', line: 0, message };
  });
}

/** What a plan would run on, and the problems that it has there. Starts nothing, and needs no JMeter. */
export function checkPlan(
  request: PlanRequest,
  choice: EngineChoice,
): { native: PreparedPlan; runsOn: EngineName | null; problems: readonly Problem[] } {
  const native = prepareNativePlan({ ...request, properties: new Map(request.properties) });
  const runsOn = choice === 'Auto' || native.engine === null ? native.engine : choice;
  if (runsOn !== 'JMeter') return { native, runsOn, problems: native.problems };
  const onJMeter = [...(native.problemsOnJMeter ?? []), ...unmeasuredOnJMeter(request)];
  return { native, runsOn, problems: [...native.problems.flatMap(asSeenByJMeter), ...onJMeter] };
}

/** Makes a plan ready in the engine that is chosen, or that it needs. Faults of the plan come back as problems. */
export async function preparePlan(request: PlanRequest, options: EngineOptions): Promise<PreparedPlan> {
  const { native, runsOn, problems } = checkPlan(request, options.choice);
  if (runsOn !== 'JMeter') return native;

  const decider = options.choice === 'Auto' ? native.problems.find(needsJvm) : undefined;
  const engineReason = decider && describeProblem(decider).replace(NATIVE_REFUSAL_REMEDY, '').trim();
  const refused = (all: readonly Problem[]): PreparedPlan => ({
    engine: 'JMeter',
    engineReason,
    problems: all,
    start(): never {
      throw new InputError('plan-refused', describeErrors(all));
    },
  });
  if (hasErrors(problems)) return refused(problems);
  try {
    const installation = findJMeter(options.env);
    if (installation === undefined) {
      const remedy = HOW_TO_GET_JMETER[options.isInCluster ? 'cluster' : 'local'];
      const need = decider ? 'This element needs JMeter' : 'The engine is set to JMeter';
      throw new InputError('jmeter-not-found', `${need}, and none is installed here. ${remedy}.`);
    }
    const { warmJMeter } = await import('./jmeter/jmeter-engine.ts');
    return {
      engine: 'JMeter',
      engineReason,
      problems,
      ...(await warmJMeter(
        { ...request, pieces: native.pieces, untidyFiles: native.untidyFiles },
        installation,
        options,
        problems.map(({ message }) => message),
      )),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { code, message } = error;
    const { file, line, element } = (code === 'jmeter-not-found' && decider) || { ...request, line: 0, element: '' };
    return refused([...problems, { severity: 'error', code, file, line, element, message }]);
  }
}
