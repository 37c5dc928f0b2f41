import { ExitCode } from '../../common/errors.ts';
import type { Verdict } from '../../results/verdict/verdict.ts';

export const EXIT_CODES: Record<Verdict['phase'], ExitCode> = {
  Passed: ExitCode.passed,
  Failed: ExitCode.thresholdFailed,
  Errored: ExitCode.notCarriedOut,
  Stopped: ExitCode.notCarriedOut,
};
