import { ExitCode } from '../../common/errors.ts';

/** Under npx or `npm run`, one Ctrl-C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 300;

export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** All that a command takes from its process, so that a test can give it another. */
export interface ProcessState {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Output;
  readonly stderr: Output;
  /** The program and arguments that start this command line tool again. */
  readonly self: readonly [program: string, ...args: string[]];
  /** All of standard input. */
  readInput(): Promise<Buffer>;
  /** Standard input as it comes, line by line. */
  onInputLine(listener: (line: string) => void): void;
  /** Takes over the signals that would end the process. */
  onStopSignal(listener: (signal: NodeJS.Signals) => void): void;
  /** Fires only in a process that was started with an IPC channel, however its parent ends. */
  onParentGone(listener: () => void): void;
  /** An error that nothing catches still ends the process, but its stack passes through `filter`. */
  filterCrash(filter: (text: string) => string): void;
}

export function realProcessState(): ProcessState {
  return {
    env: process.env,
    stdout: process.stdout,
    stderr: process.stderr,
    self: [process.execPath, ...process.execArgv, ...process.argv.slice(1, 2)],
    readInput: async () => (await import('node:stream/consumers')).buffer(process.stdin),
    onInputLine(listener) {
      const lines = process.getBuiltinModule('node:readline').createInterface({ input: process.stdin });
      // A terminal that has closed fails the read.
      lines.on('line', listener).on('error', () => {});
    },
    onStopSignal(listener) {
      let heardAt = Number.NEGATIVE_INFINITY;
      const hear = (signal: NodeJS.Signals): void => {
        if (performance.now() - heardAt < ECHO_MS) return;
        heardAt = performance.now();
        listener(signal);
      };
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, hear);
    },
    filterCrash(filter) {
      process.on('uncaughtException', (error: unknown) => {
        // Node would add the error's properties, quoted in ways that a filter cannot foresee.
        process.stderr.write(`${filter((error instanceof Error && error.stack) || String(error))}\n`);
        process.exit(ExitCode.notCarriedOut);
      });
    },
    onParentGone(listener) {
      if (process.send !== undefined && !process.connected) listener();
      else process.once('disconnect', listener);
    },
  };
}
