import { basename, extname } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_OPTIONS, type PlanOptions } from '../../authoring/plan/options.ts';
import { messageOf } from '../../common/errors.ts';
import { requireWritable } from './write-plan.ts';

export interface PlanFlags {
  out: string;
  force: boolean;
  options: PlanOptions;
}

function addPattern(source: string, earlier: RegExp[] = []): RegExp[] {
  try {
    // JMeter's users know this way to ignore case.
    return [...earlier, source.startsWith('(?i)') ? new RegExp(source.slice(4), 'i') : new RegExp(source)];
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)}. Write a regular expression, such as "/api/" or "\\.pdf$".`);
  }
}

function addVariable(text: string, earlier = new Map<string, string>()): Map<string, string> {
  const [, name, value] = /^([a-z][\w.-]*)=(.+)$/is.exec(text) ?? [];
  if (name === undefined || value === undefined) {
    throw new InvalidArgumentError('Write it as name=value, with a name that starts with a letter.');
  }
  if (earlier.has(name)) throw new InvalidArgumentError(`"${name}" has a value already. Choose another name.`);
  return earlier.set(name, value);
}

function milliseconds(text: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)(ms|s|m)$/.exec(text === '0' ? '0s' : text) ?? [];
  if (amount === undefined) throw new InvalidArgumentError('Write a duration, such as 500ms, 2s or 1m.');
  return Number(amount) * ({ s: 1000, m: 60_000 }[unit] ?? 1);
}

/** Adds the flags that shape a plan. Call the result after parsing: it refuses an `--out` that cannot be written. */
export function addPlanFlags(command: Command, defaultOut: string): () => PlanFlags {
  const { pauseMs, maxThinkTimeMs } = DEFAULT_OPTIONS;
  command
    .option('-o, --out <file>', 'the plan to write', defaultOut)
    .option('--force', 'replace that plan if it exists')
    .option('--include <regex>', 'keep only URLs that hold a match; may be repeated', addPattern)
    .option('--exclude <regex>', 'leave out URLs that hold a match; may be repeated', addPattern)
    .option('--keep-static', 'keep images, styles, scripts and fonts')
    .option('--var <name=value>', 'replace the value with a variable; may be repeated', addVariable)
    .option('--pause <duration>', `the pause that starts a transaction (default: ${pauseMs / 1000}s)`, milliseconds)
    .option(
      '--max-think-time <duration>',
      `the longest think time; 0 for none (default: ${maxThinkTimeMs / 1000}s)`,
      milliseconds,
    );
  return () => {
    const given = command.opts();
    const [out, force] = [given.out, given.force === true];
    requireWritable(out, force);
    const options: PlanOptions = {
      name: basename(out, extname(out)),
      include: given.include ?? [],
      exclude: given.exclude ?? [],
      keepStatic: given.keepStatic === true,
      variables: given.var ?? new Map(),
      pauseMs: given.pause ?? pauseMs,
      maxThinkTimeMs: given.maxThinkTime ?? maxThinkTimeMs,
    };
    return { out, force, options };
  };
}
