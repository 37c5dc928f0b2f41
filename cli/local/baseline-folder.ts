import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../../common/errors.ts';
import { type Baseline, baselineFrom, HISTOGRAMS_FILE } from '../../results/verdict/baseline.ts';

/** The baseline of a local run. `pinned` is the run that its LoadTest names, which only a cluster has. */
export function readBaseline(folder: string | undefined, pinned: string | undefined): Baseline | undefined {
  if (folder === undefined) {
    if (pinned === undefined) return undefined;
    const remedy = 'Give the folder of its results with --baseline DIR';
    throw new InputError('baseline-missing', `spec.baseline.run pins "${pinned}", a run in a cluster. ${remedy}.`);
  }
  try {
    if (!existsSync(folder)) throw new Error('there is no such folder');
    const file = join(folder, HISTOGRAMS_FILE);
    return baselineFrom(folder, existsSync(file) ? readFileSync(file) : undefined);
  } catch (error) {
    const remedy = 'Give --baseline the results folder of an earlier run';
    throw new InputError('baseline-unusable', `${folder}: cannot be the baseline: ${messageOf(error)}. ${remedy}.`);
  }
}
