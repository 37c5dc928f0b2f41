import { OTHER_LABELS, type Summary } from '../figures/summary.ts';
import type { Tally } from '../figures/tally.ts';
import type { ReportApdex, ReportData, ReportError, ReportTimeline, TimelinePoint } from '../report/report-data.ts';
import type { Details } from './details.ts';
import { Slot } from './slot.ts';
import { MAX_SLOTS, type Timeline } from './timeline.ts';

export type ApdexLimits = Pick<ReportApdex, 'satisfiedMs' | 'toleratedMs'>;

/** JMeter's defaults. */
export const APDEX_LIMITS: ApdexLimits = { satisfiedMs: 500, toleratedMs: 1500 };
const TOP_ERRORS = 20;

/** Every step from the first to the last. Long pauses take room here, so the step may be wider than the timeline's. */
function stepsOf(timeline: Timeline): { start: number; stepMs: number; steps: Slot[] } {
  const { slots } = timeline;
  const first = slots[0]?.[0] ?? 0;
  const last = slots.at(-1)?.[0] ?? 0;
  let factor = 1;
  const stepOf = (index: number): number => Math.floor(index / factor) - Math.floor(first / factor);
  while (stepOf(last) >= MAX_SLOTS) factor *= 2;
  const steps = Array.from({ length: slots.length && stepOf(last) + 1 }, () => new Slot());
  for (const [index, slot] of slots) steps[stepOf(index)]?.absorb(slot);
  const stepMs = timeline.stepMs * factor;
  return { start: Math.floor(first / factor) * stepMs, stepMs, steps };
}

function reportTimeline(timeline: Timeline): ReportTimeline {
  const { start, stepMs, steps } = stepsOf(timeline);
  const lastStepOf: number[] = [];
  for (const [step, { users }] of steps.entries()) {
    for (const [runner, count] of users.entries()) if (count !== undefined) lastStepOf[runner] = step;
  }
  // A runner whose users all wait has no sample to tell their number, so the last one stands until it ends.
  const active = new Map<number, number>();
  const points = steps.map((slot, step): TimelinePoint => {
    let users = 0;
    for (const [runner, lastStep = -1] of lastStepOf.entries()) {
      active.set(runner, step > lastStep ? 0 : (slot.users[runner] ?? active.get(runner) ?? 0));
      users += active.get(runner) ?? 0;
    }
    const times = slot.samples > 0 && { p50: slot.percentile(50), p95: slot.percentile(95), p99: slot.percentile(99) };
    return { samples: slot.samples, errors: slot.errors, users, ...times };
  });
  // A result file may have been saved without thread counts.
  const hasUsers = points.some(({ users }) => users);
  return { start, stepMs, points: hasUsers ? points : points.map(({ users: _, ...point }) => point) };
}

function reportErrors(details: Details, total: number): ReportError[] {
  const top = details.errors.toData().slice(0, TOP_ERRORS);
  const errors = top.map(({ count, example }): ReportError => {
    const response = `${example.responseCode} ${example.responseMessage}`.trim();
    const kind = example.failureMessage || response || 'Failed with no message';
    const message = example.failureMessage ? response : undefined;
    return { kind, count, example: { label: example.label, message, url: example.url || undefined } };
  });
  const rest = total - top.reduce((sum, { count }) => sum + count, 0);
  return rest > 0 ? [...errors, { kind: '(other errors)', count: rest }] : errors;
}

/** A failed sample is frustrated however fast it was, as in JMeter's report. */
function reportApdex(summary: Summary, failures: Summary, limits: ApdexLimits): ReportApdex {
  const points = (tally: Tally | undefined): number =>
    tally ? (tally.countUpTo(limits.satisfiedMs) + tally.countUpTo(limits.toleratedMs)) / 2 : 0;
  const failedPoints = new Map<string, number>();
  for (const { label } of failures.labelFigures()) {
    const entry = summary.label(label) ? label : OTHER_LABELS;
    failedPoints.set(entry, (failedPoints.get(entry) ?? 0) + points(failures.label(label)));
  }
  const labels = summary.labelFigures().map(({ label, samples }): [string, number] => {
    return [label, (points(summary.label(label)) - (failedPoints.get(label) ?? 0)) / samples];
  });
  const { samples } = summary.total;
  const total = samples === 0 ? undefined : (points(summary.total) - points(failures.total)) / samples;
  return { ...limits, total, labels: new Map(labels) };
}

/** Empty if some samples came without details: a chart of the others would mislead. */
export function reportSections(
  summary: Summary,
  details: Details,
  limits = APDEX_LIMITS,
): Pick<ReportData, 'timeline' | 'errors' | 'apdex'> {
  if (!details.isComplete || summary.isEmpty) return {};
  return {
    timeline: reportTimeline(details.timeline),
    errors: reportErrors(details, summary.total.errors),
    apdex: reportApdex(summary, details.failures, limits),
  };
}
