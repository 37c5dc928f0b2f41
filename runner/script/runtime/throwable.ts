import { JavaObject } from './value.ts';

/** A Java exception. It is thrown as it is, and a script can catch it. */
export class Throwable extends JavaObject {
  readonly className: string;
  readonly message: string | null;
  cause: Throwable | null;
  /** Of the statement that threw it, in a script that was compiled to note that. */
  declare line?: number;

  constructor(className: string, message: string | null = null, cause: Throwable | null = null) {
    super();
    this.className = className;
    this.message = message;
    this.cause = cause;
  }

  override toString(): string {
    return this.message === null ? this.className : `${this.className}: ${this.message}`;
  }
}

/**
 * A script needs something that Java has and the library lacks, and checking the plan could not tell. No script can catch
 * it: it fails the run, since going on would give other results than JMeter's.
 */
export class UnsupportedFeature extends Error {}
