import * as z from 'zod';
import { count, measure } from './number-schemas.ts';

export const correctedFiguresSchema = z.object({
  samples: count('Requests that the pacing called for, sent or not.'),
  late: count('Those of them that started more than 100 ms late.'),
  unsent: count('Those of them that were never sent, because no user was free.'),
  mean: measure('Mean time in milliseconds.'),
  p50: measure('Median time in milliseconds.'),
  p90: measure('90th percentile in milliseconds.'),
  p95: measure('95th percentile in milliseconds.'),
  p99: measure('99th percentile in milliseconds.'),
  max: measure('Longest time in milliseconds.'),
});
export type CorrectedFigures = z.infer<typeof correctedFiguresSchema>;

/** The most telling first: a throttled runner also has a busy event loop, and a busy loop also lags. */
export const SATURATION_CAUSES = ['CpuThrottled', 'CpuExhausted', 'EventLoopBusy', 'EventLoopLag'] as const;
export type SaturationCause = (typeof SATURATION_CAUSES)[number];

export const vitalsSchema = z.object({
  seconds: measure('The time that these figures cover: the load so far, without its start-up.'),
  cpu: measure('Cores used, on average.'),
  cpuLimit: measure('Cores that it may use: its limit, or else those of the machine.'),
  throttled: measure('Share of the time in which it hit its CPU limit. Absent without a limit.').optional(),
  eventLoopUse: measure('Share of the time in which the event loop was busy. Absent on JMeter.').optional(),
  eventLoopLag: measure('Mean wait for the event loop in milliseconds. Absent on JMeter.').optional(),
  missedPacing: measure('Share of paced requests that were late or unsent. Absent without pacing.').optional(),
  saturatedSeconds: measure('For how long it was saturated.'),
  cause: z.enum(SATURATION_CAUSES).optional().describe('What it lacked. Absent if it was never saturated.'),
  demand: measure('While saturated, the load asked of it as a multiple of the load that it sent.').optional(),
});
export type Vitals = z.infer<typeof vitalsSchema>;

export const saturationSchema = z.object({
  saturated: z.boolean().describe('Whether a runner has been short of CPU, so that times include its own delay.'),
  reason: z.string().describe('The cause, in one CamelCase word.'),
  message: z.string().describe('The cause and the remedy, for people.'),
  replicasNeeded: count('The least number of runners that would carry the same load. Only if saturated.').optional(),
  runners: z
    .array(z.object({ runner: count('Its number, from 0.'), ...vitalsSchema.shape }))
    .describe('The load of the 20 busiest runners, busiest first.'),
});
export type Saturation = z.infer<typeof saturationSchema>;
