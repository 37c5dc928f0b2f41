import { literalOf } from '../../../runner/engine/expression/parts.ts';
import { ExpressionError, type Part, parseExpression } from '../../../runner/engine/expression/syntax.ts';
import { PropertyBag, type PropertyValue } from '../../../runner/plan/tree.ts';

/** Plug-ins' functions count as calls too. A text that does not parse has an error of its own. */
export function partsOf(text: string): Part[] {
  try {
    return parseExpression(text, (name) => /^__(?!jm__)\w+$/.test(name));
  } catch (error) {
    if (error instanceof ExpressionError) return [];
    throw error;
  }
}

/** The texts that JMeter evaluates, which comments are not. */
export function textsIn(value: PropertyValue): string[] {
  if (typeof value === 'string') return [value];
  if (!(value instanceof PropertyBag)) return value.flatMap(textsIn);
  return [...value.values].flatMap(([name, each]) => (/\.(comments|desc)$/.test(name) ? [] : textsIn(each)));
}

/** Names, of which some are computed and known only by how they start and end. */
export class Names {
  readonly exact = new Set<string>();
  readonly #computed = new Map<string, [start: string, end: string]>();

  static union(all: Iterable<Names>): Names {
    const union = new Names();
    for (const names of all) {
      for (const name of names.exact) union.exact.add(name);
      for (const [start, end] of names.#computed.values()) union.addComputed(start, end);
    }
    return union;
  }

  add(parts: readonly Part[] = []): void {
    const literal = literalOf(parts);
    if (literal !== undefined) this.exact.add(literal.trim());
    else this.addComputed(literalOf(parts.slice(0, 1)), literalOf(parts.slice(-1)));
  }

  /** With no arguments, any name may be among these. */
  addComputed(start = '', end = ''): void {
    this.#computed.set(`${start}\n${end}`, [start.trimStart(), end.trimEnd()]);
    // So that a look-up stays cheap.
    if (this.#computed.size <= 100) return;
    this.#computed.clear();
    this.addComputed();
  }

  mayHold(name: string): boolean {
    if (this.exact.has(name)) return true;
    return [...this.#computed.values()].some(([start, end]) => name.startsWith(start) && name.endsWith(end));
  }
}
