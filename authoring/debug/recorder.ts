import { TRANSACTION_MESSAGE_PREFIX } from '../../results/sample.ts';
import type { PlanNode } from '../../runner/plan/tree.ts';
import type { Entry, Note } from './entries.ts';
import { MAX_IDLE_TURNS, type Origin, type TracedSample, type TraceEvent } from './events.ts';
import { exchangeOf, unresolvedIn } from './exchanges.ts';
import { isExtractor } from './extractors.ts';
import { placeOf, Turn } from './turn.ts';

/** By their saved values, in the words of JMeter's GUI. */
const ACTIONS_ON_ERROR = new Map([
  ['startnextloop', 'Start Next Thread Loop'],
  ['stopthread', 'Stop Thread'],
  ['stoptest', 'Stop Test'],
  ['stoptestnow', 'Stop Test Now'],
]);

/** What JMeter calls an assertion that threw. */
const NAME_AFTER_THROW = 'Assertion failed! See log';

const notesIn = (turns: readonly Turn[]): Note[] => turns.flatMap((turn) => turn.notes());

/** A script sampler gives its source as its request, unless the script sets another. */
function showsOwnScript(node: PlanNode | undefined): boolean {
  const script = node?.properties.text('script') || node?.properties.text('BeanShellSampler.query');
  return Boolean(script) && !/samplerData/i.test(script ?? '');
}

/** A result has only its assertion's name, so the element is found among those that have just run. */
function assertionNotes(sample: TracedSample, turns: readonly Turn[], subSample?: string): Note[] {
  const nodes = turns.flatMap(({ origin }) => (origin.role === 'assertion' && origin.node) || []);
  const isOneEach = nodes.length === sample.assertions.length;
  return sample.assertions.map(({ name: given, failure, error, message = '' }) => {
    const at = isOneEach ? 0 : nodes.findIndex((node) => node.name === given);
    const element = placeOf(at < 0 ? undefined : nodes.splice(at, 1)[0]);
    const name = (given.startsWith(NAME_AFTER_THROW) && element?.name) || given;
    const passed = !failure && !error;
    return { kind: 'assertion', name, passed, message: passed ? '' : message, subSample, element };
  });
}

function subSampleAssertions({ subSamples }: TracedSample, turns: readonly Turn[]): Note[] {
  return subSamples.flatMap((part) => [
    ...assertionNotes(part, turns, part.url || part.label),
    ...subSampleAssertions(part, turns),
  ]);
}

/** Gathers an engine's events into entries: each sample with all that led to it and followed from it. */
export class Recorder {
  readonly #maxSamples: number;
  readonly #show: (entry: Entry) => void;
  #turns: Turn[] = [];
  #variables = new Map<string, string>();
  /** Those that every user starts with, as far as they have been shown. */
  readonly #initial = new Map<string, string>();
  #group = '';
  #onError: Note[] = [];
  #samples = 0;

  constructor(maxSamples: number, show: (entry: Entry) => void) {
    this.#maxSamples = maxSamples;
    this.#show = show;
  }

  take(event: TraceEvent): void {
    if (event.kind === 'group') this.#startGroup(event);
    else if (event.kind === 'enter') this.#open(event);
    else if (event.kind === 'variable') this.#turnOf(event).write(event.name, event.value);
    else if (event.kind === 'output') this.#addOutput(event, event.level, event.text);
    else if (event.kind === 'error') this.#addError(event);
    else if (event.kind === 'limit') {
      this.flush();
      const limit = event.of === 'samples' ? this.#maxSamples : MAX_IDLE_TURNS;
      this.#show({ kind: 'limit', of: event.of, limit, group: this.#group });
    } else if (event.kind === 'sample') this.#addSample(event.sample, this.#takeTurns(event));
    else this.#addTransaction(event.sample, this.#takeTurns(event));
  }

