import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { listenOnLoopback } from '../../common/listen.ts';

export interface Stored {
  metadata: { name: string; namespace?: string; uid?: string; resourceVersion?: string };
  spec?: object;
  status?: object;
}

const NAMESPACE = 'bench';
const ROUTE = /^\/apis?\/.*?v1\w*\/(?:namespaces\/\w+\/)?(\w+)(?:\/([^/]+))?/;

/**
 * As much of an API server as one run needs, since no test cluster holds 500 pods. A pod's token is its name.
 * Emits each changed object under the plural of its kind.
 */
export class ApiStandIn extends EventEmitter {
  tokenReviews = 0;
  readonly #objects = new Map<string, Stored>();
  readonly #server = createServer((request, response) => void this.#answer(request, response));
  #version = 0;

  /** Gives a kubeconfig for it. */
  async listen(): Promise<object> {
    const server = `http://127.0.0.1:${await listenOnLoopback(this.#server)}`;
    return {
      'current-context': NAMESPACE,
      clusters: [{ name: NAMESPACE, cluster: { server, 'insecure-skip-tls-verify': true } }],
      contexts: [{ name: NAMESPACE, context: { cluster: NAMESPACE } }],
    };
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  put(plural: string, change: Stored): Stored {
    const key = `${plural}/${change.metadata.name}`;
    const before = this.#objects.get(key);
    const born = { namespace: NAMESPACE, uid: randomUUID(), creationTimestamp: new Date().toISOString() };
    const metadata = { ...born, ...change.metadata, ...before?.metadata, resourceVersion: String(++this.#version) };
    const object = { ...before, ...change, metadata };
    this.#objects.set(key, object);
    this.emit(plural, object);
    return object;
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://api');
    const [, plural = '', name] = ROUTE.exec(pathname) ?? [];
    const send = (body: object | undefined): void =>
      void response.writeHead(body ? 200 : 404).end(JSON.stringify(body));
    if (request.method !== 'GET') {
      const body = await json(request);
      send(plural === 'tokenreviews' ? this.#review(body as Review) : this.put(plural, body as Stored));
    } else if (name !== undefined) {
      send(this.#objects.get(`${plural}/${name}`));
    } else if (searchParams.has('watch')) {
      const tell = (object: Stored): void => void response.write(`${JSON.stringify({ type: 'MODIFIED', object })}\n`);
      response.flushHeaders();
      const seen = Number(searchParams.get('resourceVersion'));
      for (const object of this.#all(plural)) if (Number(object.metadata.resourceVersion) > seen) tell(object);
      this.on(plural, tell);
      response.on('close', () => this.off(plural, tell));
    } else {
      send({ items: this.#all(plural), metadata: { resourceVersion: String(this.#version) } });
    }
  }

  #all(plural: string): Stored[] {
    return [...this.#objects].filter(([key]) => key.startsWith(`${plural}/`)).map(([, object]) => object);
  }

  #review({ spec: { token, audiences } }: Review): object {
    this.tokenReviews++;
    const pod = this.#objects.get(`pods/${token}`);
    const extra = {
      'authentication.kubernetes.io/pod-name': [token],
      'authentication.kubernetes.io/pod-uid': [pod?.metadata.uid],
    };
    const user = { username: `system:serviceaccount:${NAMESPACE}:default`, extra };
    return { status: { authenticated: pod !== undefined, audiences, user } };
  }
}

interface Review {
  spec: { token: string; audiences: string[] };
}
