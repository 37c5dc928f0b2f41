import { AsyncLocalStorage } from 'node:async_hooks';
import { type Log, silentLog } from '../../common/log.ts';
import type { Sample } from '../../results/sample.ts';
import type { Body, ControllerContext } from '../../runner/engine/compile/controller-context.ts';
import { ElementContext } from '../../runner/engine/compile/element-context.ts';
import type { ElementDefinition, LoadShape, Phase } from '../../runner/engine/element.ts';
import { TransactionResult } from '../../runner/engine/elements/controllers/transaction-result.ts';
import { type Action, type Flow, loopIndexVariable, type Steps } from '../../runner/engine/flow.ts';
import type { User } from '../../runner/engine/run/user.ts';
import type { Tracer } from '../../runner/engine/tracer.ts';
import type { Variables } from '../../runner/engine/variables.ts';
import { type PlanNode, PropertyBag } from '../../runner/plan/tree.ts';
import { type Emit, MAX_IDLE_TURNS, type Origin, type Role, type TraceSettings } from './events.ts';
import { textsOf, tracedSample, WatchedVariables } from './native-values.ts';

/** The listeners that can change what a user does. The others only report. */
const ACTING_LISTENER = /^(JSR223|BeanShell|BSF)Listener$|^ResultAction$/;

function withoutPause({ plan, node, placement }: ElementContext): ElementContext {
  const properties = new PropertyBag('', new Map([...node.properties.values, ['ActionProcessor.duration', '0']]));
  return new ElementContext(plan, { ...node, properties }, placement);
}

/** Has the native engine run each group once, in turn and with no pause, and tell what happens. */
export class NativeTracer implements Tracer {
  readonly log: Log;
  readonly #settings: TraceSettings;
  readonly #emit: Emit;
  readonly #origin = new AsyncLocalStorage<Origin>();
  readonly #threads = new Map<User, string>();
  #earlierGroups = Promise.resolve();
  #samples = 0;
  #idleTurns = 0;

  constructor(settings: TraceSettings, emit: Emit) {
    this.#settings = settings;
    this.#emit = (event) => emit({ ...this.#origin.getStore(), ...event });
    const at = (level: 'info' | 'warn' | 'error') => (text: string) => this.#emit({ kind: 'output', level, text });
    this.log = { ...silentLog, info: at('info'), warn: at('warn'), error: at('error') };
  }