  /** Shows what no sample has followed. */
  flush(): void {
    const notes = notesIn(this.#turns.splice(0));
    if (notes.length > 0) this.#show({ kind: 'notes', notes });
  }

  #startGroup({ name, node, variables, hasNoUsers }: TraceEvent & { kind: 'group' }): void {
    this.flush();
    const entries = Object.entries(variables);
    const start = new Turn({}, this.#initial);
    if (!hasNoUsers) for (const entry of entries) start.write(...entry);
    this.#variables = new Map(entries);
    this.#group = name;
    const action = ACTIONS_ON_ERROR.get(node?.properties.text('ThreadGroup.on_sample_error').toLowerCase() ?? '');
    this.#onError = action === undefined ? [] : [{ kind: 'onError', action }];
    this.#show({ kind: 'group', name, element: placeOf(node), skipped: hasNoUsers, notes: start.notes() });
  }

  #open({ thread, role, node }: Origin): Turn {
    const turn = new Turn({ thread, role, node }, this.#variables);
    this.#turns.push(turn);
    return turn;
  }

  #turnOf(event: Origin): Turn {
    const last = event.role ? this.#turns.findLast(({ origin }) => origin.thread === event.thread) : this.#turns.at(-1);
    if (last !== undefined && last.origin.role === event.role) return last;
    // The sampler's turn goes on after those of its pre-processors.
    return this.#open(event.role === 'sampler' ? { ...event, role: 'postProcessor' } : event);
  }

  #addOutput(origin: Origin, level: 'info' | 'warn' | 'error', logged: string): void {
    const prefix = `${origin.node?.name}: `;
    const text = logged.startsWith(prefix) ? logged.slice(prefix.length) : logged;
    this.#turnOf(origin).add({ kind: 'output', level, text, element: placeOf(origin.node) });
  }

  #addError(event: TraceEvent & { kind: 'error' }): void {
    const { text, scriptLine, node } = event;
    // An extractor often meets a response that is not meant for it, and a run goes on unharmed.
    if (isExtractor(node) && scriptLine === undefined) this.#addOutput(event, 'warn', text);
    else this.#turnOf(event).add({ kind: 'error', text, scriptLine, element: placeOf(node) });
  }

  /** The turns of other parallel branches wait for their own samples. */
  #takeTurns({ thread }: Origin): Turn[] {
    const isOwn = ({ origin }: Turn): boolean => !thread || !origin.thread || origin.thread === thread;
    const own = this.#turns.filter(isOwn);
    this.#turns = this.#turns.filter((turn) => !isOwn(turn));
    return own;
  }

  #addSample(sample: TracedSample, turns: Turn[]): void {
    const at = turns.findLastIndex(({ origin }) => origin.role === 'sampler');
    const node = turns[at]?.origin.node;
    const after = turns.filter(({ origin }, index) => index >= at && origin.role !== 'preProcessor');
    const exchange = exchangeOf(showsOwnScript(node) ? { ...sample, requestBody: '' } : sample);
    this.#show({
      kind: 'sample',
      number: ++this.#samples,
      element: placeOf(node),
      before: notesIn(turns.filter((turn) => !after.includes(turn))),
      ...exchange,
      after: [
        ...unresolvedIn(exchange, /^(JSR223|BeanShell|BSF)/.test(node?.tag ?? '')),
        ...notesIn(after),
        ...assertionNotes(sample, after),
        ...subSampleAssertions(sample, after),
        ...(sample.success ? [] : this.#onError),
      ],
    });
  }

  /** A transaction inside a parent sample is recorded only as part of that. */
  #addTransaction(sample: TracedSample, turns: Turn[], notes = notesIn(turns)): void {
    for (const part of sample.subSamples) {
      if (part.message.startsWith(TRANSACTION_MESSAGE_PREFIX)) this.#addTransaction(part, turns, []);
    }
    const { label, success, elapsed } = sample;
    this.#show({ kind: 'transaction', label, success, elapsed, notes: [...notes, ...assertionNotes(sample, turns)] });
  }
}
