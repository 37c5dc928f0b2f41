import type { Vitals } from '../../crds/timings.ts';
import type { Details } from '../../results/details/details.ts';
import { reportSections } from '../../results/details/report-sections.ts';
import { cautionOf } from '../../results/figures/saturation.ts';
import { millis, number, share } from '../../results/report/format.ts';
import type { ReportData, ReportRunner } from '../../results/report/report-data.ts';
import { engineStatus, type RunnerState, type RunResult, type RunState } from './run-status.ts';
import { hasEnded } from './runner-record.ts';

function loadOf({ cpu, throttled, eventLoopLag, missedPacing, saturatedSeconds }: Vitals): Record<string, string> {
  return {
    'CPU cores': number(cpu, 2),
    ...(throttled !== undefined && { Throttled: share(throttled) }),
    ...(eventLoopLag !== undefined && { 'Event-loop lag': millis(eventLoopLag) }),
    ...(missedPacing !== undefined && { 'Missed pacing': share(missedPacing) }),
    'Saturated for': `${number(saturatedSeconds)} s`,
  };
}

function endingOf(runner: RunnerState, hasStarted: boolean): Pick<ReportRunner, 'state' | 'note'> {
  const { phase, lost, interrupted, report } = runner;
  if (phase === 'cannotRun') return { state: 'could not run' };
  if (!hasEnded(phase) && !hasStarted) return { state: 'not started' };
  if (phase !== 'finished') return { state: 'lost', note: lost };
  if (interrupted) return { state: 'interrupted' };
  if (report?.state === 'finished' && report.ending === 'failed') return { state: 'failed', note: report.message };
  return { state: 'finished' };
}

/** What the report of an ended run shows. */
export function reportDataOf(name: string, state: RunState, details: Details, result: RunResult): ReportData {
  const { summary, baseline } = state;
  return {
    name,
    facts: { Runners: String(state.runners.length), Engine: engineStatus(state).engine },
    verdict: result.verdict,
    thresholds: result.thresholds,
    cautions: [cautionOf(result.saturation) ?? []].flat(),
    summary,
    baseline,
    corrected: result.summary.corrected,
    ...reportSections(summary, details),
    runners: state.runners.map((runner, index) => ({
      name: `Runner ${index}`,
      ...endingOf(runner, state.startAt !== undefined),
      samples: details.runners.get(index)?.samples ?? 0,
      errors: details.runners.get(index)?.errors ?? 0,
      load: runner.vitals && loadOf(runner.vitals),
    })),
  };
}
