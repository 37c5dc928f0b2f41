import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { RunError } from '../../common/errors.ts';
import { Connection } from '../kube/connection.ts';
import { type Address, keyOf } from '../kube/objects.ts';
import { serveHealth } from '../monitoring/health-server.ts';
import { replicaRegistry } from '../monitoring/metrics.ts';
import { type OperatorOptions, runOperator } from '../operator.ts';
import { type Candidate, Election } from './election.ts';
import { fencedStore } from './fence.ts';
import { Forwarder } from './forwarder.ts';
import { leaseAt } from './lease.ts';

/** Work that a silent store holds up is left to the next leader, as after a crash. */
const WIND_DOWN_MS = 3000;

export interface Candidacy extends Candidate {
  lease: Address;
}

/** Stands by until it has the Lease, and is the operator from then on. It leads once: what it knew then is stale. */
export async function runReplica(options: OperatorOptions, candidacy: Candidacy, signal: AbortSignal): Promise<void> {
  const connection = Connection.fromEnvironment();
  const election = new Election(leaseAt(connection, candidacy.lease), candidacy, options.log);
  try {
    options.log.info(`standing by for the Lease ${keyOf(candidacy.lease)}`);
    await standBy(election, options, signal);
    if (!signal.aborted) await lead(election, options, signal);
  } finally {
    await election.resign();
    connection.close();
  }
}

function portsOf({ port, tls }: OperatorOptions): number[] {
  return tls ? [port, tls.port] : [port];
}

/** A standby is ready and serves, by way of the leader, so the Deployment is healthy and the Service needs no change. */
async function standBy(election: Election, options: OperatorOptions, signal: AbortSignal): Promise<void> {
  const registry = replicaRegistry(() => false);
  const health = await serveHealth(options.metricsPort, registry, () => election.isInformed);
  const forwarders: Forwarder[] = [];
  try {
    for (const port of portsOf(options)) {
      const forwarder = new Forwarder(() => ({ host: election.leaderAddress, port }));
      forwarders.push(forwarder);
      await forwarder.listen(port);
    }
    await election.win(signal, () => {
      for (const forwarder of forwarders) forwarder.dropConnections();
    });
  } finally {
    health.close().closeAllConnections();
    await Promise.all(forwarders.map((forwarder) => forwarder.close()));
  }
}

async function lead(election: Election, options: OperatorOptions, signal: AbortSignal): Promise<void> {
  options.log.info('leading');
  const term = new AbortController();
  const end = (): void => term.abort();
  signal.addEventListener('abort', end);
  const overdue = once(term.signal, 'abort').then(() => sleep(WIND_DOWN_MS, undefined, { ref: false }));
  const mayAct = (): boolean => election.mayAct;
  const operating = runOperator({ ...options, store: fencedStore(options.store, mayAct), mayAct }, term.signal);
  const [wasKept] = await Promise.all([
    election.hold(term.signal).finally(end),
    Promise.race([operating.finally(end), overdue]),
  ]);
  if (!wasKept)
    throw new RunError('lease-lost', 'another replica has taken the Lease. This one stands by once restarted');
}
