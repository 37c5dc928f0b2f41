import { join } from 'node:path';
import { correctedExpectations } from '../../results/verdict/thresholds.ts';
import { shareOf } from '../../runner/agent/stage-barrier.ts';
import type { PlanRequest } from '../../runner/engine-contract.ts';
import type { LocalTest } from './local-test.ts';

/** What a run would ask of its first runner beyond the plan, so that a check finds what the run would. */
export function askedOfFirstRunner(
  test: LocalTest,
  scratch: string,
): Pick<PlanRequest, 'split' | 'splitFiles' | 'correctedThresholds'> {
  const launch = { ...test, runner: 0, operatorUrl: '', run: test.name, spoolFolder: join(scratch, 'check') };
  return {
    ...shareOf(launch, test.planFolder, { meet: async () => {} }),
    correctedThresholds: correctedExpectations(test.thresholds),
  };
}
