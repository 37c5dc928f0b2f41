import type { Figures } from '../../crds/figures.ts';
import { decideVerdict, type Fault, type Verdict } from '../../results/verdict/verdict.ts';
import { type RunResult, type RunState, runResult } from './run-status.ts';

export function storeFault(cause: string): Fault {
  return {
    reason: 'StoreUnavailable',
    message: `The result store is full or unreachable: ${cause.replace(/\.$/, '')}.`,
  };
}

/** The ending of a run whose files cannot be written. Without its state, only the last recorded figures are known. */
export function unstoredResult(
  cause: string,
  state: RunState | undefined,
  recorded: Pick<Figures, 'samples' | 'errors'> = { samples: 0, errors: 0 },
): Partial<RunResult> & { verdict: Verdict } {
  const fault = storeFault(cause);
  return state
    ? resultWithoutFiles(state, fault)
    : {
        verdict: decideVerdict({ summary: recorded, thresholds: [], fault, stopped: false }),
        ...(recorded.samples > 0 && { partial: true }),
      };
}

/** Keeps what the results said, if they could be judged. */
export function resultWithoutFiles(state: RunState, fault: Fault, earlier?: Fault): RunResult {
  const result = runResult(state, earlier);
  const { phase, message } = result.verdict;
  if (phase !== 'Passed' && phase !== 'Failed') return runResult(state, fault);
  const judged = `The run's files could not be written. Its figures: ${message}`;
  return { ...result, verdict: { phase: 'Errored', reason: fault.reason, message: `${fault.message} ${judged}` } };
}
