import type { PlanNode } from '../../runner/plan/tree.ts';
import type { Note, Place } from './entries.ts';
import type { Origin } from './events.ts';
import { foundNothing, type Target, targetsOf } from './extractors.ts';

/** What the engines keep among a user's variables. */
const BOOKKEEPING = /^(__jm|JMeterThread\.|(TEST)?START\.(MS|YMD|HMS)$)/;

function byName([one]: readonly [string, unknown], [other]: readonly [string, unknown]): number {
  return one.localeCompare(other, 'en', { numeric: true });
}

export function placeOf(node: PlanNode | undefined): Place | undefined {
  return node && { name: node.name || node.tag, file: node.file, line: node.line };
}

/** What one element did in one go, or what happened between two elements. */
export class Turn {
  readonly origin: Origin;
  readonly #variables: Map<string, string>;
  readonly #targets: Target[];
  readonly #notes: Note[] = [];
  readonly #before = new Map<string, string | null>();
  readonly #written = new Map<string, string | null>();
  readonly #held = new Map<string, string | null>();

  /** `variables` are the user's, and are kept current. */
  constructor(origin: Origin, variables: Map<string, string>) {
    this.origin = origin;
    this.#variables = variables;
    this.#targets = targetsOf(origin.node, variables);
    for (const { name } of this.#targets) this.#held.set(name, variables.get(name) ?? null);
  }

  add(note: Note): void {
    this.#notes.push(note);
  }

  write(name: string, value: string | null): void {
    if (BOOKKEEPING.test(name)) return;
    if (!this.#before.has(name)) this.#before.set(name, this.#variables.get(name) ?? null);
    this.#written.set(name, value);
    this.#held.set(name, value);
    if (value === null) this.#variables.delete(name);
    else this.#variables.set(name, value);
  }

  notes(): Note[] {
    const element = placeOf(this.origin.node);
    const missed = this.#targets.filter((target) => foundNothing(target, this.#written));
    const isShown = ([name, value]: [string, string | null]): boolean => {
      if (missed.some((target) => name === target.name || name.startsWith(`${target.name}_`))) return false;
      return value !== this.#before.get(name) || (value !== null && this.#targets.some((each) => each.name === name));
    };
    return [
      ...this.#notes,
      ...[...this.#written]
        .filter(isShown)
        .sort(byName)
        .map(([name, value]): Note => ({ kind: 'variable', name, value, element })),
      ...missed.map(({ name, fallback }): Note => {
        const value = this.#held.get(name) ?? null;
        return { kind: 'noMatch', name, value, isDefault: value === fallback, element };
      }),
    ];
  }
}
