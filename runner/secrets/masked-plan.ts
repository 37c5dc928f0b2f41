import type { Log } from '../../common/log.ts';
import type { Problem } from '../../common/problem.ts';
import type { PlanRequest, PreparedPlan, RunningPlan } from '../engine-contract.ts';
import { Mask, type SecretEntry } from './mask.ts';
import { maskSample } from './mask-sample.ts';
import { planNamesLikeSecrets } from './plan-names.ts';

type Prepare = (request: PlanRequest) => Promise<PreparedPlan>;

/** All that an engine gives out passes through here: its log, problems, errors, samples and what scripts print. */
export async function prepareMasked(
  request: PlanRequest,
  secrets: readonly SecretEntry[],
  prepare: Prepare,
): Promise<PreparedPlan> {
  const mask = Mask.of(secrets);
  if (mask === undefined) return prepare(request);
  const rethrow = (error: unknown): never => {
    throw maskError(error, mask);
  };
  const planNames = planNamesLikeSecrets(request, mask);
  const prepared = await prepare({ ...request, log: maskedLog(request.log, mask) }).catch(rethrow);
  return {
    ...prepared,
    engineReason: prepared.engineReason && mask.text(prepared.engineReason),
    problems: maskProblems(prepared.problems, mask),
    start(observer): RunningPlan {
      try {
        const plan = prepared.start({
          ...observer,
          onSample: (sample) => observer.onSample(maskSample(sample, mask, planNames)),
        });
        return maskedRun(plan, mask, plan.finished.catch(rethrow));
      } catch (error) {
        return rethrow(error);
      }
    },
  };
}

/** A problem's file and element are the plan's own words. */
export function maskProblems(problems: readonly Problem[], mask: Mask): Problem[] {
  return problems.map((problem) => ({ ...problem, message: mask.text(problem.message) }));
}

function maskedLog(log: Log, mask: Mask): Log {
  const at = (level: keyof Log) => (message: string) => log[level](mask.text(message));
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
}

/** In place, since callers tell errors apart by their class. */
function maskError(error: unknown, mask: Mask): unknown {
  if (!(error instanceof Error)) return mask.text(String(error));
  return Object.defineProperties(error, {
    message: { value: mask.text(error.message) },
    stack: { value: mask.text(error.stack ?? '') },
  });
}

function maskedRun(plan: RunningPlan, mask: Mask, finished: RunningPlan['finished']): RunningPlan {
  return {
    get activeUsers(): number {
      return plan.activeUsers;
    },
    jvmPid: plan.jvmPid,
    finished,
    stop: () => plan.stop(),
    stopNow: () => plan.stopNow(),
    async runScript(script, caller) {
      const { ending, message } = await plan.runScript(script, {
        gone: caller.gone,
        print: ({ stream, text }) => caller.print({ stream, text: mask.text(text) }),
      });
      return { ending, message: message && mask.text(message) };
    },
  } satisfies RunningPlan & Record<keyof RunningPlan, unknown>;
}
