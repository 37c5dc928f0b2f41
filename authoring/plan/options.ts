export interface PlanOptions {
  /** The plan's file name without `.jmx`. It also names the folder of its uploads. */
  name: string;
  /** If there are any, a URL must hold a match of one. */
  include: readonly RegExp[];
  exclude: readonly RegExp[];
  keepStatic: boolean;
  /** Values to replace, by the name of their variable. */
  variables: ReadonlyMap<string, string>;
  /** A pause of this length starts a new transaction. */
  pauseMs: number;
  maxThinkTimeMs: number;
}

export const DEFAULT_OPTIONS: PlanOptions = {
  name: 'recording',
  include: [],
  exclude: [],
  keepStatic: false,
  variables: new Map(),
  pauseMs: 1000,
  maxThinkTimeMs: 30_000,
};
