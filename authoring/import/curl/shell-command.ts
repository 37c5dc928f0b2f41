/** One command of a script. Its texts are byte strings. */
export interface ShellCommand {
  line: number;
  words: string[];
  /** A here-document. */
  input?: string;
  /** It reads what the command before it wrote. */
  isPiped?: boolean;
}

/** What cannot be imported, and the remedy. Whoever catches it adds the place. */
export class CommandFault extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

export function expansionFault(expansion: string, line: number): CommandFault {
  const remedy = 'Write the value in its place, or let your shell fill it in: kubemeter import -- curl ...';
  return new CommandFault(`${expansion} is for a shell to expand, and none is run. ${remedy}`, line);
}

/** Reads a text piece by piece, and knows the line that it has reached. */
export class Scanner {
  line = 1;
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get isAtEnd(): boolean {
    return this.#at >= this.#text.length;
  }

  /** Passes over what a sticky pattern matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match === null) return null;
    this.#at = pattern.lastIndex;
    this.line += match[0].split('\n').length - 1;
    return match;
  }
}
