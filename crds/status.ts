import * as z from 'zod';
import { ENGINES } from './engines.ts';
import {
  baselineStatusSchema,
  figuresSchema,
  labelFiguresSchema,
  runnerCountsSchema,
  thresholdResultSchema,
} from './figures.ts';
import { saturationSchema } from './timings.ts';

const ENDINGS = ['Passed', 'Failed', 'Errored', 'Stopped'] as const;
export const PHASES = ['Pending', 'Starting', 'Running', ...ENDINGS] as const;
export type Phase = (typeof PHASES)[number];

export function hasEnded(phase: Phase | undefined): boolean {
  return ENDINGS.some((ending) => ending === phase);
}

const instant = z.iso.datetime();

const conditionSchema = z.object({
  type: z
    .string()
    .describe('Ready, Reconciling or Stalled, as kstatus reads them; Complete, true at any ending; or Saturated.'),
  status: z.enum(['True', 'False', 'Unknown']).describe('Whether the condition holds.'),
  reason: z.string().describe('The cause, in one CamelCase word.'),
  message: z.string().describe('The cause, for people.'),
  lastTransitionTime: instant.describe('When `status` last changed.'),
  observedGeneration: z.number().int().describe('The generation that the condition is about.'),
});
export type Condition = z.infer<typeof conditionSchema>;

const sharedFields = {
  phase: z
    .enum(PHASES)
    .optional()
    .describe('Failed: the system under test missed a threshold. Errored: the test could not be carried out.'),
  reason: z.string().optional().describe('Why the run is in this phase, in one CamelCase word.'),
  message: z.string().optional().describe('Why the run is in this phase, for people.'),
  engine: z.enum(ENGINES).optional().describe('The engine that runs the plan.'),
  engineReason: z.string().optional().describe('The element for which `engine: Auto` chose JMeter.'),
  startTime: instant.optional().describe('The instant at which all runners start the load.'),
  completionTime: instant.optional().describe('When the run ended.'),
  summary: figuresSchema.optional().describe('Figures over all runners, live during the run.'),
  partial: z.boolean().optional().describe('True if the load began, but the figures are not those of a whole run.'),
  labels: z.array(labelFiguresSchema).optional().describe('The same figures for each label, for a bounded number.'),
  thresholds: z.array(thresholdResultSchema).optional().describe('Each threshold with its measured value.'),
  baseline: baselineStatusSchema.optional().describe('What `baseline` in the thresholds stands for.'),
  runners: runnerCountsSchema.optional().describe('Runners by state.'),
  replacements: z
    .record(z.string(), z.number().int())
    .optional()
    .describe('How often a runner, by its number, was lost before the start and replaced.'),
  saturation: saturationSchema.optional().describe('Whether the runners kept up. Absent during start-up.'),
  liveProperties: z
    .record(z.string(), z.string())
    .optional()
    .describe('The live properties that the run has in force.'),
  warnings: z.array(z.string()).optional().describe('The first findings about the plan that do not stop it.'),
  resultsUrl: z.string().optional().describe('The merged JTL file of an ended run. Whoever has the link can read it.'),
  reportUrl: z.string().optional().describe('The HTML report of an ended run. Whoever has the link can read it.'),
  planCommit: z.string().optional().describe('The commit that all runners use, for a plan from Git.'),
  planDigest: z.string().optional().describe('Digest of the files that the run copied from the source of the plan.'),
  conditions: z
    .array(conditionSchema)
    .optional()
    .meta({
      description: 'The phase in the form that `kubectl wait` and GitOps tools read.',
      'x-kubernetes-list-type': 'map',
      'x-kubernetes-list-map-keys': ['type'],
    }),
  observedGeneration: z.number().int().optional().describe('The generation that this status is about; -1 at first.'),
};

export const runStatusSchema = z.object({
  ...sharedFields,
  stopping: z
    .object({
      since: instant.describe('When the runners were told to stop.'),
      reason: z.string().describe('Why, in one CamelCase word.'),
      message: z.string().describe('Why, for people.'),
    })
    .optional()
    .describe('Set while the run is being stopped before the end of its plan.'),
});
export type RunStatus = z.infer<typeof runStatusSchema>;

export const loadTestStatusSchema = z.object({
  run: z.string().optional().describe('Name of the latest LoadTestRun, whose status this one mirrors.'),
  runNumber: z.number().int().optional().describe('Number of the latest run, from 1.'),
  specDigest: z.string().optional().describe('Digest of the spec and the rerun annotation of the latest run.'),
  observedRerun: z.string().optional().describe('The value of `kubemeter.dev/rerun` that this status is about.'),
  lastScheduleTime: instant.optional().describe('The last time of `schedule` that started a run.'),
  nextScheduleTime: instant.optional().describe('The next time of `schedule`. Absent while suspended.'),
  ...sharedFields,
});
export type LoadTestStatus = z.infer<typeof loadTestStatusSchema>;

export interface Standing {
  phase: Phase;
  reason: string;
  message: string;
}
