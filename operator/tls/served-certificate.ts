import { isDeepStrictEqual } from 'node:util';
import { InputError, messageOf } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';
import { type Certificate, type CertificateSource, tryCertificate } from './certificate.ts';

export interface ServedCertificateOptions {
  source: CertificateSource;
  /** The name that runners dial. */
  hostname: string;
  /** Whether a run that was created before this instant is still in progress. */
  hasRunsFrom(instant: number): boolean;
  log: Log;
}

/** The certificate in use, and its renewal. A runner is told once whom to trust, when its pod is made. */
export class ServedCertificate {
  readonly #options: ServedCertificateOptions;
  #current: Certificate;
  /** One that the runners from before `since` would refuse. */
  #waiting: { ca: string; since: number } | undefined;
  #lastComplaint = '';

  private constructor(options: ServedCertificateOptions, first: Certificate) {
    this.#options = options;
    this.#current = first;
  }

  static async open(options: ServedCertificateOptions): Promise<ServedCertificate> {
    return new ServedCertificate(options, await checked(await options.source(), options.hostname));
  }

  get current(): Certificate {
    return this.#current;
  }

  /** For a new runner. */
  get trust(): string {
    return this.#waiting ? `${this.#current.ca}\n${this.#waiting.ca}` : this.#current.ca;
  }

  /** Whether `current` has changed. Never rejects: the certificate in use stays until there is a sound one. */
  async renew(): Promise<boolean> {
    const { source, hostname, log } = this.#options;
    try {
      const next = await source();
      if (isDeepStrictEqual(next, this.#current)) return false;
      if (await this.#mustWait(await checked(next, hostname))) return false;
      this.#current = next;
      this.#waiting = undefined;
      this.#lastComplaint = '';
      log.info('serving a renewed TLS certificate');
      return true;
    } catch (error) {
      const complaint = `keeping the TLS certificate in use: ${messageOf(error)}`;
      if (complaint !== this.#lastComplaint) log.error(complaint);
      this.#lastComplaint = complaint;
      return false;
    }
  }

  async #mustWait(next: Certificate): Promise<boolean> {
    const { hostname, hasRunsFrom, log } = this.#options;
    const isAccepted = (certificate: Certificate): Promise<boolean> =>
      tryCertificate({ ...certificate, ca: this.#current.ca }, hostname).then(
        () => true,
        () => false,
      );
    // Once the old one has expired, waiting saves no run.
    if ((await isAccepted(next)) || !(await isAccepted(this.#current))) return false;
    if (this.#waiting?.ca !== next.ca) {
      this.#waiting = { ca: next.ca, since: Date.now() };
      log.info('the new TLS certificate has another authority, so it waits for the runs in progress to end');
      // A run that has just got its pods is surely known by the next time.
      return true;
    }
    return hasRunsFrom(this.#waiting.since);
  }
}

async function checked(certificate: Certificate, hostname: string): Promise<Certificate> {
  try {
    await tryCertificate(certificate, hostname);
    return certificate;
  } catch (error) {
    const remedy = `It needs a valid tls.crt for the DNS name ${hostname}, its tls.key, and its root in ca.crt`;
    throw new InputError('tls-invalid', `runners would refuse the TLS certificate: ${messageOf(error)}. ${remedy}`);
  }
}
