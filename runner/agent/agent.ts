import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { ExitCode, KubemeterError, messageOf } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';
import { describeErrors, describeProblem, hasErrors, type Problem } from '../../common/problem.ts';
import { mostSevere } from '../../protocol/bounded-report.ts';
import { CoordinatorError } from '../../protocol/client.ts';
import type { Orders } from '../../protocol/messages.ts';
import type { PreparedPlan, RunOutcome } from '../engine-contract.ts';
import { type Load, startLoad } from './load.ts';
import { type MetricsEndpoint, openMetricsEndpoint } from './metrics-endpoint.ts';
import { OperatorLink } from './operator-link.ts';
import { type PlanSetting, type Preparation, prepareRun } from './preparation.ts';
import { Spool } from './spool.ts';
import { StageBarrier } from './stage-barrier.ts';
import { StopSwitch } from './stop-switch.ts';

/** Both fit in the 30 seconds that the kubelet leaves between SIGTERM and SIGKILL. */
const TERMINATION_GRACE_MS = 10_000;
const TERMINATION_DEADLINE_MS = 28_000;

type Outcome = RunOutcome['ending'] | 'failed';

/** A runner's life: check the plan, report, start at the given instant, deliver every sample. */
export class Agent {
  readonly #options: PlanSetting;
  readonly #log: Log;
  readonly #link: OperatorLink;
  readonly #stop = new StopSwitch();
  readonly #barrier = new StageBarrier((stage) => void this.#reportRunning(stage));
  #startedAt = 0;
  #isSending = false;
  #metrics: MetricsEndpoint | undefined;
  #prepared: Preparation | undefined;
  #load: Load | undefined;
  /** The first thing that went wrong after the plan was found fit to run. */
  #fault: string | undefined;

  constructor(options: PlanSetting) {
    this.#options = options;
    this.#log = options.log;
    this.#link = new OperatorLink(options.launch, options.log);
  }

  /** The exit code says whether this runner did its part. The verdict is the operator's. */
  async run(): Promise<ExitCode> {
    try {
      return await this.#live();
    } catch (error) {
      if (error instanceof CoordinatorError && error.runIsOver) {
        // The verdict is written, perhaps on a last report whose answer was lost.
        this.#log.warn(error.code === 'replaced' ? error.message : 'The operator has ended the run');
        return ExitCode.passed;
      }
      this.#log.error(`Ending without a last report: ${messageOf(error)}`);
      return ExitCode.notCarriedOut;
    } finally {
      await this.#prepared?.plan.discard?.();
      await this.#link.close('the runner has ended');
      await this.#metrics?.close();
    }
  }

