import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { Option } from 'commander';
import { InputError } from '../../common/errors.ts';
import type { Candidacy } from '../../operator/election/replica.ts';

export interface ElectionFlags {
  store: string;
  lease?: string;
  podName?: string;
  podIp?: string;
  soleReplica?: boolean;
}

export function electionOptions(): Option[] {
  return [
    new Option('--lease <namespace/name>', 'elect one leader among replicas that share a bucket, with this Lease'),
    new Option('--pod-name <name>', "this replica's name in the Lease (default: the host name)"),
    new Option('--pod-ip <address>', 'where the other replicas reach this one'),
    new Option('--sole-replica', 'there is no standby, so go on while the Lease cannot be renewed'),
  ];
}

/** Undefined for an operator that is alone. */
export function candidacyOf(flags: ElectionFlags): Candidacy | undefined {
  const { store, lease, podName = hostname(), podIp = '', soleReplica } = flags;
  if (lease === undefined) return undefined;
  const refusal = (message: string): InputError => new InputError('election-invalid', `--lease ${message}`);
  const [, namespace, name] = /^([a-z\d-]+)\/([a-z\d.-]+)$/.exec(lease) ?? [];
  if (!namespace || !name) throw refusal(`must be NAMESPACE/NAME, not ${lease}`);
  if (!store.startsWith('s3://')) throw refusal(`needs --store s3://BUCKET, since replicas cannot share ${store}`);
  if (!isIP(podIp)) throw refusal('needs --pod-ip with an IP address, so that a standby can reach the leader');
  return { lease: { namespace, name }, identity: podName, address: podIp, isSole: soleReplica };
}