  adapt(definition: ElementDefinition): ElementDefinition {
    if (definition.kind === 'timer') return { ...definition, compile: () => undefined };
    if (definition.kind === 'threadGroup') {
      return { ...definition, compile: (context: ElementContext) => this.#onePass(context, definition.phase) };
    }
    if (definition.kind === 'controller') {
      const compile = (context: ControllerContext): Flow =>
        definition.compile({ ...context, body: (scope) => this.#bounded(context.body(scope)) });
      return { ...definition, compile };
    }
    if (definition.kind === 'sampler' && definition.tags.includes('TestAction')) {
      const compile: typeof definition.compile = (context, scope) => definition.compile(withoutPause(context), scope);
      return { ...definition, compile };
    }
    return this.#watched(definition);
  }

  aroundSampler(node: PlanNode, action: Action): Action {
    const perform = this.#as('sampler', node, async (user) => {
      const earlier = user.previousResult;
      try {
        await action.perform(user);
      } finally {
        const result = user.previousResult;
        if (result !== undefined && result !== earlier) {
          this.#samples++;
          this.#idleTurns = 0;
          this.#emit({ kind: 'sample', sample: tracedSample(result) });
        }
      }
    });
    const isOverLimit = (): boolean => this.#samples >= this.#settings.maxSamples && node.tag !== 'TestAction';
    return { ...action, perform: (user) => (isOverLimit() ? this.#stop(user, 'samples') : perform(user)) };
  }

  /** Takes what the run records. A transaction has no sampler of its own. */
  onSample(sample: Sample): void {
    if (sample instanceof TransactionResult) this.#emit({ kind: 'transaction', sample: tracedSample(sample) });
  }

  newVariables(initial: ReadonlyMap<string, unknown>): Variables {
    return new WatchedVariables(initial, (name, value) => this.#emit({ kind: 'variable', name, value }));
  }

  onFailure(text: string, script?: { node: PlanNode; line: number | undefined }): void {
    this.#emit({ kind: 'error', text, ...(script && { node: script.node, scriptLine: script.line }) });
  }

  #watched(definition: ElementDefinition): ElementDefinition {
    switch (definition.kind) {
      case 'preProcessor':
        return {
          ...definition,
          compile: (context: ElementContext) => {
            const processor = definition.compile(context);
            return processor && this.#as('preProcessor', context.node, processor);
          },
        };
      case 'postProcessor':
        return {
          ...definition,
          compile: (context: ElementContext) => {
            const own = definition.compile(context);
            return own && { ...own, process: this.#as('postProcessor', context.node, own.process.bind(own)) };
          },
        };
      case 'assertion':
        return {
          ...definition,
          compile: (context: ElementContext) => {
            const own = definition.compile(context);
            return own && { ...own, check: this.#as('assertion', context.node, own.check.bind(own)) };
          },
        };
      case 'listener':
        return {
          ...definition,
          compile: (context: ElementContext) => {
            const own = ACTING_LISTENER.test(context.node.tag) ? definition.compile(context) : undefined;
            return own && { ...own, onSample: this.#as('listener', context.node, own.onSample.bind(own)) };
          },
        };
      default:
        return definition;
    }
  }

  /** Makes `node` the origin of all that happens in `work`. */
  #as<Rest extends unknown[], Result>(
    role: Role,
    node: PlanNode,
    work: (user: User, ...rest: Rest) => Result,
  ): (user: User, ...rest: Rest) => Result {
    return (user, ...rest) =>
      this.#origin.run({ thread: this.#threadOf(user), role, node }, () => {
        this.#emit({ kind: 'enter' });
        return work(user, ...rest);
      });
  }

  /** Parallel branches may share a name. */
  #threadOf(user: User): string | undefined {
    if (!this.#threads.has(user)) this.#threads.set(user, String(this.#threads.size));
    return this.#threads.get(user);
  }

  #onePass(context: ElementContext, phase: Phase): LoadShape {
    const { node, plan } = context;
    const { groups } = this.#settings;
    const isNamed = groups.includes(node.name);
    if (groups.length > 0 && !isNamed && phase === 'main') return async () => {};
    const users = context.text('ThreadGroup.num_threads');
    plan.facts.readsAnyBody = true;
    return (group) => {
      this.#earlierGroups = this.#earlierGroups.then(async () => {
        if (!group.running) return;
        const { engineUser } = group.test;
        const hasNoUsers = !isNamed && users(engineUser).trim() === '0';
        this.#emit({ kind: 'group', node, name: group.name, variables: textsOf(engineUser.variables), hasNoUsers });
        if (hasNoUsers) return;
        this.#samples = 0;
        this.#idleTurns = 0;
        group.plannedUsers = 1;
        group.indexVariable = loopIndexVariable(group.name);
        group.startUser(function* life(user): Steps {
          yield* group.iterate(user);
        });
        await group.usersEnded();
      });
      return this.#earlierGroups;
    };
  }

  #bounded(body: Body): Body {
    const countTurn = (user: User): void => {
      if (++this.#idleTurns > MAX_IDLE_TURNS) this.#stop(user, 'turns');
    };
    return {
      ...body,
      startPass(user, pass): void {
        countTurn(user);
        body.startPass(user, pass);
      },
      run(user, pass): Steps {
        countTurn(user);
        return body.run(user, pass);
      },
    };
  }

  /** Only the group ends, so that later ones and tearDown still run. */
  #stop(user: User, of: 'samples' | 'turns'): void {
    if (user.group?.running) this.#emit({ kind: 'limit', of });
    user.group?.stop();
    user.stop();
  }
}
