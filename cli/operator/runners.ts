import { InvalidArgumentError, Option } from 'commander';
import { durationMs, durationSchema } from '../../crds/duration.ts';
import { DEFAULT_PATIENCE_MS, DEFAULT_SPOOL_BYTES } from '../../protocol/launch.ts';

const UNIT_BYTES: Record<string, number> = { Ki: 2 ** 10, Mi: 2 ** 20, Gi: 2 ** 30 };
/** What a timer can hold is not much more. */
const MAX_PATIENCE_MS = 24 * 24 * 3_600_000;

export interface RunnerFlags {
  runnerPatience: number;
  runnerSpoolLimit: number;
}

/** How long, and for how many results, a runner goes on without the operator. */
export function runnerOptions(): Option[] {
  return [
    new Option('--runner-patience <duration>', 'how long a runner sends load without an answer from the operator')
      .argParser(parsePatience)
      .default(DEFAULT_PATIENCE_MS, `${DEFAULT_PATIENCE_MS / 60_000}m`),
    new Option('--runner-spool-limit <size>', 'undelivered results at which a runner stops its load')
      .argParser(parseSize)
      .default(DEFAULT_SPOOL_BYTES, `${DEFAULT_SPOOL_BYTES / 2 ** 20}Mi`),
  ];
}

function parsePatience(text: string): number {
  if (durationSchema.safeParse(text).success && durationMs(text) <= MAX_PATIENCE_MS) return durationMs(text);
  throw new InvalidArgumentError('It must be a duration from 1s to 576h, such as 90s or 5m.');
}

function parseSize(text: string): number {
  const [, count, unit = ''] = /^([1-9]\d{0,5})([KMG]i)$/.exec(text) ?? [];
  const bytes = UNIT_BYTES[unit];
  if (bytes === undefined) throw new InvalidArgumentError('It must be a size in Ki, Mi or Gi, such as 512Mi.');
  return Number(count) * bytes;
}
