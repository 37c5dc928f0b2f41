import { type Action, Jump, type Steps } from '../../flow.ts';

/** JMeter asks a controller once for each sampler, and once more for the end of a transaction with a parent sample. */
function isTurnOfSampler(action: Action): boolean {
  return action.kind === 'sample' || action.endsParentSample === true;
}

/** Leaves steps for good. What they would still record is dropped, and what they hold is let go. */
export function abandon(steps: Steps<unknown>): void {
  while (steps.return(undefined).done !== true);
}

/**
 * Passes steps on, and asks `mayGoOn` after each sampler. Tells whether they ended; if not, they can be resumed or
 * abandoned. `beforeSampler` is called once a sampler has been chosen.
 */
export function* stepWhile(steps: Steps<unknown>, mayGoOn: () => boolean, beforeSampler?: () => void): Steps<boolean> {
  let paused = false;
  let step = steps.next();
  try {
    while (step.done !== true) {
      const isSampler = isTurnOfSampler(step.value);
      if (isSampler) beforeSampler?.();
      try {
        yield step.value;
      } catch (thrown) {
        if (!(thrown instanceof Jump)) throw thrown;
        step = steps.throw(thrown);
        continue;
      }
      paused = isSampler && !mayGoOn();
      if (paused) return false;
      step = steps.next();
    }
    return true;
  } finally {
    // The user has been stopped: what is open inside still gets recorded.
    if (!paused && step.done !== true) yield* windUp(steps);
  }
}

function* windUp(steps: Steps<unknown>): Steps {
  let step = steps.return(undefined);
  try {
    for (; step.done !== true; step = steps.next()) yield step.value;
  } finally {
    abandon(steps);
  }
}

/** As `stepWhile`, for steps that are not resumed. */
export function* runWhile(steps: Steps<unknown>, mayGoOn: () => boolean, beforeSampler?: () => void): Steps<boolean> {
  const ended = yield* stepWhile(steps, mayGoOn, beforeSampler);
  if (!ended) abandon(steps);
  return ended;
}

export const always = (): boolean => true;
