import type { Charset } from '../common/charsets.ts';
import type { Log } from '../common/log.ts';
import type { Problem } from '../common/problem.ts';
import type { EngineName } from '../crds/engines.ts';
import type { Sample } from '../results/sample.ts';
import type { Tracer } from './engine/tracer.ts';
import type { LiveScript, ScriptCaller, ScriptEnding } from './exec/messages.ts';
import type { PlanNode } from './plan/tree.ts';

/** Ends the message of each problem that sends a plan to JMeter. */
export const NATIVE_REFUSAL_REMEDY = 'Set the engine to Auto or JMeter, or disable the element.';

/** The code of a finding that holds only if the plan runs on JMeter. */
export const JMETER_MISREADS = 'jmeter-misreads';

/** A data file that JMeter would not read as the native engine does, with the settings of its data set. */
export interface UntidyFile {
  charset: Charset;
  quoted: boolean;
}

export interface PlanRequest {
  /** Path of the `.jmx` file. Data files resolve against its folder. */
  file: string;
  /** The top of the plan's source, where a file that is not in its place is looked for. By default, see `sourceAround`. */
  sourceFolder?: string | undefined;
  /** JMeter properties, shared by all users. The plan may change them while it runs. */
  properties: Map<string, string>;
  /** Those of the properties that were given as Java's system properties. */
  systemPropertyNames?: readonly string[];
  log: Log;
  /** Set when the plan's users and rates are totals over several runners. */
  split?: Split | undefined;
  splitFiles?: SplitFiles | undefined;
  /** By a split file's real path, where this runner's rows of it are. Known once the plan has been checked. */
  pieces?: ReadonlyMap<string, string> | undefined;
  /** By real path. Known once the plan has been checked. */
  untidyFiles?: ReadonlyMap<string, UntidyFile> | undefined;
  /** The thresholds on corrected times, which only the native engine measures. */
  correctedThresholds?: readonly string[] | undefined;
  /** Only under JMeter's command line. */
  commandLine?: CommandLineOutput;
  /** Only under `kubemeter debug`: one for each engine. */
  tracers?: { native: Tracer; jvm: JvmTracer };
}

/** Runs the plan in place of JMeter's non-GUI mode, so there is no result file. */
export interface JvmTracer {
  /** Groovy that gives an object with a method `run(String planFile)`. */
  script: string;
  /** Takes the text of each `trace` event that the script tells. */
  hear(detail: string): void;
  /** Takes each other line of standard output. */
  print(line: string): void;
}

export interface Split {
  runner: number;
  replicas: number;
  /** Above 0 and the same on all runners, so that they divide one and the same random schedule. */
  seed: number;
  /**
   * Settles when all runners have come this far. The main groups are stage 1, or each is a stage if they run in turn.
   * The tearDown groups are the number of main groups plus 1.
   */
  meet(stage: number): Promise<void>;
}

export interface SplitFiles extends Pick<Split, 'runner' | 'replicas'> {
  /** Relative to `folder`. */
  names: readonly string[];
  folder: string;
  pieceFolder: string;
}

export interface CommandLineOutput {
  /** -l */
  resultFile: string | undefined;
  /** -f */
  replaceResultFiles: boolean;
  /** Shows a summariser's line. */
  print(line: string): void;
}

/** New values by name; undefined removes a property. */
export type PropertyChanges = ReadonlyMap<string, string | undefined>;

/** A plan that has been read and checked. Nothing has been sent or written yet. */
export interface PreparedPlan {
  /** With its modules and includes in place. */
  readonly testPlan?: PlanNode;
  /** What the plan's elements need; null when the file is no plan. */
  readonly engine: EngineName | null;
  /** The element that sent the plan to JMeter, if one did. */
  readonly engineReason?: string | undefined;
  readonly problems: readonly Problem[];
  /** From the native engine's check: the cut and untidy files, and what would go wrong only on JMeter. */
  readonly pieces?: PlanRequest['pieces'];
  readonly untidyFiles?: PlanRequest['untidyFiles'];
  readonly problemsOnJMeter?: readonly Problem[];
  /** Starts the load, once. Throws when `problems` holds an error. */
  start(observer: RunObserver): RunningPlan;
  /** Takes effect before the start and during the run alike. Absent from a plan that cannot start. */
  setProperties?(changes: PropertyChanges): void;
  /** Frees what was made ready. Harmless after a run. */
  discard?(): Promise<void>;
}

export interface RunObserver {
  /** Called for each top-level sample, on the hot path. It must not keep the sample. */
  onSample(sample: Sample): void;
}

export interface RunningPlan {
  readonly activeUsers: number;
  /** The process that sends the load, if that is not this one. */
  readonly jvmPid?: number | undefined;
  /** Settles after the last sample. Rejects when the plan could not be carried out. */
  readonly finished: Promise<RunOutcome>;
  /** Lets samples in flight finish, then runs tearDown groups if the plan asks for that. */
  stop(): void;
  /** Aborts samples in flight, and runs no tearDown group. */
  stopNow(): void;
  /** Runs a script beside the load. What goes wrong in it is its ending, and not the run's. */
  runScript(script: LiveScript, caller: ScriptCaller): Promise<ScriptEnding>;
}

export interface RunOutcome {
  /** `stoppedByPlan` is an on-error action or the like; `stopped` is a call of `stop` or `stopNow`. */
  ending: 'completed' | 'stoppedByPlan' | 'stopped';
}
