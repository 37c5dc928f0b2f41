import { json } from 'node:stream/consumers';
import { type ApiRequest, type Connection, hasStatus } from '../kube/connection.ts';
import { type Address, pathOf } from '../kube/objects.ts';

const LEASES = { apiVersion: 'coordination.k8s.io/v1', kind: 'Lease', plural: 'leases' };
/** Leaves time for another try before the leader has to pause. */
const CALL_TIMEOUT_MS = 4000;

export interface Lease {
  metadata: { resourceVersion?: string; annotations?: Record<string, string> };
  spec?: {
    holderIdentity?: string;
    leaseDurationSeconds?: number;
    acquireTime?: string;
    renewTime?: string;
    leaseTransitions?: number;
  };
}

export interface LeaseRecord {
  read(): Promise<Lease | undefined>;
  /** Creates one that has no version. Fails if the Lease has changed since it was read. */
  write(lease: Lease): Promise<void>;
}

export function leaseAt(connection: Connection, address: Address): LeaseRecord {
  const path = pathOf(LEASES, address);
  const call = async (request: ApiRequest): Promise<Lease> =>
    (await json(await connection.open(request, AbortSignal.timeout(CALL_TIMEOUT_MS)))) as Lease;
  return {
    read: () =>
      call({ path }).catch((error) => {
        if (!hasStatus(error, 404)) throw error;
        return undefined;
      }),
    async write({ metadata, spec }): Promise<void> {
      const body = { apiVersion: LEASES.apiVersion, kind: LEASES.kind, metadata: { ...metadata, ...address }, spec };
      if (metadata.resourceVersion) await call({ method: 'PUT', path, body });
      else await call({ method: 'POST', path: pathOf(LEASES, { namespace: address.namespace }), body });
    },
  };
}
