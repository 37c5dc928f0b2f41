import { fromByteString, toByteString } from '../../byte-string.ts';
import { CommandFault, expansionFault, Scanner, type ShellCommand } from './shell-command.ts';

const EXPANSION = /\$(?:[A-Za-z_]\w*|\{[^}\n]*\}?|\([^)\n]*\)?|[\d@*#?$!-])|`[^`\n]*`?|<\(/y;
const BRACE_LIST = /\{[^\s{}'"]*(?:,|\.\.)[^\s{}'"]*\}/y;
/** The UTF-8 of the quotes and dashes that word processors put in, and of the no-break space. */
const TYPOGRAPHY = /\xe2\x80[\x93\x94\x98\x99\x9c\x9d]|\xc2\xa0/y;
const ANSI_ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})|c(.)|(.))/gs;
const ANSI_LETTERS: Record<string, string> = {
  ...{ a: '\x07', b: '\b', e: '\x1b', E: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' },
  ...{ '\\': '\\', "'": "'", '"': '"', '?': '?' },
};

/** Splits a script as bash would, and refuses all that bash would have to work out. */
export function bashCommands(script: string): ShellCommand[] {
  const scanner = new Scanner(script);
  const commands: ShellCommand[] = [];
  let command: ShellCommand = { line: 1, words: [] };
  let awaitedInput: (() => void) | undefined;
  while (!scanner.isAtEnd) {
    if (scanner.take(/[ \t]+|\\[ \t]*(?:\n|$)|#.*|\d?>&\d|[\d&]?>>?[ \t]*(?:'[^']*'|"[^"]*"|[^ \t\n;&|]+)/y)) continue;
    const separator = scanner.take(/\n|;|&&?|\|\|?/y)?.[0];
    if (separator === '\n') {
      awaitedInput?.();
      awaitedInput = undefined;
    }
    if (separator !== undefined) {
      if (command.words.length > 0) command = { line: 0, words: [], isPiped: separator === '|' };
      continue;
    }
    const document = scanner.take(/<<(-?)[ \t]*(['"]?)(\w+)\2/y);
    if (document) {
      const reader = command;
      awaitedInput = () => Object.assign(reader, { input: hereDocument(scanner, document) });
      continue;
    }
    if (command.words.length === 0) commands.push(Object.assign(command, { line: scanner.line }));
    command.words.push(word(scanner));
  }
  return commands;
}

function word(scanner: Scanner): string {
  let text = '';
  while (!scanner.isAtEnd && !scanner.take(/(?=[ \t\n;&|>]|<<[^<])/y)) text += piece(scanner);
  if (text === '' && scanner.take(/>|<</y)) throw new CommandFault('A redirection is incomplete.', scanner.line);
  return text;
}

function piece(scanner: Scanner): string {
  const { line } = scanner;
  const single = scanner.take(/'([^']*)'/y)?.[1];
  if (single !== undefined) return single;
  if (scanner.take(/\$'/y)) return ansiQuoted(scanner);
  if (scanner.take(/\$?"/y)) {
    const text = interpolated(scanner, /\\([$`"\\])/y, /[^"][^"\\$`]*/y);
    if (scanner.take(/"/y)) return text;
    throw unclosed('"', line);
  }
  if (scanner.take(/'/y)) throw unclosed("'", line);
  const expansion = scanner.take(EXPANSION) ?? scanner.take(BRACE_LIST);
  if (expansion) throw expansionFault(fromByteString(expansion[0]), line);
  const stray = (scanner.take(TYPOGRAPHY) ?? scanner.take(/[<()]/y))?.[0];
  if (stray !== undefined) {
    const remedy = 'Use plain quotes, hyphens and spaces, and put text in quotes';
    throw new CommandFault(`"${fromByteString(stray)}" stands outside quotes. ${remedy}.`, line);
  }
  return scanner.take(/\\\n|\\?(.)/sy)?.[1] ?? '';
}

function unclosed(quote: string, line: number): CommandFault {
  return new CommandFault(`The quote ${quote} is never closed. Copy the whole command.`, line);
}

/** Text in which variables would be expanded, for as long as `plain` matches. */
function interpolated(scanner: Scanner, escaped: RegExp, plain: RegExp): string {
  let text = '';
  for (;;) {
    if (scanner.take(/\\\n/y)) continue;
    const expansion = scanner.take(/(?=[$`])/y) && scanner.take(EXPANSION);
    if (expansion) throw expansionFault(fromByteString(expansion[0]), scanner.line);
    const next = scanner.take(escaped)?.[1] ?? scanner.take(plain)?.[0];
    if (next === undefined) return text;
    text += next;
  }
}

function ansiQuoted(scanner: Scanner): string {
  const { line } = scanner;
  let text = '';
  while (!scanner.take(/'/y)) {
    const next = scanner.take(/[^'\\]+|\\./sy);
    if (next === null) throw unclosed("$'", line);
    text += next[0];
  }
  return text.replace(ANSI_ESCAPE, (whole, octal, hex, short, long, control, letter) => {
    if (octal ?? hex) return String.fromCharCode(Number.parseInt(octal ?? hex, octal ? 8 : 16) & 0xff);
    if (control) return String.fromCharCode(control.charCodeAt(0) & 0x1f);
    if (letter) return ANSI_LETTERS[letter] ?? whole;
    const point = Number.parseInt(short ?? long, 16);
    return point > 0x10ffff ? whole : toByteString(String.fromCodePoint(point));
  });
}

function hereDocument(scanner: Scanner, [, dash, quote, end]: RegExpExecArray): string {
  const { line } = scanner;
  const body = scanner.take(new RegExp(`([^]*?)^${dash ? '\\t*' : ''}${end}$`, 'my'))?.[1];
  if (body === undefined) throw new CommandFault(`The here-document has no line "${end}" to end it.`, line);
  const text = dash ? body.replace(/^\t+/gm, '') : body;
  if (quote) return text;
  return interpolated(Object.assign(new Scanner(text), { line }), /\\([$`\\])/y, /.[^\\$`]*/sy);
}
