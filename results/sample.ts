/** One row of a JMeter result file. Times are whole milliseconds. */
export interface Sample {
  /** When the sample started, since the epoch. */
  readonly timeStamp: number;
  readonly elapsed: number;
  readonly label: string;
  readonly responseCode: string;
  readonly responseMessage: string;
  readonly threadName: string;
  readonly dataType: string;
  readonly success: boolean;
  readonly failureMessage: string;
  readonly bytes: number;
  readonly sentBytes: number;
  readonly groupThreads: number;
  readonly allThreads: number;
  /** Empty when the sample has none, which a result file shows as `null`. */
  readonly url: string;
  readonly latency: number;
  readonly idleTime: number;
  readonly connectTime: number;
  /** Redirect hops, embedded resources or a parent transaction's children. Each gets its own row, after this one. */
  readonly subSamples: readonly Sample[];
  /** A sub-sample that comes by itself, as from a result file. An earlier sample holds its bytes. */
  readonly isPart?: boolean | undefined;
  /** Only under a pacing timer or in an open model. A result file does not keep it. */
  readonly pacing?: Pacing | undefined;
}

/** How a sample stands to its schedule. */
export interface Pacing {
  /** From its intended start to its real one. */
  readonly delay: number;
  /** Requests that were never sent. They were due evenly over `span`, from this one's intended start on. */
  readonly unsent: number;
  readonly span: number;
}

/** How a Transaction Controller's response message starts. A result file has no other mark for a transaction. */
export const TRANSACTION_MESSAGE_PREFIX = 'Number of samples in transaction : ';
