import { didYouMean } from '../../common/suggest.ts';
import type { Figures, ThresholdResult } from '../../crds/figures.ts';
import { isCorrected } from './thresholds.ts';

/** Why a run could not be carried out. */
export interface Fault {
  /** In CamelCase, as conditions and events want it. */
  reason: string;
  message: string;
}

export interface Verdict extends Fault {
  phase: 'Passed' | 'Failed' | 'Errored' | 'Stopped';
}

export interface Evidence {
  summary: Pick<Figures, 'samples' | 'errors'>;
  thresholds: readonly ThresholdResult[];
  fault?: Fault | undefined;
  /** Whether the load was cut short on request. */
  stopped: boolean;
}

/** The reason of the one fault that is the target's, not the test's: an `abortOnFail` threshold ended the run. */
export const ABORTED = 'AbortedOnThreshold';

const MAX_NAMED_THRESHOLDS = 5;

export const PARTIAL_CAUTION = {
  title: 'Partial results',
  message: 'The run did not reach its end with every runner. The figures cover only the samples that arrived.',
};

/** Whether a run whose load began was cut short, or lost some of its results. */
export function isPartial({ phase, reason }: Verdict): boolean {
  return (phase === 'Errored' && reason !== 'NoSamples') || phase === 'Stopped' || reason === ABORTED;
}

export function describeMiss({ expect, label, similarLabel, actual, baseline, limit }: ThresholdResult): string {
  const scope = label === undefined ? '' : ` for "${label}"`;
  const shown = (value = 0): string =>
    /^\s*errorRate/.test(expect) ? `${Number((value * 100).toPrecision(6))}%` : String(value);
  const basis = limit === undefined ? '' : `; baseline ${shown(baseline)}, limit ${shown(limit)}`;
  const lack = isCorrected({ expect })
    ? 'no paced samples: it needs a throughput timer or an open model, on the native engine'
    : 'no samples have this label';
  const typo = similarLabel === undefined ? undefined : `no samples have this label. ${didYouMean(similarLabel)}`;
  return `${expect}${scope} (${actual === undefined ? (typo ?? lack) : `was ${shown(actual)}${basis}`})`;
}

function describePass(thresholds: readonly ThresholdResult[]): string {
  const { length } = thresholds;
  const skips = thresholds.flatMap(({ skipped }) => skipped ?? []);
  if (skips.length === 0) return length === 1 ? 'The threshold holds' : `All ${length} thresholds hold`;
  if (skips.length === length) return `No threshold was applied, because ${skips[0]}`;
  return `Skipped ${skips.length} of ${length} thresholds, because ${skips[0]}; none of the others was missed`;
}

function judgeThresholds(thresholds: readonly ThresholdResult[], failures: string): Verdict {
  const missed = thresholds.filter((threshold) => !threshold.passed);
  if (missed.length === 0) {
    return { phase: 'Passed', reason: 'ThresholdsMet', message: `${describePass(thresholds)}; ${failures}` };
  }
  const named = missed.slice(0, MAX_NAMED_THRESHOLDS).map(describeMiss).join('; ');
  const more = missed.length > MAX_NAMED_THRESHOLDS ? `; and ${missed.length - MAX_NAMED_THRESHOLDS} more` : '';
  return { phase: 'Failed', reason: 'ThresholdMissed', message: `Missed ${named}${more}` };
}

/** Only a whole run that has samples is judged by its thresholds. */
export function decideVerdict({ summary: { samples, errors }, thresholds, fault, stopped }: Evidence): Verdict {
  const partial = (message: string): string =>
    samples === 0 ? message : `${message.replace(/\.$/, '')}. The figures are partial`;
  if (fault) {
    const phase = fault.reason === ABORTED ? 'Failed' : 'Errored';
    return { phase, reason: fault.reason, message: partial(fault.message) };
  }
  if (stopped) return { phase: 'Stopped', reason: 'Stopped', message: partial('The run was stopped before its end') };
  if (samples === 0) {
    const message = 'The plan ended without a sample. Check that it has an enabled sampler and at least one user';
    return { phase: 'Errored', reason: 'NoSamples', message };
  }
  // Told with every pass, because failed samples are often fast enough to meet a threshold on time.
  const failures = `${errors} of ${samples} samples failed`;
  // Skipped thresholds count as none here, so that a first run against a dead target does not become the baseline.
  if (errors === samples && thresholds.every(({ skipped, passed }) => skipped && passed)) {
    return { phase: 'Failed', reason: 'AllSamplesFailed', message: `Every sample failed (${errors} of ${samples})` };
  }
  if (thresholds.length > 0) return judgeThresholds(thresholds, failures);
  return { phase: 'Passed', reason: 'Completed', message: `No thresholds; ${failures}` };
}
