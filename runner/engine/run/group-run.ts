import type { CompiledGroup } from '../compile/compile-plan.ts';
import { ElementFailure } from '../element-failure.ts';
import { CHECKPOINT, Jump, type Steps, UserExit } from '../flow.ts';
import { Deal } from '../split/deal.ts';
import type { Groups } from '../split/group-index.ts';
import { Headcount, RateShare } from '../split/headcount.ts';
import { mainGroups } from '../split/plan-parts.ts';
import { Variables } from '../variables.ts';
import { driveUser } from './drive-user.ts';
import { Stoppable } from './stoppable.ts';
import type { TestRun } from './test-run.ts';
import { LAST_SAMPLE_OK, User } from './user.ts';

/** What a user does from its start to its end, as a rule some calls of `GroupRun.iterate`. */
export type UserLife = (user: User) => Steps;

/** One thread group while it runs. */
export class GroupRun extends Stoppable {
  readonly test: TestRun;
  readonly name: string;
  readonly onSampleError: string;
  readonly sameUserEachIteration: boolean;
  readonly users = new Set<User>();
  /** Which of the group's users are this runner's: all, unless it is a main group of a split run. */
  readonly deal: Deal;
  readonly headcount: Headcount;
  /** What JMeter calls the group's number of threads, where its shape has one. Only this runner's count. */
  plannedUsers = 0;
  /** Follows the group's name in the names of its threads. */
  threadNameSuffix = '';
  /** Only a group with a Loop Controller of its own has a variable for its iteration. */
  indexVariable: string | undefined;
  readonly #compiled: CompiledGroup;
  readonly #number: number;
  readonly #threadNamePrefix: string;
  readonly #initialVariables: Map<string, unknown>;
  #usersStarted = 0;
  #onLastUserEnded: (() => void) | undefined;

  constructor(test: TestRun, compiled: CompiledGroup, number: number) {
    super();
    this.test = test;
    this.#compiled = compiled;
    this.name = compiled.name(test.engineUser);
    this.onSampleError = compiled.onSampleError(test.engineUser).toLowerCase();
    this.sameUserEachIteration = compiled.sameUserEachIteration;
    this.#number = number;
    const { split, testPlan } = test.plan;
    const isMain = compiled.phase === 'main';
    this.deal = isMain ? new Deal(split, number - 1, mainGroups(testPlan).length) : new Deal();
    this.headcount = new Headcount(this.deal);
    this.#threadNamePrefix = split === undefined || isMain ? '' : `runner-${split.runner}-`;
    this.#initialVariables = test.engineUser.variables.snapshot();
    this.#initialVariables.set(LAST_SAMPLE_OK, 'true').set('__jmv_SAME_USER', this.sameUserEachIteration);
  }

  get activeUsers(): number {
    return this.users.size;
  }

  /** Stands in for a seed of 0, which would give each runner of a split run a schedule of its own. */
  get commonSeed(): number {
    const { split } = this.test.plan;
    return split === undefined ? 0 : split.seed + this.#number;
  }

  /** This runner's part of a throughput of the given groups, or of this one. Undefined where it has the whole. */
  rateShare(among?: Groups): RateShare | undefined {
    if (this.deal.replicas === 1) return undefined;
    const groups = among ? this.test.currentGroups.filter((group) => among.has(group.#compiled.node)) : [this];
    return new RateShare(
      this.deal,
      groups.map(({ headcount }) => headcount),
    );
  }

  async run(): Promise<void> {
    await this.#compiled.shape(this);
    await this.usersEnded();
  }

  async usersEnded(): Promise<void> {
    if (this.users.size === 0) return;
    await new Promise<void>((resolve) => {
      this.#onLastUserEnded = resolve;
    });
  }

  override stop(): void {
    super.stop();
    for (const user of this.users) user.stop();
  }

  stopNow(): void {
    super.stop();
    for (const user of this.users) user.stopNow();
  }

  /** The user takes its first step after this has returned, so the caller can still set its `endTime`. */
  startUser(life: UserLife, number = this.deal.numberOf(this.#usersStarted++)): User {
    const variables =
      this.test.plan.tracer?.newVariables(this.#initialVariables) ?? new Variables(this.#initialVariables);
    const user = new User({
      test: this.test,
      group: this,
      number,
      threadName: `${this.#threadNamePrefix}${this.name}${this.threadNameSuffix} ${this.#number}-${number + 1}`,
      variables,
    });
    if (!this.running) user.stop();
    this.users.add(user);
    this.test.activeUsers++;
    this.test.startedUsers++;
    queueMicrotask(() => this.#live(user, life).catch((error) => this.test.fail(error)));
    return user;
  }

  /** Runs the group's children once, and tells whether the user may go on to another iteration. */
  *iterate(user: User): Steps<boolean> {
    const pass = user.iteration++;
    if (user.turn?.isUsed) user.turn = undefined;
    if (this.indexVariable !== undefined) user.variables.set(this.indexVariable, pass);
    for (const hook of this.#compiled.hooks.iteration) hook(user);
    try {
      yield* this.#compiled.body.run(user, pass);
    } catch (thrown) {
      if (!(thrown instanceof Jump)) throw thrown;
      if (thrown === Jump.breakLoop) return false;
    }
    yield CHECKPOINT;
    return true;
  }

  async #live(user: User, life: UserLife): Promise<void> {
    const { hooks } = this.#compiled;
    try {
      for (const hook of hooks.start) hook(user);
      await driveUser(user, life(user));
    } catch (error) {
      if (error instanceof UserExit) return;
      if (!(error instanceof ElementFailure)) throw error;
      this.test.logFailure(`A user of "${this.name}" ended early: ${error.message}`);
    } finally {
      this.users.delete(user);
      this.test.activeUsers--;
      if (this.users.size === 0) this.#onLastUserEnded?.();
      for (const hook of hooks.end) hook(user);
    }
  }
}
