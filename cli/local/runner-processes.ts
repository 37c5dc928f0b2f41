import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { launchEnvironment, type RunnerLaunch } from '../../protocol/launch.ts';
import type { ProcessState } from '../program/process-state.ts';

/** Child processes in the place of pods. */
export class RunnerProcesses {
  readonly #state: ProcessState;
  readonly #children: ChildProcess[] = [];
  readonly #exits: Promise<unknown>[] = [];

  constructor(state: ProcessState) {
    this.#state = state;
  }

  /** Gives how the process ended, in words. */
  start(launch: RunnerLaunch, logFile: string): Promise<string> {
    const [program, ...args] = this.#state.self;
    const log = openSync(logFile, 'w');
    const child = spawn(program, [...args, 'runner'], {
      env: { ...this.#state.env, ...launchEnvironment(launch) },
      // The channel carries nothing. It closes when this process ends in any way, which ends the runner too.
      stdio: ['ignore', log, log, 'ipc'],
      // Out of the terminal's process group, so that Ctrl-C reaches a runner as an order and not as an eviction.
      detached: true,
      windowsHide: true,
    });
    closeSync(log);
    const exit = new Promise<string>((resolve) => {
      child.on('error', (error) => resolve(`could not be started (${error.message})`));
      child.on('exit', (code, signal) => resolve(signal ? `was killed by ${signal}` : `exited with code ${code}`));
    });
    this.#children.push(child);
    this.#exits.push(exit);
    return exit;
  }

  async kill(): Promise<void> {
    for (const child of this.#children) child.kill('SIGKILL');
    await Promise.all(this.#exits);
  }
}
