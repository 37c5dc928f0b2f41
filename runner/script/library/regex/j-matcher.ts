import { endOf, type Match } from '../../../java/regex/pattern.ts';
import { JList } from '../../runtime/collections/list.ts';
import { asInt } from '../../runtime/convert.ts';
import { Throwable } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { type JPattern, noGroup } from './j-pattern.ts';

/** Groovy's view of a match: its text, or where the pattern has groups, a list of it and them. */
export function groovyMatch(match: Match): Value {
  return match.length === 1 ? (match[0] ?? null) : new JList(match.map((group) => group ?? null));
}

export class JMatcher extends JavaObject {
  readonly className = 'java.util.regex.Matcher';
  readonly regex: JPattern;
  text: string;
  /** Where `appendReplacement` goes on. */
  appended = 0;
  #match: Match | null = null;
  #previous: Match | null = null;

  constructor(regex: JPattern, text: string) {
    super();
    this.regex = regex;
    this.text = text;
  }

  reset(): this {
    this.#match = null;
    this.#previous = null;
    this.appended = 0;
    return this;
  }

  settleOn(match: Match | null): boolean {
    this.#match = match;
    this.#previous = match ?? this.#previous;
    return match !== null;
  }

  find(): boolean {
    const { pattern } = this.regex;
    return this.settleOn(this.#previous ? pattern.findAfter(this.text, this.#previous) : pattern.find(this.text, 0));
  }

  /** A matcher that stays on one match. */
  resultOf(match: Match | null = this.#match): JMatcher {
    const result = new JMatcher(this.regex, this.text);
    result.settleOn(match);
    return result;
  }

  current(absent = 'No match available'): Match {
    if (this.#match === null) throw new Throwable('java.lang.IllegalStateException', absent);
    return this.#match;
  }

  #numberOf(group: Value): number {
    const { groupNames, groupCount } = this.regex.pattern;
    const number = typeof group === 'string' ? groupNames.get(group) : asInt(group);
    if (number === undefined) throw illegalArgument(`No group with name <${group}>`);
    if (number < 0 || number > groupCount) throw noGroup(number);
    return number;
  }

  group(group: Value = 0): string | null {
    return this.current('No match found')[this.#numberOf(group)] ?? null;
  }

  span(group: Value = 0): readonly [number, number] {
    const match = this.current();
    if (group === 0) return [match.index, endOf(match)];
    return this.regex.pattern.spanOf(this.text, match, this.#numberOf(group)) ?? [-1, -1];
  }

  all(): Match[] {
    return this.regex.pattern.findAll(this.text);
  }

  override *[Symbol.iterator](): Generator<Value> {
    this.reset();
    while (this.find()) yield groovyMatch(this.current());
  }

  override isTruthy(): boolean {
    return this.reset().find();
  }

  override toString(): string {
    return `${this.className}[pattern=${this.regex} region=0,${this.text.length} lastmatch=${this.#match?.[0] ?? ''}]`;
  }
}
