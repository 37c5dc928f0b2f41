// What both engines tell of a debug run.
import type { AssertionResult } from '../../runner/engine/sample-result.ts';
import type { PlanNode } from '../../runner/plan/tree.ts';

/** A loop that takes no sample in this many turns counts as endless. */
export const MAX_IDLE_TURNS = 10_000;

export interface TraceSettings {
  /** The names of the groups that were chosen; none for all. */
  groups: readonly string[];
  /** For each group. */
  maxSamples: number;
}

export type Role = 'preProcessor' | 'sampler' | 'postProcessor' | 'assertion' | 'listener';

/** Where an event happened. */
export interface Origin {
  /** Tells parallel branches apart. */
  thread?: string | undefined;
  role?: Role | undefined;
  node?: PlanNode | undefined;
}

export interface TracedSample {
  label: string;
  success: boolean;
  elapsed: number;
  /** Only for HTTP. */
  method: string;
  url: string;
  requestHeaders: string;
  /** For other samplers than HTTP, what they say that they sent, such as a query. */
  requestBody: string;
  code: string;
  message: string;
  responseHeaders: string;
  responseBody: string;
  responseBytes: number;
  assertions: readonly AssertionResult[];
  subSamples: readonly TracedSample[];
}

export type TraceEvent = Origin &
  (
    | { kind: 'group'; name: string; variables: Record<string, string>; hasNoUsers: boolean }
    | { kind: 'enter' }
    /** Any write, even of the value that it had. Null removes. */
    | { kind: 'variable'; name: string; value: string | null }
    | { kind: 'output'; level: 'info' | 'warn' | 'error'; text: string }
    | { kind: 'error'; text: string; scriptLine?: number | undefined }
    | { kind: 'sample' | 'transaction'; sample: TracedSample }
    | { kind: 'limit'; of: 'samples' | 'turns' }
  );

export type Emit = (event: TraceEvent) => void;
