import type { RunObserver, RunOutcome } from '../../engine-contract.ts';
import { now } from '../clock.ts';
import type { CompiledPlan } from '../compile/compile-plan.ts';
import { setInitialVariables } from '../compile/initial-variables.ts';
import type { PlanContext } from '../compile/plan-context.ts';
import type { Phase } from '../element.ts';
import { mainGroups } from '../split/plan-parts.ts';
import { Variables } from '../variables.ts';
import { GroupRun } from './group-run.ts';
import { startVariables } from './start-variables.ts';
import { User } from './user.ts';

type Ending = RunOutcome['ending'];

/** A fault that repeats on every sample is logged once, and a plan with ids in its faults cannot flood the log. */
const MAX_LOGGED_FAILURES = 1000;

/** One run of a compiled plan: its setUp, main and tearDown groups, and the ways to stop them. */
export class TestRun {
  readonly plan: PlanContext;
  readonly observer: RunObserver;
  /** Evaluates what belongs to no user: User Defined Variables and the thread groups' own settings. */
  readonly engineUser: User;
  readonly startTime = now();
  activeUsers = 0;
  startedUsers = 0;
  readonly #compiled: CompiledPlan;
  readonly #groups = new Set<GroupRun>();
  readonly #loggedFailures = new Set<string>();
  #ending: Ending = 'completed';
  #aborted = false;
  #onStop: (() => void) | undefined;
  #fault: { error: unknown } | undefined;

  constructor(compiled: CompiledPlan, observer: RunObserver) {
    this.#compiled = compiled;
    this.plan = compiled.context;
    this.observer = observer;
    const variables = new Variables(startVariables(this.startTime));
    this.engineUser = new User({
      test: this,
      group: undefined,
      number: 0,
      threadName: 'StandardJMeterEngine',
      variables,
    });
  }

  async run(): Promise<RunOutcome> {
    const { engineUser, plan } = this;
    try {
      for (const hook of plan.hooks.beforeVariables) await hook(engineUser);
      setInitialVariables(plan, engineUser, (template) => template(engineUser));
      for (const hook of plan.hooks.start) await hook(engineUser);
      await this.#runPhase('setUp');
      await this.#runPhase('main');
      await this.#runPhase('tearDown');
    } finally {
      for (const hook of plan.hooks.end) await hook(engineUser);
    }
    if (this.#fault !== undefined) throw this.#fault.error;
    return { ending: this.#ending };
  }

  /** Those that have started in this phase. Of consecutive groups, only the latest. */
  get currentGroups(): GroupRun[] {
    return [...this.#groups].slice(this.#compiled.consecutiveGroups ? -1 : 0);
  }

  get users(): User[] {
    return [...this.#groups].flatMap((group) => [...group.users]);
  }

  stop(ending: Ending): void {
    if (this.#ending === 'completed') this.#ending = ending;
    for (const group of this.#groups) group.stop();
    this.#onStop?.();
  }

  stopNow(ending: Ending): void {
    this.#aborted = true;
    this.stop(ending);
    for (const group of this.#groups) group.stopNow();
  }

  /** Ends the run, and makes it fail with `error`. */
  fail(error: unknown): void {
    this.#fault ??= { error };
    this.stopNow('stopped');
  }

  logFailure(message: string): void {
    if (this.plan.tracer) this.plan.tracer.onFailure(message);
    else if (!this.#loggedFailures.has(message) && this.#loggedFailures.size < MAX_LOGGED_FAILURES) {
      this.#loggedFailures.add(message);
      this.plan.log.error(message);
    }
  }

  #mayStart(phase: Phase): boolean {
    if (this.#ending === 'completed') return true;
    return phase === 'tearDown' && this.#compiled.tearDownAfterStop && !this.#aborted;
  }

  /** The stage of a split run before which a group must wait for the other runners, if there is one. */
  #stageOf(phase: Phase, index: number): number | undefined {
    const { groups, consecutiveGroups } = this.#compiled;
    if (this.plan.split === undefined || phase === 'setUp') return undefined;
    if (index > 0) return phase === 'main' && consecutiveGroups ? index + 1 : undefined;
    if (phase === 'tearDown') return mainGroups(this.plan.testPlan).length + 1;
    return groups.some((group) => group.phase === 'setUp') ? 1 : undefined;
  }

  #meet(stage: number, phase: Phase): Promise<void> {
    return new Promise((resolve) => {
      this.#onStop = () => {
        if (!this.#mayStart(phase)) resolve();
      };
      void this.plan.split?.meet(stage).then(resolve);
    });
  }

  async #runPhase(phase: Phase): Promise<void> {
    const running: Promise<void>[] = [];
    for (const compiled of this.#compiled.groups.filter((group) => group.phase === phase)) {
      const stage = this.#stageOf(phase, running.length);
      if (stage !== undefined && this.#mayStart(phase)) await this.#meet(stage, phase);
      if (!this.#mayStart(phase)) break;
      const group = new GroupRun(this, compiled, running.length + 1);
      this.#groups.add(group);
      const ended = group.run().catch((error) => this.fail(error));
      running.push(ended);
      if (this.#compiled.consecutiveGroups) await ended;
    }
    await Promise.all(running);
    this.#groups.clear();
  }
}
