import { now } from '../clock.ts';
import type { Action, Steps } from '../flow.ts';
import { giveWay } from './time-slice.ts';
import { LAST_SAMPLE_OK, type User } from './user.ts';

function advance(user: User, steps: Steps): IteratorResult<Action, void> {
  const { jump } = user;
  if (jump === undefined) return steps.next();
  user.jump = undefined;
  return steps.throw(jump);
}

async function land(user: User): Promise<void> {
  const { afterJump } = user;
  user.afterJump = undefined;
  await afterJump?.perform(user);
  user.variables.set(LAST_SAMPLE_OK, 'true');
}

function stopIfDue(user: User): void {
  if (user.leaving || (user.endTime !== Number.POSITIVE_INFINITY && now() >= user.endTime)) user.stop();
}

/** A user whose time is up does not queue, since timers would still count it as active. */
function moveOn(user: User): Promise<void> | undefined {
  stopIfDue(user);
  return user.running ? giveWay()?.then(() => stopIfDue(user)) : undefined;
}

/** Performs a user's steps until they end or the user is stopped. */
export async function driveUser(user: User, steps: Steps): Promise<void> {
  const starting = giveWay();
  if (starting !== undefined) await starting;
  let step = steps.next();
  let jumping = false;
  while (step.done !== true) {
    const action = step.value;
    // The transactions that a jump leaves still see how the last sample went.
    if (jumping && action.kind !== 'record') {
      jumping = false;
      await land(user);
    }
    if (!user.running && action.kind !== 'record') {
      step = steps.return();
      continue;
    }
    const pending = action.perform(user);
    if (pending !== undefined) await pending;
    const queueing = moveOn(user);
    if (queueing !== undefined) await queueing;
    jumping ||= user.jump !== undefined;
    step = advance(user, steps);
  }
  if (jumping) await land(user);
}
