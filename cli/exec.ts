import { InvalidArgumentError, Option } from 'commander';
import { ExitCode, InputError } from '../common/errors.ts';
import { readUserText } from '../common/user-file.ts';
import { decodeUserText } from '../common/user-text.ts';
import { findEngines, type RunningEngine, sendScript } from '../runner/exec/client.ts';
import { type LiveScript, MAX_SCRIPT_BYTES, SCRIPT_LANGUAGES, type ScriptEnding } from '../runner/exec/messages.ts';
import { chooseEngines, type RunChoice } from './exec/choose-engines.ts';
import { ScriptOutput } from './exec/script-output.ts';
import { newCommand } from './program/command.ts';
import type { ProcessState } from './program/process-state.ts';

const ENDINGS: Record<ScriptEnding['ending'], [exitCode: ExitCode, words: string]> = {
  completed: [ExitCode.passed, ''],
  failed: [ExitCode.thresholdFailed, 'failed'],
  refused: [ExitCode.badInput, 'was not run'],
  cutShort: [ExitCode.notCarriedOut, 'was cut short: the run ended, or its output came faster than it was read'],
};

const HELP_FOOTER = `
Options go before the script. It has args, getprop, setprop, printprop, props, log and OUT.

In a cluster:
  kubectl exec -i RUNNER_POD -- kubemeter exec - ARGS < script.bsh

Exit codes: 0 the script ran to its end, 1 it threw, 2 bad input, 3 no run is in progress or it ended first.`;

interface Options extends RunChoice {
  language?: LiveScript['language'];
}

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newCommand('exec', state)
    .description('Runs a script inside each engine of a run on this machine.')
    .argument('<script>', 'a BeanShell or Groovy file, or - for standard input')
    .argument('[args...]', "the script's args")
    .option('--run <name-or-pid>', 'the run, when several are in progress')
    .option('--runner <number>', 'only this runner, from 0 (default: all)', runnerNumber)
    .addOption(
      new Option('--language <name>', 'default: groovy for *.groovy, else beanshell').choices(SCRIPT_LANGUAGES),
    )
    .passThroughOptions()
    .addHelpText('after', HELP_FOOTER)
    .parse(args, { from: 'user' });
  const options = command.opts<Options>();
  const [file, scriptArgs] = command.processedArgs as [string, string[]];
  const name = file === '-' ? 'The script' : file;
  const text = file === '-' ? decodeUserText(await state.readInput()).text : readUserText(file);
  if (text.trim() === '') {
    const remedy = file === '-' ? ' Pipe it in, and give "kubectl exec" the flag -i.' : '';
    throw new InputError('empty-script', `${name} is empty.${remedy}`);
  }
  if (Buffer.byteLength(text) > MAX_SCRIPT_BYTES) {
    throw new InputError('script-too-large', `${name} is larger than 1 MiB. Let it read its data from a file.`);
  }
  const language = options.language ?? (/\.groovy$/i.test(file) ? 'groovy' : 'beanshell');
  const engines = chooseEngines(await findEngines(), options);

  async function runIn(engine: RunningEngine): Promise<ExitCode> {
    const output = new ScriptOutput(state, engines.length > 1 ? `[runner ${engine.runner}] ` : '');
    const { ending, message } = await sendScript(engine, { language, text, args: scriptArgs }, output.print);
    output.flush();
    const [exitCode, words] = ENDINGS[ending];
    if (words) output.print({ stream: 'err', text: `error: ${name} ${words}${message ? `: ${message}` : '.'}\n` });
    return exitCode;
  }
  return Math.max(...(await Promise.all(engines.map(runIn)))) as ExitCode;
}

function runnerNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number from 0.');
  return Number(text);
}
