export type Part =
  | { kind: 'text'; text: string }
  | { kind: 'variable'; name: string }
  | { kind: 'call'; name: string; arguments: Part[][] };

export class ExpressionError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

export const MAX_CALL_DEPTH = 100;

type IsFunction = (name: string) => boolean;

class ExpressionReader {
  readonly #source: string;
  readonly #isFunction: IsFunction;
  readonly #depth: number;
  #at = 0;

  constructor(source: string, isFunction: IsFunction, depth: number) {
    if (depth > MAX_CALL_DEPTH) {
      throw new ExpressionError('invalid-expression', `Functions are nested more than ${MAX_CALL_DEPTH} deep.`);
    }
    this.#source = source;
    this.#isFunction = isFunction;
    this.#depth = depth;
  }

  parts(): Part[] {
    const parts: Part[] = [];
    const plainText = /(?:[^\\$]+|\$(?!\{)|\\.?)/sy;
    let text = '';
    while (this.#at < this.#source.length) {
      plainText.lastIndex = this.#at;
      const piece = plainText.exec(this.#source)?.[0];
      this.#at += piece?.length ?? 2;
      if (piece === undefined) {
        parts.push({ kind: 'text', text }, this.#reference());
        text = '';
      } else {
        text += /^\\[$,\\]$/.test(piece) ? piece.charAt(1) : piece;
      }
    }
    parts.push({ kind: 'text', text });
    return parts.filter((part) => part.kind !== 'text' || part.text !== '');
  }

  /** Reads what follows `${`. A variable's name ends at the first `}`, so variables do not nest. */
  #reference(): Part {
    let name = '';
    let mayBeCall = true;
    while (this.#at < this.#source.length) {
      const character = this.#take();
      if (character === '}') {
        return this.#isFunction(name) ? { kind: 'call', name, arguments: [] } : { kind: 'variable', name };
      }
      if (character === '(' && mayBeCall) {
        if (!name.endsWith(' ') && this.#isFunction(name.trim())) return this.#call(name.trim());
        mayBeCall = false;
      }
      name += character === '\\' ? this.#take() : character;
    }
    return { kind: 'text', text: name };
  }

  #call(name: string): Part {
    const sources = this.#argumentSources();
    if (this.#take() !== '}') {
      const remedy = 'Pair its brackets, end it with ")}", and write a comma inside an argument as "\\,".';
      throw new ExpressionError('invalid-expression', `The call of ${name} is not closed. ${remedy}`);
    }
    const parse = (source: string): Part[] => new ExpressionReader(source, this.#isFunction, this.#depth + 1).parts();
    return { kind: 'call', name, arguments: sources.length === 1 && sources[0] === '' ? [] : sources.map(parse) };
  }

  /** As in JMeter, a comma parts arguments even inside round brackets, but not inside a nested `${...}`. */
  #argumentSources(): string[] {
    const sources: string[] = [];
    const marks = /\\.|\$\{|[(),}]/gs;
    marks.lastIndex = this.#at;
    let references = 0;
    let brackets = 0;
    for (let mark = marks.exec(this.#source); mark !== null; mark = marks.exec(this.#source)) {
      const [text] = mark;
      if (text === '${') references++;
      else if (references > 0) references -= Number(text === '}');
      else if (text === '(') brackets++;
      else if (text === ')' && brackets > 0) brackets--;
      else if (text === ')' || text === ',') {
        sources.push(this.#source.slice(this.#at, mark.index));
        this.#at = marks.lastIndex;
        if (text === ')') return sources;
      }
    }
    this.#at = this.#source.length;
    return sources;
  }

  #take(): string {
    return this.#source.charAt(this.#at++);
  }
}

/** Splits a property's text at its `${...}`. Text with no reference in it stays as it is, backslashes included. */
export function parseExpression(source: string, isFunction: IsFunction): Part[] {
  const parts = source.includes('${') ? new ExpressionReader(source, isFunction, 0).parts() : [];
  return parts.some((part) => part.kind !== 'text') ? parts : [{ kind: 'text', text: source }];
}
