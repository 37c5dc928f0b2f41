/** What a script's library may ask of the user, and the plan, for which the script runs. */
export interface Host {
  readonly threadName: string;
  /** JMeter's properties. */
  readonly properties: Map<string, string>;
  /** How long a script may compute without a pause, if not the usual. */
  readonly turnLimitMs?: number;
  /** Suspends this user alone. It ends early when the user is stopped. */
  sleep(milliseconds: number): Promise<void>;
  /** The absolute path of a file that a script names. */
  locate(path: string): string;
  /** The same path, unless it is one of another machine. */
  placeToWrite(path: string, makesFolders: boolean): string;
  /** Standard output and standard error. The text holds its own line ends. */
  print(text: string, stream?: 'out' | 'err'): void;
  /** The plan's one instance of a class, for what Java keeps in a static field. */
  shared<T>(kind: new () => T): T;
}

let current: Host | undefined;

/** The host of the script that is running now. */
export function host(): Host {
  if (current === undefined) throw new Error('No script is running.');
  return current;
}

export function turnLimitMs(): number | undefined {
  return current?.turnLimitMs;
}

export function runOn<Argument, T>(scriptHost: Host, run: (argument: Argument) => T, argument: Argument): T {
  const outer = current;
  current = scriptHost;
  try {
    return run(argument);
  } finally {
    current = outer;
  }
}

/**
 * Every wait of a script goes through here. The script resumes in a turn of the event loop that is its own, so no other
 * script resumes, and changes the host, before this one has ended or waits again.
 */
function suspend<T>(wait: Promise<T>): Promise<T> {
  const waiting = host();
  return wait.finally(
    () =>
      new Promise<void>((resume) => {
        setImmediate(() => {
          current = waiting;
          resume();
        });
      }),
  );
}

export function sleep(milliseconds: number): Promise<undefined> {
  return suspend(host().sleep(milliseconds)).then(() => undefined);
}
