export type Header = readonly [name: string, value: string];

/** One HTTP request that a person made, with its answer if that is known. Plans are built from these. */
export interface Exchange {
  /** Milliseconds since the epoch. */
  startedAt: number;
  elapsedMs: number;
  method: string;
  /** Absolute, with its path and query spelled as they were sent. */
  url: string;
  headers: readonly Header[];
  body?: Buffer | undefined;
  response?: ExchangeResponse | undefined;
}

export interface ExchangeResponse {
  status: number;
  headers: readonly Header[];
  /** With any content encoding undone. */
  body?: Buffer | undefined;
}
