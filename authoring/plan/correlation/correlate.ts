import type { Field } from '../field.ts';
import { labelOf } from '../label.ts';
import type { VariableNames } from '../names.ts';
import type { Step } from '../step.ts';
import { expressionFor } from './escaping.ts';
import { isSecretName, keysOfGiven, keysOfSent, looksRandom, resourceOf, singular } from './likeness.ts';
import type { Offer } from './offer.ts';
import { type Slot, slotsOf } from './sent.ts';
import { type Source, sourcesOf } from './sources.ts';

export interface Correlation {
  variable: string;
  /** The label of the first sampler that extracts it. */
  from: string;
  /** How many requests send it. */
  uses: number;
}

const withInner = (slot: Slot): Slot[] => [slot, ...slot.inner.flatMap(withInner)];

function nameFor({ name, owners }: Offer): string {
  const owner = singular(owners[0] ?? '');
  return /^(id|)$/i.test(name) ? `${owner} id` : name;
}

/** Walks a recording in order, and knows at each step what the responses so far have given. */
class Correlator {
  readonly variables = new Map<string, { variable: string; from: Step; users: Set<Step> }>();
  /** Tokens that no response gave: the label of the first request that sends each, by its name there. */
  readonly unexplained = new Map<string, string>();
  readonly #names: VariableNames;
  readonly #sources = new Map<string, Source>();
  /** What the client sent before any response had it. A later response that has it only echoes it. */
  readonly #typed = new Set<string>();
  readonly #extracted = new Set<Source>();

  constructor(names: VariableNames) {
    this.#names = names;
  }

  send(step: Step, field: Field, slot: Slot): boolean {
    const keys = keysOfSent(slot);
    const source = keys.map((key) => this.#sources.get(key)).find(Boolean);
    if (source !== undefined) {
      const expression = expressionFor(this.#variableOf(source, step), slot.value, source.offer.held, slot.escaping);
      field.replacements.push({ start: slot.start, end: slot.end, expression });
      return true;
    }
    if (slot.inner.filter((inner) => this.send(step, field, inner)).length > 0) return true;
    for (const key of keys) this.#typed.add(key);
    if (isSecretName(slot.name) && looksRandom(slot.value) && !this.unexplained.has(slot.name)) {
      this.unexplained.set(slot.name, labelOf(step));
    }
    return false;
  }

  receive(step: Step, values: ReadonlySet<string>, keys: ReadonlySet<string>): void {
    const isKeyWanted = (key: string): boolean => keys.has(key) && !this.#typed.has(key);
    for (const [key, source] of sourcesOf(step, (value) => values.has(value), isKeyWanted)) {
      if (!source.isOneOfMany || this.#sources.get(key)?.isOneOfMany !== false) this.#sources.set(key, source);
    }
  }

  /** A value that many responses give keeps one variable. */
  #variableOf(source: Source, user: Step): string {
    const { step, offer, extraction } = source;
    const identity = `${offer.held} ${keysOfGiven(offer, false)[0]}`;
    const entry = this.variables.get(identity) ?? {
      variable: this.#names.take(nameFor(offer)),
      from: step,
      users: new Set(),
    };
    this.variables.set(identity, entry);
    entry.users.add(user);
    if (!this.#extracted.has(source)) step.extractors.push({ ...extraction, variable: entry.variable });
    this.#extracted.add(source);
    return entry.variable;
  }
}

/** Adds extractors to the steps, and references to their fields. Values in `fixed` are left for the user's variables. */
export function correlate(
  fieldsByStep: ReadonlyMap<Step, readonly Field[]>,
  names: VariableNames,
  fixed: readonly string[],
): { correlated: Correlation[]; unexplained: ReadonlyMap<string, string> } {
  const requests = [...fieldsByStep].map(([step, fields]) => {
    const resource = resourceOf(new URL(step.chain[0].url).pathname);
    return { step, places: fields.flatMap((field) => slotsOf(field, resource).map((slot) => ({ field, slot }))) };
  });
  const slots = requests
    .flatMap(({ places }) => places.flatMap(({ slot }) => withInner(slot)))
    .filter(({ value }) => !fixed.includes(value) && value !== '');
  const [values, keys] = [new Set(slots.map(({ value }) => value)), new Set(slots.flatMap(keysOfSent))];

  const correlator = new Correlator(names);
  for (const { step, places } of requests) {
    for (const { field, slot } of places) if (!fixed.includes(slot.value)) correlator.send(step, field, slot);
    correlator.receive(step, values, keys);
  }
  const variables = [...correlator.variables.values()];
  const correlated = variables.map(({ variable, from, users }) => ({
    variable,
    from: labelOf(from),
    uses: users.size,
  }));
  return { correlated, unexplained: correlator.unexplained };
}
