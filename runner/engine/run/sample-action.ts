import type { PlanNode } from '../../plan/tree.ts';
import { type Awaitable, inTurn } from '../awaitable.ts';
import { now } from '../clock.ts';
import type { Scope } from '../compile/scope.ts';
import type { PostProcessor, PreProcessor, Sampler, Timer } from '../element.ts';
import { ElementFailure } from '../element-failure.ts';
import type { Template } from '../expression/template.ts';
import { type Action, Jump } from '../flow.ts';
import type { SampleResult } from '../sample-result.ts';
import { assertSample } from './assert-sample.ts';
import { publishSample, stampSample } from './publish.ts';
import { giveWay, giveWayWithinSample } from './time-slice.ts';
import { LAST_SAMPLE_OK, type User } from './user.ts';

export interface CompiledSampler {
  readonly node: PlanNode;
  readonly name: Template;
  readonly scope: Scope;
  readonly sample: Sampler;
}

const preProcess = (processor: PreProcessor, user: User): Awaitable<void> => processor(user);

const postProcess = (processor: PostProcessor, user: User, result: SampleResult): Awaitable<void> =>
  processor.process(user, result);

async function pause(timers: readonly Timer[], user: User): Promise<void> {
  let total = 0;
  for (const timer of timers) {
    const delay = timer(user);
    total += typeof delay === 'number' ? delay : await (user.turn?.excuse(delay) ?? delay);
  }
  if (total <= 0) return;
  user.turn?.postpone(total);
  if (now() + total > user.endTime) user.stop();
  else await user.sleep(total);
}

export function reactToError(user: User): void {
  if (!user.followsActionOnError) return;
  const reaction = user.group?.onSampleError;
  if (reaction === 'startnextloop') user.jump = Jump.nextThreadLoop;
  else if (reaction === 'stopthread') user.stop();
  else if (reaction === 'stoptest') user.test.stop('stoppedByPlan');
  else if (reaction === 'stoptestnow') user.test.stopNow('stoppedByPlan');
}

function reactTo(result: SampleResult, user: User): void {
  if (!result.success) reactToError(user);
  if (result.reactions !== undefined) for (const react of result.reactions.values()) react();
}

type Stage = (scope: Scope, user: User, result: SampleResult) => Awaitable<void>;

const AFTER_SAMPLE: readonly Stage[] = [
  (scope, user, result) => inTurn(scope.elements.postProcessors, postProcess, user, result),
  (scope, user, result) => assertSample(scope.elements.assertions, user, result),
  (_scope, user, result) => user.variables.set(LAST_SAMPLE_OK, result.success ? 'true' : 'false'),
  (scope, user, result) => (result.ignored ? undefined : publishSample(scope.receivers, user, result)),
];

/** Runs a sampler with all that is in its scope: pre-processors, timers, itself, post-processors, assertions, listeners. */
export function sampleAction(sampler: CompiledSampler): Action {
  const { scope, sample } = sampler;
  const { preProcessors, timers, postProcessors, assertions } = scope.elements;
  const runStage = (stage: Stage, user: User, result: SampleResult): Awaitable<void> => stage(scope, user, result);

  const finish = (user: User, result: SampleResult): Awaitable<void> => {
    if (result.ignored) return user.variables.set(LAST_SAMPLE_OK, String(result.success));
    stampSample(user, result);
    if (user.turn !== undefined) result.pacing = user.turn.pacingOf(user, result.startTime);
    user.previousResult = result;
    return inTurn(AFTER_SAMPLE, runStage, user, result);
  };

  const prepare = (user: User): Awaitable<void> => {
    const pending = inTurn(preProcessors, preProcess, user, undefined);
    if (timers.length === 0) return pending;
    return pending instanceof Promise ? pending.then(() => pause(timers, user)) : pause(timers, user);
  };

  // Many users may wake, or get their responses, in the same instant.
  const take = (user: User): Awaitable<SampleResult | undefined> => (user.running ? sample(user) : undefined);
  const takeInSlice: typeof take =
    timers.length === 0 ? take : (user) => giveWay()?.then(() => take(user)) ?? take(user);
  const finishInSlice: typeof finish =
    postProcessors.length + assertions.length === 0
      ? finish
      : (user, result) => giveWayWithinSample()?.then(() => finish(user, result)) ?? finish(user, result);

  return {
    kind: 'sample',
    async perform(user): Promise<void> {
      user.currentSampler = sampler;
      user.samplerEdits = undefined;
      user.samplerName = undefined;
      try {
        const preparing = prepare(user);
        if (preparing !== undefined) await preparing;
        const { samplerName } = user;
        const began = user.turn === undefined ? 0 : now();
        const result = await takeInSlice(user);
        // What gives no sample, such as a Flow Control Action, is a pause.
        if (result === undefined) return user.turn?.postpone(now() - began);
        result.label = samplerName ?? result.label;
        const finishing = finishInSlice(user, result);
        if (finishing !== undefined) await finishing;
        reactTo(result, user);
      } catch (error) {
        if (!(error instanceof ElementFailure)) throw error;
        user.test.logFailure(`Error while processing sampler "${sampler.node.name}": ${error.message}`);
      }
    },
  };
}
