import { spellingsOf } from './spellings.ts';

export interface Needle {
  /** Of at least two characters. */
  text: string;
  wholeWord: boolean;
  marker: string;
}

export interface Find {
  start: number;
  end: number;
  marker: string;
}

/** Of a value that a message cuts short with an ellipsis. */
const LEAST_CUT_LENGTH = 8;
const ELLIPSIS = /\.\.\.|…/y;
const WORD_BEFORE = /(?<=[\p{L}\p{N}])(?<!%[\dA-Fa-f]{2}|\\[nrt])/uy;
const WORD_AFTER = /[\p{L}\p{N}]/uy;
const NONE: readonly Find[] = [];

const pairAt = (text: string, at: number): number =>
  ((text.charCodeAt(at) & 127) << 7) | (text.charCodeAt(at + 1) & 127);

function holdsAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Finds texts in any spelling. Its cost is one table look-up for each character, however many texts there are. */
export class Finder {
  /** By the first two characters of each spelling. */
  readonly #candidates: (Needle[] | undefined)[] = Array(128 * 128).fill(undefined);

  constructor(needles: readonly Needle[]) {
    for (const needle of needles) {
      const [first = '', second = ''] = needle.text;
      const starts = spellingsOf(first).flatMap((one) => spellingsOf(second).map((two) => pairAt(one + two, 0)));
      for (const pair of new Set(starts)) {
        this.#candidates[pair] ??= [];
        this.#candidates[pair].push(needle);
      }
    }
  }

  /** In the order of their starts. They may overlap. */
  findIn(text: string): readonly Find[] {
    let finds: Find[] | undefined;
    for (let start = 0; start < text.length - 1; start++) {
      const candidates = this.#candidates[pairAt(text, start)];
      if (candidates === undefined) continue;
      for (const needle of candidates) {
        const end = endOf(needle.text, text, start);
        if (end === undefined) continue;
        if (needle.wholeWord && (holdsAt(WORD_BEFORE, text, start) || holdsAt(WORD_AFTER, text, end))) continue;
        finds ??= [];
        finds.push({ start, end, marker: needle.marker });
      }
    }
    return finds ?? NONE;
  }
}

function endOf(needle: string, text: string, start: number): number | undefined {
  if (text.startsWith(needle, start)) return start + needle.length;
  let end = start;
  let matched = 0;
  for (const character of needle) {
    const spelling = spellingsOf(character).find((each) => text.startsWith(each, end));
    if (spelling === undefined) return matched >= LEAST_CUT_LENGTH && holdsAt(ELLIPSIS, text, end) ? end : undefined;
    end += spelling.length;
    matched++;
  }
  return end;
}
