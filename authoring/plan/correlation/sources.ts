import type { Extractor, Query, Step } from '../step.ts';
import { Answer } from './answer.ts';
import { keysOfGiven } from './likeness.ts';
import type { IsWanted, Offer } from './offer.ts';
import { htmlOffers, jsonOffers } from './structured-offers.ts';
import { textOffers } from './text-offers.ts';

/** An offer whose query is seen to give its value. */
export interface Source {
  step: Step;
  offer: Offer;
  extraction: Omit<Extractor, 'variable'>;
  /** It is known only by its place among other values, which may differ next time. */
  isOneOfMany: boolean;
}

/** The number of each value's first match. */
type Matches = Map<string, number>;

function matcher(answers: readonly Answer[]): (query: Query) => Matches {
  const known = new Map<string, Matches>();
  return (query) => {
    const key = JSON.stringify(query);
    let matches = known.get(key);
    if (matches === undefined) {
      const texts = answers.flatMap((answer) => answer.matches(query));
      matches = new Map(texts.map((text, index): [string, number] => [text, index + 1]).reverse());
      known.set(key, matches);
    }
    return matches;
  };
}

/** The last answer's come first. Each is paired with whether it is from an earlier hop. */
function* offersOf(answers: readonly Answer[], isWanted: IsWanted): Generator<[Offer, boolean]> {
  for (const answer of answers.toReversed()) {
    const inHops = answer !== answers.at(-1);
    // A JSON Extractor would give up at the first hop that is not JSON.
    const readers = inHops ? [htmlOffers, textOffers] : [jsonOffers, htmlOffers, textOffers];
    for (const read of readers) for (const offer of read(answer, isWanted)) yield [offer, inHops];
  }
}

/** Offers come best first. A later one is worth a look only to get away from a place in a list. */
function mayImprove({ query, isInList }: Offer, inHops: boolean, held: Source | undefined): boolean {
  if (held === undefined) return true;
  const isLooserReading = query.kind === 'regex' && !query.inHeaders && held.offer.query.kind === 'json' && !inHops;
  return held.isOneOfMany && !isInList && !isLooserReading;
}

/** The best source of each wanted value in a step's responses, by key. */
export function sourcesOf(step: Step, isWanted: IsWanted, isKeyWanted: (key: string) => boolean): Map<string, Source> {
  const answers = step.chain.map((exchange) => new Answer(exchange));
  const [inLast, inAll] = [matcher(answers.slice(-1)), matcher(answers)];
  const sources = new Map<string, Source>();
  for (const [offer, inHops] of offersOf(answers, isWanted)) {
    const { query, spelled, isInList = false } = offer;
    const isOpen = (key: string): boolean => isKeyWanted(key) && mayImprove(offer, inHops, sources.get(key));
    if (!keysOfGiven(offer, isInList).some(isOpen)) continue;
    const matches = (inHops ? inAll : inLast)(query);
    const match = matches.get(spelled);
    if (match === undefined) continue;
    const isOneOfMany = isInList || matches.size > 1;
    const source = { step, offer, extraction: { query, match, inHops }, isOneOfMany };
    for (const key of keysOfGiven(offer, isOneOfMany).filter(isOpen)) {
      if (!isOneOfMany || !sources.has(key)) sources.set(key, source);
    }
  }
  return sources;
}
