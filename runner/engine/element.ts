import type { Awaitable } from './awaitable.ts';
import type { ControllerContext } from './compile/controller-context.ts';
import type { ElementContext } from './compile/element-context.ts';
import type { Scope } from './compile/scope.ts';
import type { Flow } from './flow.ts';
import type { GroupRun } from './run/group-run.ts';
import type { User } from './run/user.ts';
import type { AssertionResult, SampleResult } from './sample-result.ts';

/** Gives undefined when there is no sample to record. */
export type Sampler = (user: User) => Awaitable<SampleResult | undefined>;

export type PreProcessor = (user: User) => Awaitable<void>;

/** Gives the pause in milliseconds. A timer that waits for other users does so itself. */
export type Timer = (user: User) => Awaitable<number>;

interface SampleReader {
  /** Unless something in its scope says so, a sampler may drop the response body. */
  readonly readsBody: boolean;
}

export interface PostProcessor extends SampleReader {
  process(user: User, result: SampleResult): Awaitable<void>;
}

export interface Assertion extends SampleReader {
  /** Which samples `check` is called with. */
  readonly appliesTo: 'main' | 'subSamples' | 'all';
  check(user: User, result: SampleResult): Awaitable<AssertionResult>;
}

export interface Listener extends SampleReader {
  onSample(user: User, result: SampleResult): Awaitable<void>;
}

/** Starts a thread group's users, each at its time. The group ends when this has returned and all of them have. */
export type LoadShape = (group: GroupRun) => Promise<void>;

export type Phase = 'setUp' | 'main' | 'tearDown';

interface Definition<Kind extends string> {
  readonly kind: Kind;
  /** The element's name in JMeter's menus. */
  readonly title: string;
  /** Its tags in a `.jmx` file. Where one tag serves several elements, `Tag[GuiClass]` picks one. */
  readonly tags: readonly string[];
  /** Each way in which it is known to differ from JMeter, as a sentence for the manual. */
  readonly differences?: readonly string[];
}

/** An element that applies to every sampler in its scope. Compiling it gives undefined when it has nothing to do there. */
interface ScopedDefinition<Kind extends string, Role> extends Definition<Kind> {
  compile(context: ElementContext): Role | undefined;
}

/** What it compiles to is for samplers to find, with `scope.configsOf`. */
export type ConfigDefinition = ScopedDefinition<'config', object>;
export type PreProcessorDefinition = ScopedDefinition<'preProcessor', PreProcessor>;
export type TimerDefinition = ScopedDefinition<'timer', Timer>;
export type PostProcessorDefinition = ScopedDefinition<'postProcessor', PostProcessor>;
export type AssertionDefinition = ScopedDefinition<'assertion', Assertion>;
export type ListenerDefinition = ScopedDefinition<'listener', Listener>;

export interface SamplerDefinition extends Definition<'sampler'> {
  compile(context: ElementContext, scope: Scope): Sampler;
}

export interface ControllerDefinition extends Definition<'controller'> {
  compile(context: ControllerContext): Flow;
}

export interface ThreadGroupDefinition extends Definition<'threadGroup'> {
  readonly phase: Phase;
  compile(context: ElementContext): LoadShape;
}

/** Has no effect in non-GUI mode, and neither has anything below it. */
export type InertDefinition = Definition<'inert'>;

type ScopedElementDefinition =
  | ConfigDefinition
  | PreProcessorDefinition
  | TimerDefinition
  | PostProcessorDefinition
  | AssertionDefinition
  | ListenerDefinition;

export type ElementDefinition =
  ScopedElementDefinition | SamplerDefinition | ControllerDefinition | ThreadGroupDefinition | InertDefinition;
