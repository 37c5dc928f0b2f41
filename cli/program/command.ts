import { Command } from 'commander';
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
