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
  /** The name of its transaction. A new name starts a new transaction, whatever the pause. */
  transaction?: string | undefined;
  /** Counts only where there is no response to show what the client did. */
  followRedirects?: boolean | undefined;
}

export interface ExchangeResponse {
  status: number;
  headers: readonly Header[];
  /** With any content encoding undone. */
  body?: Buffer | undefined;
}

/** `name` is in lower case. */
export function headerValues(headers: readonly Header[] | undefined, name: string): string[] {
  return (headers ?? []).filter(([each]) => each.toLowerCase() === name).map(([, value]) => value);
}

/** The last header of that name, or an empty text. */
export function headerValue(headers: readonly Header[] | undefined, name: string): string {
  return headerValues(headers, name).at(-1) ?? '';
}
