import * as z from 'zod';
import { count, measure } from './number-schemas.ts';
import { correctedFiguresSchema } from './timings.ts';

export const figuresSchema = z.object({
  samples: count('Number of samples.'),
  errors: count('Number of failed samples.'),
  errorRate: measure('Failed samples as a fraction of 1.'),
  throughput: measure('Samples per second, from the start of the first sample to the end of the last.'),
  mean: measure('Mean response time in milliseconds.'),
  p50: measure('Median response time in milliseconds.'),
  p90: measure('90th percentile of response time in milliseconds.'),
  p95: measure('95th percentile of response time in milliseconds.'),
  p99: measure('99th percentile of response time in milliseconds.'),
  max: measure('Longest response time in milliseconds.'),
  corrected: correctedFiguresSchema.optional().describe('Times from the intended start. Only for paced load.'),
});
export type Figures = z.infer<typeof figuresSchema>;

export const labelFiguresSchema = z.object({
  label: z.string().describe('Name of the sampler or transaction.'),
  ...figuresSchema.shape,
});
export type LabelFigures = z.infer<typeof labelFiguresSchema>;

export const thresholdResultSchema = z.object({
  expect: z.string().describe('The threshold as declared.'),
  label: z.string().optional().describe('The label that it applies to. Absent when it applies to the whole run.'),
  similarLabel: z.string().optional().describe('A label of the run that nearly matches `label`, which has no samples.'),
  actual: z.number().optional().describe('The measured value, in the unit of the summary. Absent without samples.'),
  baseline: z.number().optional().describe('The same figure of the baseline, if the threshold compares with it.'),
  limit: z.number().optional().describe('The limit that follows from `baseline` and the margin.'),
  skipped: z.string().optional().describe('Why there was nothing to compare with. That does not fail the run.'),
  passed: z.boolean().describe('Whether the threshold holds. Never true without samples.'),
});
export type ThresholdResult = z.infer<typeof thresholdResultSchema>;

export const baselineStatusSchema = z.object({
  run: z.string().optional().describe('The run that this one is compared with. Absent if there was none.'),
  message: z.string().describe('The same, for people.'),
  summary: figuresSchema.optional().describe('Its figures.'),
});
export type BaselineStatus = z.infer<typeof baselineStatusSchema>;

export const runnerCountsSchema = z.object({
  desired: count('Runners that the run needs.'),
  ready: count('Runners that have checked the plan and wait for the start.'),
  running: count('Runners that are sending load or uploading their last results.'),
  finished: count('Runners that have ended and delivered all their results.'),
  lost: count('Runners that went away without delivering all their results.'),
});
export type RunnerCounts = z.infer<typeof runnerCountsSchema>;
