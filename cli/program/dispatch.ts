import { CommanderError } from 'commander';
import { ExitCode, KubemeterError, messageOf } from '../../common/errors.ts';
import manifest from '../../package.json' with { type: 'json' };
import { commands } from '../commands.ts';
import { newCommand } from './command.ts';
import { commandFirst } from './command-first.ts';
import type { ProcessState } from './process-state.ts';

const OWN_FLAGS = new Set(['-h', '--help', '-v', '--version']);

const HELP_FOOTER = `
JMeter's command line works too:
  kubemeter -n -t plan.jmx -l results.jtl

Exit codes: 0 passed, 1 a threshold failed, 2 bad input, 3 the run could not be carried out.`;

/** Runs the command that `args` name, and gives its exit code. */
export async function dispatch(given: string[], state: ProcessState): Promise<number> {
  const args = commandFirst(given);
  const [first = '', ...rest] = args;
  if (first.startsWith('-') && !OWN_FLAGS.has(first)) return runJMeterCommandLine(args, state);
  try {
    const asksForHelp = first === 'help';
    const chosen = commands.find(({ name }) => name === (asksForHelp ? rest[0] : first));
    if (chosen === undefined) return showOverview(args, state);
    return await (await chosen.load()).main(asksForHelp ? ['--help'] : rest, state);
  } catch (error) {
    return reportFailure(error, state);
  }
}

async function runJMeterCommandLine(args: string[], state: ProcessState): Promise<number> {
  try {
    return await (await import('../jmeter.ts')).main(args, state);
  } catch (error) {
    // JMeter has one exit code for every failure.
    return Math.min(reportFailure(error, state), 1);
  }
}

/** Prints the help or the version, or says that there is no such command. */
function showOverview(args: string[], state: ProcessState): ExitCode {
  const program = newCommand('', state)
    .description('Runs Apache JMeter test plans on Kubernetes and on your laptop.')
    .version(manifest.version, '-v, --version')
    .addHelpText('after', HELP_FOOTER);
  for (const { name, summary } of commands) program.command(name).description(summary);
  program.parse(args, { from: 'user' });
  return ExitCode.badInput;
}

function reportFailure(error: unknown, { stderr, env }: ProcessState): ExitCode {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.passed : ExitCode.badInput;
  const isExpected = error instanceof KubemeterError;
  stderr.write(`error: ${messageOf(error)}\n`);
  if (env.KUBEMETER_DEBUG && error instanceof Error) stderr.write(`${error.stack}\n`);
  else if (!isExpected) stderr.write('Set KUBEMETER_DEBUG=1 to see where this happened.\n');
  return isExpected ? error.exitCode : ExitCode.notCarriedOut;
}
