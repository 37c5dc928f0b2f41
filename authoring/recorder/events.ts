import type { Exchange } from '../exchange.ts';
import type { Reason } from '../plan/filter.ts';

/** The sign of a client that left during the TLS handshake without a word. */
export const HUNG_UP = 'it hung up';

/** What the recorder has to tell while it runs. */
export type RecorderEvent =
  | { kind: 'answered'; exchange: Exchange; leftOut: Reason | undefined }
  | { kind: 'tunnelled'; exchange: Exchange }
  | { kind: 'unreachable'; exchange: Exchange; leftOut: Reason | undefined; problem: string }
  /** A client would not accept the recorder's certificate. `sign` is its TLS alert, or what it did instead. */
  | { kind: 'rejected'; origin: string; sign: string }
  /** A client shook hands and left. Some reject a certificate so, but browsers also open connections to spare. */
  | { kind: 'unused'; origin: string }
  | { kind: 'warning'; message: string };

export type Tell = (event: RecorderEvent) => void;
