import type { Assertion, Listener, PostProcessor, PreProcessor, Timer } from '../element.ts';

/** The elements that stand side by side below one node. */
export class ScopeLevel {
  readonly configs: object[] = [];
  readonly preProcessors: PreProcessor[] = [];
  readonly timers: Timer[] = [];
  readonly postProcessors: PostProcessor[] = [];
  readonly assertions: Assertion[] = [];
  readonly listeners: Listener[] = [];
}

/** Everything that applies at one place in the plan, each kind in the order in which JMeter runs it. */
export class Scope {
  static readonly empty = new Scope(new ScopeLevel(), []);

  readonly elements: Readonly<ScopeLevel>;
  /** Who gets the samples taken here: the listeners, unless a transaction has put itself between. */
  readonly receivers: readonly Listener[];

  private constructor(elements: ScopeLevel, receivers: readonly Listener[]) {
    this.elements = elements;
    this.receivers = receivers;
  }

  /** Processors and assertions run from the outside in; configuration, timers and listeners from the inside out. */
  enter(inner: ScopeLevel): Scope {
    return this.#join(inner, (outerOnes, innerOnes) => [...outerOnes, ...innerOnes]);
  }

  /** JMeter treats the Test Plan's own elements as if they stood last in each thread group. */
  enterThreadGroup(group: ScopeLevel): Scope {
    return this.#join(group, (planOnes, groupOnes) => [...groupOnes, ...planOnes]);
  }

  withReceivers(receivers: readonly Listener[]): Scope {
    return new Scope(this.elements, receivers);
  }

  /** The nearest comes first. */
  configsOf<T>(kind: abstract new (...parameters: never[]) => T): T[] {
    return this.elements.configs.filter((config): config is T & object => config instanceof kind);
  }

  get size(): number {
    return Object.values(this.elements).reduce((sum, ofKind) => sum + ofKind.length, 0);
  }

  get readsBody(): boolean {
    const { postProcessors, assertions, listeners } = this.elements;
    return [...postProcessors, ...assertions, ...listeners].some((reader) => reader.readsBody);
  }

  #join(inner: ScopeLevel, order: <T>(outerOnes: T[], innerOnes: T[]) => T[]): Scope {
    const outer = this.elements;
    const elements = {
      configs: [...inner.configs, ...outer.configs],
      preProcessors: order(outer.preProcessors, inner.preProcessors),
      timers: [...inner.timers, ...outer.timers],
      postProcessors: order(outer.postProcessors, inner.postProcessors),
      assertions: order(outer.assertions, inner.assertions),
      listeners: [...inner.listeners, ...outer.listeners],
    };
    return new Scope(elements, [...inner.listeners, ...this.receivers]);
  }
}
