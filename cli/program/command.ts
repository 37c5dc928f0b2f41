import { Command, InvalidArgumentError } from 'commander';
import type { ProcessState } from './process-state.ts';

/** What a command's file exports. `main` gets the arguments after the command's name, and gives the exit code. */
export interface CommandModule {
  main(args: string[], state: ProcessState): Promise<number>;
}

/** A parser that prints through `state`, and throws where Commander would end the process. */
export function newCommand(name: string, state: ProcessState): Command {
  return new Command(`kubemeter ${name}`.trim())
    .exitOverride()
    .showHelpAfterError('Add --help to see the options.')
    .configureOutput({
      writeOut: (text) => state.stdout.write(text),
      writeErr: (text) => state.stderr.write(text),
    });
}

/** The parser of an option that may be given many times. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** The parser of an option that counts something. */
export function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 to 65535.');
}
