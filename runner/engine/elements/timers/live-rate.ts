import { now } from '../../clock.ts';
import type { ElementContext } from '../../compile/element-context.ts';
import type { User } from '../../run/user.ts';

/** Milliseconds between two looks of a waiting user at a rate that can change. */
const LOOK_EVERY = 250;

export const LIVE_RATE_DIFFERENCE =
  'Users that are waiting follow a change of a property in the throughput at once, and so stay until their group ends. In JMeter they wait out the old pause.';

/** Whether a setting can change while a user waits, and can be read again without side effects. */
export function followsProperty(context: ElementContext, property: string): boolean {
  return /\$\{__(P|property)\(/.test(context.properties.text(property)) && context.text(property).foreseeable;
}

/** Waits until an instant that may move is near, and gives the pause that is left. */
export async function approach(user: User, due: () => number): Promise<number> {
  while (user.running) {
    const left = due() - now();
    if (left <= LOOK_EVERY) return Math.max(0, left);
    if (now() >= user.endTime) user.stop();
    await user.sleepUntil(Math.min(now() + LOOK_EVERY, user.endTime));
  }
  return 0;
}
