import type { KubeObject } from '../../crds/object.ts';
import { type Connection, hasStatus } from './connection.ts';
import { type Address, type Kind, pathOf } from './objects.ts';

const PAGE_SIZE = '500';

export interface Selection {
  /** All namespaces when left out. */
  namespace?: string | undefined;
  labelSelector?: string;
  fieldSelector?: string;
  /** Asks for each object's metadata alone. */
  metadataOnly?: boolean;
}

export interface NewObject {
  metadata: Partial<KubeObject['metadata']> & { namespace: string };
  [field: string]: unknown;
}

interface Change {
  metadata?: object;
  spec?: object;
}

interface Page<Item> {
  items: Item[];
  metadata: { resourceVersion: string; continue?: string };
}

interface TokenReview {
  status?: { authenticated?: boolean; audiences?: string[]; user?: { username?: string; extra?: Extra } };
}
type Extra = Record<string, string[] | undefined>;

export function acceptMetadata(as: 'PartialObjectMetadata' | 'PartialObjectMetadataList'): Record<string, string> {
  return { accept: `application/json;as=${as};g=meta.k8s.io;v=v1` };
}

/** The calls that the operator and the command line make. */
export class KubeApi {
  readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  async get<Item>(kind: Kind<Item>, address: Address): Promise<Item | undefined> {
    try {
      return await this.connection.call<Item>({ path: pathOf(kind, address) });
    } catch (error) {
      if (hasStatus(error, 404)) return undefined;
      throw error;
    }
  }

  async list<Item>(kind: Kind<Item>, selection: Selection): Promise<{ items: Item[]; resourceVersion: string }> {
    const { namespace, labelSelector, fieldSelector, metadataOnly } = selection;
    const items: Item[] = [];
    let page: Page<Item> | undefined;
    do {
      page = await this.connection.call<Page<Item>>({
        path: pathOf(kind, { namespace }),
        query: { labelSelector, fieldSelector, limit: PAGE_SIZE, continue: page?.metadata.continue },
        headers: metadataOnly ? acceptMetadata('PartialObjectMetadataList') : {},
      });
      items.push(...(page.items ?? []));
    } while (page.metadata.continue);
    return { items, resourceVersion: page.metadata.resourceVersion };
  }

  /** Strict, so that a misspelt field of a pod template is refused and not dropped. */
  create<Item>(kind: Kind<Item>, object: NewObject): Promise<Item> {
    return this.connection.call({
      method: 'POST',
      path: pathOf(kind, { namespace: object.metadata.namespace }),
      query: { fieldValidation: 'Strict' },
      body: { apiVersion: kind.apiVersion, kind: kind.kind, ...object },
    });
  }

  annotate<Item extends KubeObject>(
    kind: Kind<Item>,
    object: Item,
    annotations: Record<string, string>,
  ): Promise<Item> {
    return this.patch(kind, object, { metadata: { annotations } });
  }

  /** Merges into this very object, never a later one of the same name. A null removes a key. */
  patch<Item extends KubeObject>(kind: Kind<Item>, { metadata }: Item, change: Change): Promise<Item> {
    return this.connection.call({
      method: 'PATCH',
      path: pathOf(kind, metadata),
      query: { fieldValidation: 'Strict' },
      headers: { 'content-type': 'application/merge-patch+json' },
      body: { ...change, metadata: { ...change.metadata, uid: metadata.uid } },
    });
  }

  /** Fails with 409 if the object has changed since it was read, so a decision made on old facts is never recorded. */
  replaceStatus<Item extends KubeObject>(kind: Kind<Item>, { metadata }: Item, status: object): Promise<Item> {
    const { namespace, name, uid, resourceVersion } = metadata;
    return this.connection.call({
      method: 'PUT',
      path: `${pathOf(kind, metadata)}/status`,
      body: {
        apiVersion: kind.apiVersion,
        kind: kind.kind,
        metadata: { namespace, name, uid, resourceVersion },
        status,
      },
    });
  }

  /** Deletes this very object, never a later one of the same name. */
  async delete<Item extends KubeObject>(
    kind: Kind<Item>,
    { metadata }: Item,
    options: { gracePeriodSeconds?: number } = {},
  ): Promise<void> {
    try {
      const body = { ...options, preconditions: { uid: metadata.uid } };
      await this.connection.call({ method: 'DELETE', path: pathOf(kind, metadata), body });
    } catch (error) {
      if (!hasStatus(error, 404, 409)) throw error;
    }
  }

  /** The pod that a ServiceAccount token is bound to; undefined for a token that is invalid or not for the audience. */
  async podOfToken(token: string, audience: string): Promise<(Address & { uid: string }) | undefined> {
    const apiVersion = 'authentication.k8s.io/v1';
    const { status } = await this.connection.call<TokenReview>({
      method: 'POST',
      path: `/apis/${apiVersion}/tokenreviews`,
      body: { apiVersion, kind: 'TokenReview', spec: { token, audiences: [audience] } },
    });
    if (!status?.authenticated || !status.audiences?.includes(audience)) return undefined;
    const namespace = /^system:serviceaccount:([^:]+):/.exec(status.user?.username ?? '')?.[1];
    const name = status.user?.extra?.['authentication.kubernetes.io/pod-name']?.[0];
    const uid = status.user?.extra?.['authentication.kubernetes.io/pod-uid']?.[0];
    return namespace && name && uid ? { namespace, name, uid } : undefined;
  }
}
