export type S3Credentials =
  /** A mounted Secret: a file for each key. */
  { keysFolder: string } | { roleArn: string; tokenFile: string; stsEndpoint?: string | undefined };

export interface S3Settings {
  bucket: string;
  /** Empty, or ending in a slash. */
  prefix: string;
  region: string;
  /** Amazon's when left out. */
  endpoint?: string | undefined;
  pathStyle: boolean;
  /** PEM certificates to trust beside the public ones. */
  ca?: string | undefined;
  credentials: S3Credentials;
  /** For one call, with its retries. */
  deadlineMs: number;
}
