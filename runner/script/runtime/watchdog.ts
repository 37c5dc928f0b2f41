import { ScriptTimeout } from '../script.ts';
import type { Result } from './closure.ts';
import { turnLimitMs } from './host.ts';

/** All users wait while a script runs. The limit leaves room for one that prepares data. */
export const TIME_LIMIT_MS = 10_000;
const STEPS_BETWEEN_LOOKS = 256;

let steps = STEPS_BETWEEN_LOOKS;
let deadline: number | undefined;

/** Most scripts end before the first look at the clock, so the time counts from that look. */
export function startTurn(): void {
  steps = STEPS_BETWEEN_LOOKS;
  deadline = undefined;
}

/** Each round of a loop, and each call of a script's closure or method, is a step. */
export function step(): void {
  if (--steps > 0) return;
  const time = performance.now();
  const limitMs = turnLimitMs() ?? TIME_LIMIT_MS;
  deadline ??= time + limitMs;
  if (time > deadline)
    throw new ScriptTimeout(
      `It ran for ${limitMs / 1000} ${limitMs === 1000 ? 'second' : 'seconds'} without ending or sleeping`,
    );
  steps = STEPS_BETWEEN_LOOKS;
}

export function watched(result: Result): Result {
  return result instanceof Promise ? result.finally(startTurn) : result;
}
