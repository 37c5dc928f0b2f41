export interface RunnerIdentity {
  /** The run's id: letters, digits, `.`, `_` and `-`. Never reused, so in a cluster it holds the run's UID. */
  run: string;
  /** From 0. */
  runner: number;
}

/** Holds `RunnerLaunch.attempt`. A runner that has been replaced is answered with 410. */
export const ATTEMPT_HEADER = 'kubemeter-attempt';

export const MAX_SEGMENT_BYTES = 32 * 1024 * 1024;
export const MAX_REPORT_BYTES = 1024 * 1024;
/** How long a request for orders is held when nothing changes. */
export const ORDERS_HOLD_MS = 20_000;

function runnerPath({ run, runner }: RunnerIdentity): string {
  return `/v1/runs/${run}/runners/${runner}`;
}

/**
 * A runner's routes take `Authorization: Bearer TOKEN`. 401 and 5xx are worth another try, since tokens rotate and a
 * restarted operator learns of its runs one by one. 410 says that the run is over. Any other 4xx is final.
 */
export const routes = {
  /** POST a `RunnerReport`. */
  report: (identity: RunnerIdentity): string => `${runnerPath(identity)}/report`,
  /** POST a commit, and get the run's. */
  commit: (identity: RunnerIdentity): string => `${runnerPath(identity)}/commit`,
  /** GET `Orders`. */
  orders: (identity: RunnerIdentity, seenRevision = ''): string =>
    `${runnerPath(identity)}/orders?seen=${encodeURIComponent(seenRevision)}`,
  /** PUT a segment. The first upload of a number counts; a repeat is acknowledged and dropped. */
  segment: (identity: RunnerIdentity, number: number): string => `${runnerPath(identity)}/segments/${number}`,
  /** GET a list of the run's files, or append a file's name. The key is the only credential. */
  files: (run: string, key: string): string => `/v1/runs/${run}/files/${key}/`,
};