  /** The process must end soon: stop the load and deliver what there is. A second call cuts the grace short. */
  terminate(): void {
    this.#log.warn('Asked to terminate');
    this.#metrics?.dismiss();
    if (this.#stop.requested.aborted) this.#stop.stopNow();
    else this.#stop.stopGracefully(TERMINATION_GRACE_MS);
    setTimeout(() => this.abandon('the operator did not answer in time'), TERMINATION_DEADLINE_MS).unref();
  }

  /** Nobody is left to take the results. */
  abandon(reason: string): void {
    this.#stop.stopNow();
    void this.#link.close(reason);
  }

  async #live(): Promise<ExitCode> {
    const firstOrders = await this.#link.orders();
    let spool: Spool;
    try {
      const upload = this.#link.upload.bind(this.#link);
      spool = new Spool(this.#options.launch, upload, (fault) => this.#fail(fault));
      const parts = { link: this.#link, barrier: this.#barrier, signal: this.#stop.requested };
      this.#prepared = await prepareRun(this.#options, parts, firstOrders);
      this.#metrics = await openMetricsEndpoint(this.#options.launch, spool, () => this.#load);
    } catch (error) {
      // A fetch that a termination cut short says nothing about the plan, and another pod may well run it.
      if (this.#stop.requested.aborted) return this.#finish(0, 'stopped');
      await this.#refuse(messageOf(error), []);
      return error instanceof KubemeterError ? error.exitCode : ExitCode.notCarriedOut;
    }
    const { plan, problems } = this.#prepared;
    const lacksJMeter = plan.problems.some(({ code }) => code === 'jmeter-not-found');
    if (lacksJMeter && this.#options.launch.withoutJMeter === 'askForReplacement') return this.#makeWay(plan);
    if (plan.engine === null || hasErrors(problems)) {
      await this.#refuse(describeErrors(plan.problems), problems);
      return ExitCode.badInput;
    }
    for (const problem of mostSevere(problems))
      this.#log[problem.severity === 'info' ? 'info' : 'warn'](describeProblem(problem));
    await this.#link.report({ state: 'ready', engine: plan.engine, engineReason: plan.engineReason, problems });
    this.#log.info('Ready');

    await this.#waitForStart();
    const outcome = this.#stop.requested.aborted ? 'stopped' : await this.#sendLoad(plan, spool);
    return this.#finish(await spool.drain(), outcome);
  }

  async #finish(lastSegment: number, outcome: Outcome): Promise<ExitCode> {
    const ending = this.#fault === undefined ? outcome : 'failed';
    await this.#link.report({ state: 'finished', lastSegment, ending, message: this.#fault });
    this.#log.info(`Finished (${ending}); all results are delivered`);
    return ending === 'failed' ? ExitCode.notCarriedOut : ExitCode.passed;
  }

  /** Stays until it is ended, so that its exit cannot be taken for a loss. */
  async #makeWay({ engineReason }: PreparedPlan): Promise<ExitCode> {
    this.#log.info(`Waiting to be replaced by a runner with JMeter. ${engineReason ?? ''}`);
    await this.#link.report({ state: 'needsJMeter', engineReason });
    await this.#waitForStart();
    return ExitCode.passed;
  }

  async #refuse(message: string, problems: Problem[]): Promise<void> {
    this.#log.error(message);
    await this.#link.report({ state: 'cannotRun', message, problems });
  }

  /** Returns at the start instant, or as soon as a stop is requested. Orders are obeyed from here to the end. */
  async #waitForStart(): Promise<void> {
    const signal = this.#stop.requested;
    if (signal.aborted) return;
    const startAt = await new Promise<number>((resolve) => {
      void once(signal, 'abort').then(() => resolve(0));
      const obey = (orders: Orders): void => {
        this.#prepared?.followLiveProperties(orders);
        if (orders.stop === 'now') this.#stop.stopNow();
        else if (orders.stop === 'graceful') this.#stop.stopGracefully();
        else if (orders.startAt !== undefined) resolve(orders.startAt);
        this.#barrier.release(orders.released);
      };
      this.#link.followOrders(obey).catch((error) => this.#fail(error));
    });
    // A timer may fire a millisecond early.
    while (!signal.aborted && Date.now() < startAt) {
      await sleep(startAt - Date.now(), undefined, { signal }).catch(() => {});
    }
  }

  async #sendLoad(plan: PreparedPlan, spool: Spool): Promise<Outcome> {
    try {
      this.#startedAt = Date.now();
      this.#load = startLoad(plan, spool, this.#metrics?.tallies, this.#options.launch);
      this.#stop.control(this.#load.plan);
      this.#isSending = true;
      this.#log.info('Started');
      const reported = this.#reportRunning();
      return (await this.#load.spooled.finally(() => reported)).ending;
    } catch (error) {
      this.#fail(error);
      return 'failed';
    } finally {
      this.#isSending = false;
    }
  }

  #reportRunning(reached?: number): Promise<void> {
    const report = { state: 'running', startedAt: this.#startedAt, reached } as const;
    return this.#link.report(report).catch((error) => this.#fail(error));
  }

  #fail(error: unknown): void {
    if (this.#isSending) this.#log.warn(`Stopping the load: ${messageOf(error)}`);
    this.#isSending = false;
    this.#fault ??= messageOf(error);
    this.#stop.stopNow();
  }
}
