import { clipped } from '../../common/shorten.ts';
import { precedes } from '../figures/summary.ts';
import type { Sample } from '../sample.ts';

export const MAX_ERROR_KINDS = 200;
export const MAX_ERROR_TEXT = 500;

export type ErrorExample = Pick<
  Sample,
  'timeStamp' | 'elapsed' | 'label' | 'responseCode' | 'responseMessage' | 'failureMessage' | 'threadName' | 'url'
>;

export interface ErrorKind {
  count: number;
  /** The earliest. */
  example: ErrorExample;
}

/** A copy, since a slice would keep all of a long text alive. */
const bounded = (text: string): string =>
  text.length > MAX_ERROR_TEXT ? Buffer.from(clipped(text, MAX_ERROR_TEXT)).toString() : text;

function exampleOf(sample: ErrorExample): ErrorExample {
  return {
    timeStamp: sample.timeStamp,
    elapsed: sample.elapsed,
    label: bounded(sample.label),
    responseCode: bounded(sample.responseCode),
    responseMessage: bounded(sample.responseMessage),
    failureMessage: bounded(sample.failureMessage),
    threadName: bounded(sample.threadName),
    url: bounded(sample.url),
  };
}

function isEarlier(a: ErrorExample, b: ErrorExample): boolean {
  if (a.timeStamp !== b.timeStamp) return a.timeStamp < b.timeStamp;
  return JSON.stringify(exampleOf(a)) < JSON.stringify(b);
}

/**
 * Failures by response code and message. Words with digits do not tell kinds apart, as they are mostly ids and times.
 * Like labels, the shortest keep their place when there are too many, so a count that is shown is exact in any order.
 */
export class ErrorKinds {
  readonly #kinds = new Map<string, ErrorKind>();
  /** Once full, the kind that is next to go. */
  #longest: string | undefined;
  #recent = { code: '', message: '', key: '\n' };

  add(sample: ErrorExample, count = 1): void {
    const key = this.#keyOf(sample);
    const kind = this.#kinds.get(key);
    if (kind) {
      kind.count += count;
      if (isEarlier(sample, kind.example)) kind.example = exampleOf(sample);
    } else if (this.#longest === undefined || precedes(key, this.#longest)) {
      if (this.#longest !== undefined) this.#kinds.delete(this.#longest);
      this.#kinds.set(key, { count, example: exampleOf(sample) });
      if (this.#kinds.size < MAX_ERROR_KINDS) return;
      this.#longest = [...this.#kinds.keys()].reduce((a, b) => (precedes(a, b) ? b : a));
    }
  }

  merge(kinds: readonly ErrorKind[]): void {
    for (const { example, count } of kinds) this.add(example, count);
  }

  /** The most frequent first. */
  toData(): ErrorKind[] {
    return [...this.#kinds].sort((a, b) => b[1].count - a[1].count || (a[0] < b[0] ? -1 : 1)).map(([, kind]) => kind);
  }

  #keyOf({ responseCode: code, responseMessage, failureMessage }: ErrorExample): string {
    const message = failureMessage || responseMessage;
    if (code !== this.#recent.code || message !== this.#recent.message) {
      const words = bounded(message).replace(/[\w-]+/g, (word) => (/\d/.test(word) ? '#' : word));
      this.#recent = { code, message, key: `${bounded(code)}\n${words}` };
    }
    return this.#recent.key;
  }
}
