import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { createInterface } from 'node:readline';
import type { Log } from '../../common/log.ts';
import { EVENT_MARK } from './host-script.ts';
import type { Environment } from './installation.ts';

const MAX_QUOTED_LENGTH = 600;
const LOG_LINE = /^(TRACE|DEBUG|INFO|WARN|ERROR|FATAL) (.*)/;
/** Loggers that a plan writes to. JMeter's own notes are shown only when debugging. */
const PLAN_LOGGER = /^(JSR223|BeanShell|BSF|Groovy|LogFunction)/;
/** Errors after which JMeter goes on with less load than the plan asks for. */
const LOST_LOAD = /^(JMeter: Uncaught|JMeterThread: Test failed!|StandardJMeterEngine: )/;
const STOP_BY_PLAN = /(Stop|Shutdown) Test (Now )?detected|Stopping all threads/i;

/** The ellipsis lets the start of a Secret's value be masked. */
export function shortened(text: string, length = MAX_QUOTED_LENGTH): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** JMeter's process, and what its output has told so far. */
export class Jvm extends EventEmitter<{
  ready: [version: string];
  started: [];
  reached: [stage: number];
  script: [detail: string];
  locate: [question: string];
  trace: [detail: string];
}> {
  /** Gives how the process ended, in words, or undefined for exit code 0. */
  readonly exited: Promise<string | undefined>;
  activeUsers = 0;
  hasStarted = false;
  hasEnded = false;
  wasStoppedByPlan = false;
  /** Why the host script would not go on. */
  refusal: string | undefined;
  lostLoad: string | undefined;
  firstError: string | undefined;
  /** The last words outside the log, which is where the JVM itself complains. */
  lastOutput: string | undefined;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #log: Log;
  readonly #print: (line: string) => void;

  constructor(java: string, args: string[], env: Environment, log: Log, print: (line: string) => void) {
    super();
    this.#log = log;
    this.#print = print;
    // Out of the terminal's process group, so that Ctrl-C reaches it as an order.
    this.#child = spawn(java, args, { env, detached: true, windowsHide: true });
    this.exited = new Promise((resolve) => {
      this.#child.on('error', ({ message }) =>
        resolve(`could not be started (${message}). Install Java 17, and put it on PATH or set JAVA_HOME`),
      );
      this.#child.on('close', (code, signal) => {
        this.activeUsers = 0;
        if (signal) resolve(`was killed by ${signal}`);
        else resolve(code === 0 ? undefined : `exited with code ${code}`);
      });
    });
    // An order may cross the process's end, which `exited` reports.
    this.#child.stdin.on('error', () => {});
    createInterface(this.#child.stdout).on('line', (line) => this.#hearOutput(line));
    createInterface(this.#child.stderr).on('line', (line) => this.#hearLog(line));
  }

  order(
    order: 'start' | 'stop' | 'stopNow' | `release ${number}` | 'set' | 'unset' | 'exec' | 'cancel',
    ...words: string[]
  ): void {
    this.#child.stdin.write(`${[order, ...words].join(' ')}\n`);
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  kill(): void {
    this.#child.kill('SIGKILL');
  }

  #hearOutput(line: string): void {
    // A script may have printed part of a line before the mark.
    const [printed = '', event] = line.split(EVENT_MARK);
    if (printed !== '') {
      this.lastOutput = shortened(printed);
      this.#print(printed);
    }
    const [, name, detail = ''] = /^(\w+) ?(.*)/.exec(event ?? '') ?? [];
    if (name === 'users') this.activeUsers = Number(detail);
    else if (name === 'ready') this.emit('ready', detail);
    else if (name === 'reached') this.emit('reached', Number(detail));
    else if (name === 'script' || name === 'locate' || name === 'trace') this.emit(name, detail);
    else if (name === 'refused') this.refusal = detail;
    else if (name === 'ended') this.hasEnded = true;
    else if (name === 'started') {
      this.hasStarted = true;
      this.emit('started');
    }
  }

  #hearLog(line: string): void {
    const [, level, logged = line] = LOG_LINE.exec(line) ?? [];
    const text = logged.replace(/(\\[rn]|\s)+$/, '');
    const quoted = shortened(text);
    if (level === 'ERROR' || level === 'FATAL') {
      this.firstError ??= quoted;
      if (LOST_LOAD.test(text)) this.lostLoad ??= quoted;
      this.#log.error(text);
    } else if (level === 'WARN') this.#log.warn(text);
    else if (level === undefined) {
      if (/^\S/.test(text)) this.lastOutput = quoted;
      this.#log.info(text);
    } else {
      if (STOP_BY_PLAN.test(text)) this.wasStoppedByPlan = true;
      this.#log[level === 'INFO' && PLAN_LOGGER.test(text) ? 'info' : 'debug'](text);
    }
  }
}
