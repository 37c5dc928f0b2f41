import { type Find, Finder, type Needle } from './finder.ts';
import { base64Forms } from './spellings.ts';

export type SecretEntry = readonly [key: string, value: string];

/** Masking `1` or `true` would garble every message, and show the value by what is missing. */
const TOO_COMMON = /^(.{0,3}|true|false)$/i;
/** A shorter value, such as `shop`, is masked only as a whole word, and not in Base64. */
const DISTINCT_LENGTH = 6;
/** With these a Response Assertion shows where two texts part, which may be inside a value. */
const DIFFERENCE_MARKS = /\[\[\[|\]\]\]/g;

/** Replaces the values of Secrets in texts. */
export class Mask {
  readonly #finder: Finder;

  /** Undefined when there is nothing to mask. */
  static of(secrets: readonly SecretEntry[]): Mask | undefined {
    const needles = secrets.flatMap(needlesOf);
    return needles.length === 0 ? undefined : new Mask(needles);
  }

  private constructor(needles: Needle[]) {
    // A key may spell a value, as in `password: password`.
    const inMarkers = new Finder(needles);
    const markers = new Set(needles.map(({ marker }) => marker));
    const telling = new Set([...markers].filter((marker) => inMarkers.findIn(marker).length > 0));
    this.#finder = new Finder(needles.map((each) => (telling.has(each.marker) ? { ...each, marker: '***' } : each)));
  }

  text(text: string): string {
    if (text.includes('[[[')) {
      const joined = text.replace(DIFFERENCE_MARKS, '');
      const finds = this.#finder.findIn(joined);
      if (finds.length > this.#finder.findIn(text).length) return replaced(joined, finds);
    }
    return replaced(text, this.#finder.findIn(text));
  }

  /** As `text`, but a value stays where it is only part of one of the `kept` phrases. */
  name(name: string, kept: readonly string[]): string {
    const finds = this.#finder.findIn(name);
    if (finds.length === 0) return name;
    const isKept = ({ start, end }: Find): boolean =>
      kept.some((phrase) => {
        const at = name.lastIndexOf(phrase, start);
        return at >= 0 && at + phrase.length >= end;
      });
    const unkept = finds.filter((find) => !isKept(find));
    return replaced(name, unkept);
  }
}

/** Logs go line by line, so each line of a value counts by itself. The marker names the key, so labels stay apart. */
function needlesOf([key, value]: SecretEntry): Needle[] {
  const lines = value.split(/[\r\n]+/).map((line) => line.trim());
  const whole = value.trim();
  const texts = new Set([...lines, ...(whole.length >= DISTINCT_LENGTH ? base64Forms(whole) : [])]);
  return [...texts]
    .filter((text) => !TOO_COMMON.test(text))
    .map((text) => ({ text, wholeWord: text.length < DISTINCT_LENGTH, marker: `[secret:${key}]` }));
}

function replaced(text: string, finds: readonly Find[]): string {
  if (finds.length === 0) return text;
  let result = '';
  let done = 0;
  for (const { start, end, marker } of finds.toSorted((one, other) => one.start - other.start || other.end - one.end)) {
    if (end <= done) continue;
    result += text.slice(done, start) + marker;
    done = end;
  }
  return result + text.slice(done);
}
