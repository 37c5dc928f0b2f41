import { readFileSync } from 'node:fs';
import { InputError } from '../../../common/errors.ts';
import { shorten } from '../../../common/shorten.ts';
import { reasonOfFileError } from '../../../common/user-file.ts';
import { fromByteString, toByteString } from '../../byte-string.ts';
import type { Exchange } from '../../exchange.ts';
import type { Imported } from '../imported.ts';
import { bashCommands } from './bash.ts';
import { readOptions } from './options.ts';
import { requestsOf } from './requests.ts';
import { CommandFault, type ShellCommand } from './shell-command.ts';
import { cmdCommands, isForCmd } from './windows-cmd.ts';

const MAX_WORD_BYTES = 60;

const isCurl = (word = ''): boolean => /(^|[\\/])curl(\.exe)?$/i.test(word);

/** From the text of one or more commands, for bash or for Windows' cmd. */
export function importCurlScript(text: string, source: string): Imported {
  const script = toByteString(text.replaceAll('\r\n', '\n'));
  return importCommands(
    () => (isForCmd(script) ? cmdCommands(script) : bashCommands(script)),
    (line) => `${source}:${line}`,
  );
}

/** From a command that the user's shell has already split. */
export function importCurlWords(words: readonly string[], source: string): Imported {
  if (!isCurl(words[0])) throw new InputError('invalid-source', 'Give one file, or a command that starts with curl.');
  return importCommands(
    () => [{ line: 1, words: words.map(toByteString) }],
    () => source,
  );
}

function importCommands(split: () => ShellCommand[], placeOf: (line: number) => string): Imported {
  const notices = new Set<string>();
  const exchanges: Exchange[] = [];
  let line = 1;
  try {
    for (const command of split()) {
      line = command.line;
      exchanges.push(...exchangesOf(command, (text) => notices.add(`${placeOf(line)}: ${text}`)));
    }
    if (exchanges.length === 0) throw new CommandFault('There is no curl command and no HAR here.');
  } catch (error) {
    if (!(error instanceof CommandFault)) throw error;
    throw new InputError('invalid-curl', `${placeOf(error.line ?? line)}: ${error.message}`);
  }
  return { exchanges, notices: [...notices], isChosen: exchanges.length === 1 };
}

function exchangesOf({ words, input, isPiped }: ShellCommand, notice: (text: string) => void): Exchange[] {
  // Manuals show the prompt too.
  const [program = '', ...args] = words[0] === '$' ? words.slice(1) : words;
  if (!isCurl(program)) {
    const name = shorten(fromByteString(program), MAX_WORD_BYTES);
    if (!isPiped) throw new CommandFault(`"${name}" is not curl. ${remedyFor(program)}`);
    notice(`The pipe into ${name} is left out.`);
    return [];
  }
  const readFile = (name: string): string => {
    if (name !== '-') return fileContent(fromByteString(name), notice);
    if (input !== undefined) return input;
    throw new CommandFault("The command reads curl's standard input. Save that in a file, and name the file.");
  };
  return readOptions(args, notice).flatMap((options) => requestsOf(options, { readFile, notice }));
}

function remedyFor(program: string): string {
  if (program.startsWith('-')) return 'End the line before it with \\.';
  if (program.includes('=')) return 'Put a URL that holds & in quotes, and write values in the place of variables.';
  return 'Give a HAR file, or only curl commands, as "Copy as cURL" writes them for bash or cmd.';
}

/** A pasted command may name any file, so the user is told what went into the plan. */
function fileContent(file: string, notice: (text: string) => void): string {
  try {
    const content = readFileSync(file, 'latin1');
    notice(`The content of ${file} is copied into the plan.`);
    return content;
  } catch (error) {
    throw new CommandFault(`${file} cannot be read: ${reasonOfFileError(error)}.`);
  }
}
