import { Mask, type SecretEntry } from '../../runner/secrets/mask.ts';
import type { ProcessState } from './process-state.ts';

/** For a process that runs a plan: the message of an uncaught error may quote any value. */
export function maskCrashes(secrets: readonly SecretEntry[], state: ProcessState): void {
  const mask = Mask.of(secrets);
  if (mask !== undefined) state.filterCrash((text) => mask.text(text));
}
