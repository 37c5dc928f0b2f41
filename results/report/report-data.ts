import type { Summary } from '../figures/summary.ts';
import type { RunResult } from '../stored-run/run-files.ts';
import type { Baseline } from '../verdict/baseline.ts';

/** One step of the timeline. A step without samples is present, with 0 samples and no times. */
export interface TimelinePoint {
  samples: number;
  errors: number;
  /** Active users over all runners. */
  users?: number | undefined;
  p50?: number | undefined;
  p95?: number | undefined;
  p99?: number | undefined;
}

export interface ReportTimeline {
  /** When the first step begins, in milliseconds since 1970. */
  start: number;
  stepMs: number;
  points: TimelinePoint[];
}

export interface ReportError {
  /** The response code or the assertion's message, by which failures are grouped. */
  kind: string;
  count: number;
  example?: { label: string; message?: string | undefined; url?: string | undefined } | undefined;
}

export interface ReportApdex {
  satisfiedMs: number;
  toleratedMs: number;
  /** From 0 to 1. */
  total: number | undefined;
  labels: ReadonlyMap<string, number>;
}

export interface ReportRunner {
  name: string;
  /** One word, such as "finished" or "lost". */
  state: string;
  samples?: number | undefined;
  errors?: number | undefined;
  /** The runner's own load, as further columns: heading and formatted value. */
  load?: Record<string, string> | undefined;
  note?: string | undefined;
}

/** All that a report shows. A section whose data is absent is left out. */
export interface ReportData {
  /** The run's name, or the names of the files that it was made from. */
  name: string;
  /** Shown under the name, such as `{ Engine: 'Native' }`. */
  facts?: Record<string, string | undefined> | undefined;
  /** Result files alone have no verdict. */
  verdict?: RunResult['verdict'] | undefined;
  thresholds?: RunResult['thresholds'] | undefined;
  /** Shown beside the verdict: what a reader must know before trusting the figures, such as saturation. */
  cautions?: readonly { title: string; message: string }[] | undefined;
  summary: Summary;
  baseline?: Baseline | undefined;
  /** Times from each request's intended start, for paced and open-model load. */
  corrected?: { p50: number; p90: number; p95: number; p99: number; max: number } | undefined;
  timeline?: ReportTimeline | undefined;
  /** The most frequent first. */
  errors?: readonly ReportError[] | undefined;
  apdex?: ReportApdex | undefined;
  runners?: readonly ReportRunner[] | undefined;
}
