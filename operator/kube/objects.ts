import { API_VERSION } from '../../crds/names.ts';
import type { KubeObject } from '../../crds/object.ts';

// Objects as they are on the wire. The client library's own types have Dates and renamed fields.

export interface ContainerStatus {
  name: string;
  state?: {
    waiting?: { reason?: string; message?: string };
    running?: object;
    terminated?: { exitCode: number; reason?: string; message?: string };
  };
}

export interface Pod extends KubeObject {
  status?: {
    phase?: string;
    reason?: string;
    message?: string;
    conditions?: { type: string; status: string; reason?: string; message?: string }[];
    initContainerStatuses?: ContainerStatus[];
    containerStatuses?: ContainerStatus[];
  };
}

export interface ConfigMap extends KubeObject {
  data?: Record<string, string>;
  binaryData?: Record<string, string>;
}

export interface KubeEvent extends KubeObject {
  involvedObject: { uid?: string };
  reason?: string;
  message?: string;
  lastTimestamp?: string | null;
}

/** Where objects of one kind live in the API. */
export interface Kind<Item> {
  apiVersion: string;
  kind: string;
  plural: string;
  /** Never set: it only carries the type. */
  item?: Item;
}

export function ownKind<Item>(kind: string): Kind<Item> {
  return { apiVersion: API_VERSION, kind, plural: `${kind.toLowerCase()}s` };
}

export const PODS: Kind<Pod> = { apiVersion: 'v1', kind: 'Pod', plural: 'pods' };
export const CONFIG_MAPS: Kind<ConfigMap> = { apiVersion: 'v1', kind: 'ConfigMap', plural: 'configmaps' };
export const EVENTS: Kind<KubeEvent> = { apiVersion: 'v1', kind: 'Event', plural: 'events' };

export interface Address {
  namespace: string;
  name: string;
}

export function pathOf({ apiVersion, plural }: Kind<unknown>, { namespace, name }: Partial<Address>): string {
  const root = apiVersion.includes('/') ? `/apis/${apiVersion}` : `/api/${apiVersion}`;
  const scope = namespace === undefined ? '' : `/namespaces/${encodeURIComponent(namespace)}`;
  return `${root}${scope}/${plural}${name === undefined ? '' : `/${encodeURIComponent(name)}`}`;
}

export function keyOf({ namespace, name }: Address): string {
  return `${namespace}/${name}`;
}

export function addressOf(key: string): Address {
  const [namespace = '', name = ''] = key.split('/');
  return { namespace, name };
}
