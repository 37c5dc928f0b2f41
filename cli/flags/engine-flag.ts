import { InvalidArgumentError, Option } from 'commander';
import { ENGINE_CHOICES, type EngineChoice } from '../../crds/engines.ts';

function parseEngine(text: string): EngineChoice {
  const choice = ENGINE_CHOICES.find((name) => name.toLowerCase() === text.toLowerCase());
  if (choice === undefined) throw new InvalidArgumentError(`Give one of ${ENGINE_CHOICES.join(', ')}.`);
  return choice;
}

export function engineOption(
  description = "Native, JMeter, or Auto for JMeter only where the plan needs it (default: the file's, or Auto)",
): Option {
  return new Option('--engine <name>', description).argParser(parseEngine);
}
