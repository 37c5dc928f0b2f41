import { constants } from 'node:buffer';
import { importCurlScript, importCurlWords } from '../authoring/import/curl/commands.ts';
import { importHar } from '../authoring/import/har.ts';
import type { Imported } from '../authoring/import/imported.ts';
import { ExitCode, InputError } from '../common/errors.ts';
import { readUserBytes } from '../common/user-file.ts';
import { decodeUserText, GUESSED_ENCODING } from '../common/user-text.ts';
import { addPlanFlags } from './authoring/plan-flags.ts';
import { savePlan } from './authoring/save-plan.ts';
import { newCommand } from './program/command.ts';
import type { ProcessState } from './program/process-state.ts';
import { printable } from './terminal/text.ts';

const EXAMPLES = `
Examples:
  kubemeter import checkout.har -o checkout.jmx
  kubemeter import -- curl -X POST http://localhost:8080/cart -d product=1
  pbpaste | kubemeter import -`;

/** What messages call a command that came in the arguments. */
const ARGUMENTS = 'the curl command';

export async function main(args: string[], state: ProcessState): Promise<ExitCode> {
  const command = newCommand('import', state)
    .description('Writes a plan from a HAR file or from curl commands. It sends nothing, and runs no shell.')
    .argument('<source...>', 'a file, - for standard input, or a curl command in quotes or after --')
    .addHelpText('after', EXAMPLES);
  const readFlags = addPlanFlags(command, 'imported.jmx');
  if (args.find((word) => word === 'curl' || word === '--') === 'curl') {
    const example = 'kubemeter import -o plan.jmx -- curl ...';
    throw new InputError('invalid-flag', `Put -- before curl, to set its options apart from these: ${example}`);
  }
  command.parse(args, { from: 'user' });
  const flags = readFlags();
  const { exchanges, notices, isChosen } = await read(command.args, state).catch(rethrowPrintable);
  for (const notice of notices) state.stderr.write(`warning: ${printable(notice)}\n`);
  savePlan(
    exchanges,
    { ...flags, options: { ...flags.options, keepStatic: flags.options.keepStatic || isChosen } },
    state,
  );
  return ExitCode.passed;
}

/** An error may quote the input, which came from the web. */
function rethrowPrintable(error: unknown): never {
  throw error instanceof InputError ? new InputError(error.code, printable(error.message)) : error;
}

async function read(words: string[], state: ProcessState): Promise<Imported> {
  const [first = ''] = words;
  if (words.length > 1 || first === 'curl') return importCurlWords(words, ARGUMENTS);
  if (/^\s*(\$ )?curl(\.exe)?\s/.test(first)) return importCurlScript(first, ARGUMENTS);
  if (/^https?:\/\//i.test(first)) {
    throw new InputError(
      'invalid-source',
      `Nothing is downloaded. For a plan that requests this URL, write: -- curl ${first}`,
    );
  }
  const source = first === '-' ? 'standard input' : first;
  const bytes = first === '-' ? await state.readInput() : readUserBytes(first);
  if (/^(504b0304|1f8b)/.test(bytes.toString('hex', 0, 4))) {
    const remedy = 'Unpack it. In Playwright, record to a path that ends in .har, which embeds the bodies';
    throw new InputError('invalid-source', `${source}: is an archive. ${remedy}.`);
  }
  if (bytes.length > constants.MAX_STRING_LENGTH) {
    throw new InputError('invalid-source', `${source}: is larger than 512 MiB. Export fewer requests.`);
  }
  const { text, guessedAt } = decodeUserText(bytes);
  const imported = /^\s*[{[]/.test(text) ? importHar(text, source) : importCurlScript(text, source);
  if (guessedAt !== undefined) imported.notices.unshift(`${source}:${guessedAt}: ${GUESSED_ENCODING}.`);
  return imported;
}
