import { CommandFault, expansionFault, Scanner, type ShellCommand } from './shell-command.ts';

/** `%NAME%`, but not the stretch between two of a URL's escapes. */
const VARIABLE = /%(?![\dA-Fa-f]{2}\w*%[\dA-Fa-f]{2})[A-Za-z_]\w*%/;

/** A caret that opens a quote or continues a line, before any of bash's quotes. */
export function isForCmd(script: string): boolean {
  return /^[^']*?\s\^["\n]/.test(script);
}

/** Splits a script as cmd.exe would, and each command as a Windows program splits its command line. */
export function cmdCommands(script: string): ShellCommand[] {
  const variable = VARIABLE.exec(script);
  if (variable) throw expansionFault(variable[0], script.slice(0, variable.index).split('\n').length);
  const scanner = new Scanner(script);
  const commands: ShellCommand[] = [];
  let isPiped = false;
  while (!scanner.isAtEnd) {
    const { line } = scanner;
    const words = splitArguments(commandLine(scanner), line);
    if (words.length > 0) commands.push({ line, words, isPiped });
    isPiped = scanner.take(/\n|&&?|\|\|?/y)?.[0] === '|';
  }
  return commands;
}

function commandLine(scanner: Scanner): string {
  let text = '';
  for (;;) {
    if (scanner.take(/(?:(?<= )\d)?>(?:&\d|>? *(?:"[^"\n]*"|[^ \t\n&|]*))/y)) continue;
    // A caret at a line's end escapes the first character of the next, which is how a line break gets into a word.
    const next = scanner.take(/\^\n?(.?)|"[^"\n]*"?|[^\n&|]/sy);
    if (next === null) return text;
    if (/^".*\^[%{[\\]/.test(next[0])) {
      const fault = 'A ^ inside quotes would be sent too, which older browsers overlook';
      throw new CommandFault(`${fault}. Use "Copy as cURL (bash)".`, scanner.line);
    }
    text += next[1] ?? next[0];
  }
}

function splitArguments(text: string, line: number): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let isQuoted = false;
  for (const [token] of text.matchAll(/\\[\\"]|""|./gs)) {
    if (!isQuoted && /^[ \t\n]$/.test(token)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word ??= '';
    if (token === '"') isQuoted = !isQuoted;
    else if (token === '""') word += isQuoted ? '"' : '';
    // Browsers double every backslash, though Windows undoes that only before a quote. What they sent counts.
    else word += token.at(-1);
  }
  if (isQuoted) throw new CommandFault('The quote " is never closed. Copy the whole command.', line);
  return word === undefined ? words : [...words, word];
}
