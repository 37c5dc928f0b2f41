import { messageOf } from '../../common/errors.ts';
import type { Log } from '../../common/log.ts';
import { hasStatus } from '../kube/connection.ts';
import type { Lease, LeaseRecord } from './lease.ts';

/** A standby takes a Lease that it has seen unchanged for this long. */
const LEASE_SECONDS = 15;
/** The leader acts for this long after it sent a renewal. The rest of the Lease is for writes under way. */
const MANDATE_MS = 10_000;
const RENEW_MS = 2000;
const LOOK_MS = 500;
/** After an outage of the API server, the leader gets this long to renew before it is replaced. */
const RETURN_MS = 5000;
const ADDRESS_ANNOTATION = 'kubemeter.dev/leader-address';

export interface Candidate {
  /** No two live processes have the same, so a restarted container takes its own Lease at once. */
  identity: string;
  /** The host at which other replicas reach this one. */
  address: string;
  /** No standby is planned, so it goes on acting without renewals, until it sees another holder. */
  isSole?: boolean | undefined;
}

/** One replica's part in the election. It only measures spans on its own clocks, and never reads the Lease's times. */
export class Election {
  /** Undefined while no other replica is known to lead. */
  leaderAddress: string | undefined;
  readonly #record: LeaseRecord;
  readonly #self: Candidate;
  readonly #log: Log;
  #renewed: { steady: number; wall: number } | undefined;
  #seen: { version: string | undefined; expiresAt: number } | undefined;
  #readAt = Number.NEGATIVE_INFINITY;
  #isFailing = false;

  constructor(record: LeaseRecord, self: Candidate, log: Log) {
    this.#record = record;
    this.#self = self;
    this.#log = log;
  }

  /** Asked at the moment of acting, since no timer fires in a frozen process. A steady clock may stand still too. */
  get mayAct(): boolean {
    if (!this.#renewed) return false;
    if (this.#self.isSole) return true;
    return Math.max(performance.now() - this.#renewed.steady, Date.now() - this.#renewed.wall) < MANDATE_MS;
  }

  /** Whether what it knows of the leader is recent. */
  get isInformed(): boolean {
    return performance.now() - this.#readAt < MANDATE_MS;
  }

  /** Resolves when this replica leads, or the signal aborts. */
  async win(signal: AbortSignal, onNewLeader: () => void): Promise<void> {
    while (!signal.aborted) {
      const before = this.leaderAddress;
      await this.#attempt(() => this.#bid());
      if (this.#renewed) return;
      if (this.leaderAddress !== before) onNewLeader();
      await pause(LOOK_MS, signal);
    }
  }

  /** Renews until the signal aborts, or another replica may have led. Gives whether the Lease was kept. */
  async hold(signal: AbortSignal): Promise<boolean> {
    while (this.#renewed) {
      await pause(this.#isFailing ? LOOK_MS : RENEW_MS, signal);
      if (signal.aborted) return true;
      await this.#attempt(() => this.#renew());
    }
    return false;
  }

  /** Lets a standby take over at once. */
  async resign(): Promise<void> {
    if (!this.#renewed) return;
    this.#renewed = undefined;
    await this.#attempt(async () => {
      const lease = await this.#record.read();
      if (lease?.spec?.holderIdentity !== this.#self.identity) return;
      await this.#record.write({ ...lease, spec: { ...lease.spec, holderIdentity: '' } });
    });
  }

  async #bid(): Promise<void> {
    const lease = await this.#record.read();
    const now = performance.now();
    this.#readAt = now;
    const holder = lease?.spec?.holderIdentity;
    const version = lease?.metadata.resourceVersion;
    if (lease && (!holder || holder === this.#self.identity)) return this.#claim(lease);
    // A Lease that was deleted says nothing of its holder, so it too has to run out.
    if (lease && version !== this.#seen?.version) {
      this.#seen = { version, expiresAt: now + (lease.spec?.leaseDurationSeconds ?? LEASE_SECONDS) * 1000 };
      const address = lease.metadata.annotations?.[ADDRESS_ANNOTATION];
      // A new pod may have been given the address of a dead leader.
      this.leaderAddress = address === this.#self.address ? undefined : address;
    }
    if (this.#seen && this.#isFailing) this.#seen.expiresAt = Math.max(this.#seen.expiresAt, now + RETURN_MS);
    if (!this.#seen || now >= this.#seen.expiresAt) await this.#claim(lease);
  }

  async #renew(): Promise<void> {
    const lease = await this.#record.read();
    // While the Lease names this replica, no other has led, however long ago it was renewed.
    if (lease ? lease.spec?.holderIdentity === this.#self.identity : this.mayAct) await this.#claim(lease);
    else this.#renewed = undefined;
  }

  async #claim({ metadata, spec }: Lease = { metadata: {} }): Promise<void> {
    const sent = { steady: performance.now(), wall: Date.now() };
    // The API wants microseconds.
    const renewTime = new Date(sent.wall).toISOString().replace('Z', '000Z');
    const { identity, address } = this.#self;
    const term =
      spec?.holderIdentity === identity
        ? spec
        : { holderIdentity: identity, acquireTime: renewTime, leaseTransitions: (spec?.leaseTransitions ?? -1) + 1 };
    await this.#record.write({
      metadata: { ...metadata, annotations: { ...metadata.annotations, [ADDRESS_ANNOTATION]: address } },
      spec: { ...term, leaseDurationSeconds: LEASE_SECONDS, renewTime },
    });
    this.#renewed = sent;
  }

  async #attempt(step: () => Promise<void>): Promise<void> {
    try {
      await step();
      this.#isFailing = false;
    } catch (error) {
      // Another replica was faster.
      if (hasStatus(error, 409)) return;
      if (!this.#isFailing) this.#log.warn(`cannot use the Lease: ${messageOf(error)}`);
      this.#isFailing = true;
    }
  }
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal.aborted ? 0 : ms);
    signal.addEventListener('abort', end);
  });
}
