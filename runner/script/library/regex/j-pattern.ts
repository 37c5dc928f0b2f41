import { endOf, javaPattern, type Match, type Pattern } from '../../../java/regex/pattern.ts';
import { expand } from '../../../java/regex/replace.ts';
import { PatternSyntaxError, UnsupportedPatternError } from '../../../java/regex/syntax.ts';
import { asString } from '../../runtime/convert.ts';
import { Throwable, UnsupportedFeature } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import type { Argument } from '../lang/arguments.ts';

export const FLAGS = {
  UNIX_LINES: 1,
  CASE_INSENSITIVE: 2,
  COMMENTS: 4,
  MULTILINE: 8,
  LITERAL: 16,
  DOTALL: 32,
  UNICODE_CASE: 64,
  UNICODE_CHARACTER_CLASS: 256,
};

/** The letter of each flag, from the lowest bit. */
const FLAG_LETTERS = ['d', 'i', 'x', 'm', '', 's', 'u', '', 'U'];

export const quote = (text: string): string => `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;

function compile(source: string, flags: number): Pattern {
  const letters = flags === 0 ? '' : FLAG_LETTERS.filter((_, bit) => flags & (1 << bit)).join('');
  try {
    return javaPattern((letters && `(?${letters})`) + (flags & FLAGS.LITERAL ? quote(source) : source));
  } catch (thrown) {
    if (thrown instanceof UnsupportedPatternError)
      throw new UnsupportedFeature(`The regular expression ${source}, since ${thrown.message},`);
    if (!(thrown instanceof PatternSyntaxError)) throw thrown;
    throw new Throwable('java.util.regex.PatternSyntaxException', `${thrown.message}\n${source}`);
  }
}

export class JPattern extends JavaObject {
  readonly className = 'java.util.regex.Pattern';
  readonly source: string;
  readonly flags: number;
  readonly pattern: Pattern;

  constructor(source: string, flags = 0) {
    super();
    this.source = source;
    this.flags = flags;
    this.pattern = compile(source, flags);
  }

  /** A replacement with its `$1` and the like filled in. */
  fill(replacement: string, match: Match): string {
    try {
      return expand(replacement, match, this.pattern);
    } catch (thrown) {
      if (!(thrown instanceof RangeError)) throw thrown;
      const group = /\$(\d)/.exec(thrown.message)?.[1];
      if (group !== undefined) throw noGroup(group);
      throw illegalArgument(`Illegal group reference${replacement.endsWith('$') ? ': group index is missing' : ''}`);
    }
  }

  replace(text: string, replacement: string, limit?: number): string {
    const matches = this.pattern.findAll(text, limit);
    return spliceMatches(
      text,
      matches,
      matches.map((match) => this.fill(replacement, match)),
    );
  }

  split(text: string, limit: number): string[] {
    const parts: string[] = [];
    let start = 0;
    for (const match of this.pattern.findAll(text)) {
      if (parts.length === limit - 1) break;
      if (endOf(match) === 0) continue;
      parts.push(text.slice(start, match.index));
      start = endOf(match);
    }
    if (parts.length === 0) return [text];
    parts.push(text.slice(start));
    while (limit === 0 && parts.at(-1) === '') parts.pop();
    return parts;
  }

  override toString(): string {
    return this.source;
  }
}

export const noGroup = (group: Value): Throwable =>
  new Throwable('java.lang.IndexOutOfBoundsException', `No group ${group}`);

export function spliceMatches(text: string, matches: readonly Match[], replacements: readonly string[]): string {
  let replaced = '';
  let end = 0;
  for (const [index, match] of matches.entries()) {
    replaced += text.slice(end, match.index) + replacements[index];
    end = endOf(match);
  }
  return replaced + text.slice(end);
}

/** A Pattern, or its text. */
export const asPattern = (value: Argument): JPattern =>
  value instanceof JPattern ? value : new JPattern(asString(value));
