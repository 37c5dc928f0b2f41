import { type Command, Option } from 'commander';
import type { ThresholdSpec } from '../../results/verdict/thresholds.ts';
import { collect } from '../program/command.ts';

export interface VerdictOptions {
  threshold?: string[];
  baseline?: string;
  out?: string;
  json?: true;
}

export function thresholdOption(): Option {
  return new Option('--threshold <expr>', 'such as "p95 < 300ms" or "Pay: errorRate < 1%"; may be repeated').argParser(
    collect,
  );
}

/** The flags of a command that ends in a verdict and a results folder. */
export function addVerdictFlags(command: Command): Command {
  return command
    .addOption(thresholdOption())
    .option('--baseline <dir>', 'results folder of an earlier run, for the report and thresholds to compare with')
    .option('--out <dir>', 'folder for the results (default: a new one under kubemeter-results/)')
    .option('--json', 'print only the status object on standard output');
}

/** A label may hold colons, and an expression holds none. */
export function thresholdOfFlag(text: string): ThresholdSpec {
  const colon = text.lastIndexOf(':');
  const expect = text.slice(colon + 1).trim();
  return colon > 0 ? { label: text.slice(0, colon).trim(), expect } : { expect };
}
