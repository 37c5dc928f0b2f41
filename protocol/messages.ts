import * as z from 'zod';
import { ENGINES } from '../crds/engines.ts';

const problemSchema = z.object({
  severity: z.enum(['error', 'warning', 'info']),
  code: z.string(),
  file: z.string(),
  element: z.string(),
  line: z.number().int().min(0),
  message: z.string(),
});

/** What a runner says about itself: `ready` then `running` then `finished`, or `cannotRun`. Repeats are harmless. */
export const runnerReportSchema = z.discriminatedUnion('state', [
  /** In the place of `ready`, from a runner without JMeter. It then waits to be replaced by one that has it. */
  z.object({ state: z.literal('needsJMeter'), engineReason: z.string().optional() }),
  z.object({
    state: z.literal('ready'),
    engine: z.enum(ENGINES),
    engineReason: z.string().optional(),
    /** Warnings and notices about the plan. */
    problems: z.array(problemSchema),
  }),
  z.object({
    state: z.literal('cannotRun'),
    /** The whole cause, as status shows it. */
    message: z.string(),
    problems: z.array(problemSchema),
  }),
  z.object({
    state: z.literal('running'),
    startedAt: z.number(),
    /** The stage of a split run before which it waits for the other runners. */
    reached: z.number().int().min(1).optional(),
  }),
  z.object({
    state: z.literal('finished'),
    /** Segments are numbered from 1 with no gaps; 0 when there were none. */
    lastSegment: z.number().int().min(0),
    /** `stopped` without an order to stop, as on eviction, makes the run an error. So does `failed`. */
    ending: z.enum(['completed', 'stoppedByPlan', 'stopped', 'failed']),
    message: z.string().optional(),
  }),
]);
export type RunnerReport = z.infer<typeof runnerReportSchema>;

/** All that a runner has been told so far. It is a state, not an event, so a missed answer loses nothing. */
export const ordersSchema = z.object({
  /** Opaque. A request that names the current revision is held until the orders change. */
  revision: z.string(),
  /** When to start the load, in milliseconds since the epoch. */
  startAt: z.number().optional(),
  /** The latest stage of a split run that no runner holds up. */
  released: z.number().optional(),
  /** Outranks `startAt`: a runner that has not started reports `finished` and sends no load. */
  stop: z.enum(['graceful', 'now']).optional(),
  /** All of them: one that is no longer here falls back to its earlier source. */
  liveProperties: z.record(z.string(), z.string()).optional(),
});
export type Orders = z.infer<typeof ordersSchema>;
export type StopMode = NonNullable<Orders['stop']>;

/** A runner sends the commit that it found for the plan's ref, and is answered with the one that all runners use. */
export const commitSchema = z.object({ commit: z.string().regex(/^[0-9a-f]{40,64}$/) });

/** The body of every answer with a status of 400 or more. */
export const refusalSchema = z.object({ code: z.string(), message: z.string() });
