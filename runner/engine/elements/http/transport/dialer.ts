import { connect, isIP, type OnReadOpts, type Socket } from 'node:net';
import { giveWayWithinSample } from '../../../run/time-slice.ts';
import type { Endpoint } from '../request/address.ts';
import type { Request, RequestOptions } from '../request/request.ts';
import { HttpFailure, illegalArgument } from '../response/failure.ts';
import { ProxyLogin } from '../route/proxy-login.ts';
import type { StoredKey } from '../tls/key-store.ts';
import { nodeTls } from '../tls/tls-settings.ts';
import { ABORTED, connectFailure, connectTimeout, type HostAddress, handshakeFailure } from './network-failures.ts';
import type { Route } from './route.ts';
import { type Refusal, requestTunnel } from './tunnel.ts';

type Outcome = 'ready' | 'timeout' | 'closed' | Error;

/** One attempt at a connection. */
interface Call {
  readonly route: Route;
  readonly options: RequestOptions;
  addresses: readonly HostAddress[];
  socket?: Socket;
  cancelled: boolean;
}

function awaitOpen(call: Call, socket: Socket, event: string, timeout: number): Promise<Outcome> {
  call.socket = socket;
  return new Promise((resolve) => {
    const settle = (outcome: Outcome): void => {
      clearTimeout(timer);
      // The error listener stays, for the moments in which the socket has no other owner.
      if (outcome === 'ready') socket.off('close', onClose);
      else socket.destroy();
      resolve(outcome);
    };
    const onClose = (): void => settle('closed');
    const timer = timeout > 0 ? setTimeout(settle, timeout, 'timeout') : undefined;
    socket
      .once(event, () => settle('ready'))
      .on('error', settle)
      .on('close', onClose);
  });
}

/** Tries the host's addresses in turn. */
async function connectTo(
  call: Call,
  endpoint: Endpoint,
  onread: OnReadOpts | undefined,
): Promise<Socket | HttpFailure> {
  const { port } = endpoint;
  if (port > 65_535) return illegalArgument(`port out of range:${port}`);
  const sources = await call.route.source?.addresses();
  if (sources instanceof HttpFailure) return sources;
  const addresses = await call.route.resolve(endpoint.host);
  if (addresses instanceof HttpFailure) return addresses;
  call.addresses = addresses;
  let failure = ABORTED;
  for (const { address: host } of addresses) {
    // With most of its ports in use, the system takes milliseconds to connect, and it blocks meanwhile.
    await giveWayWithinSample();
    if (call.cancelled) break;
    const localAddress = sources?.find((source) => isIP(source) === isIP(host)) ?? sources?.[0];
    const socket = connect({ host, port, localAddress, noDelay: true, onread });
    const outcome = await awaitOpen(call, socket, 'connect', call.options.connectTimeout);
    if (outcome === 'ready') return socket;
    if (outcome === 'timeout') failure = connectTimeout(endpoint, addresses, 'Connect timed out');
    else if (outcome !== 'closed') failure = connectFailure(endpoint, addresses, outcome);
  }
  return failure;
}

/** Opens the sockets of one user to one origin, by one route. */
export class Dialer {
  readonly proxyLogin: ProxyLogin | undefined;
  readonly #onread: OnReadOpts;
  #session: Buffer | undefined;
  /** A resumed session keeps the certificate that it began with. */
  #key: StoredKey | undefined;
  #call: Call | undefined;

  /** `onread` reads the sockets without TLS. Node has no such option for TLS on a socket that is open already. */
  constructor({ proxy }: Route, onread: OnReadOpts) {
    this.#onread = onread;
    this.proxyLogin = proxy && new ProxyLogin(proxy);
  }

  async dial(request: Request, route: Route): Promise<Socket | HttpFailure | Refusal> {
    const { origin } = request.address;
    const call: Call = { route, options: request.options, addresses: [], cancelled: false };
    this.#call = call;
    const opened = await (origin.secure && route.proxy ? this.#tunnel(call, request) : this.#open(call, origin));
    if (this.#call === call) this.#call = undefined;
    return opened;
  }

  cancel(): void {
    if (this.#call === undefined) return;
    this.#call.cancelled = true;
    this.#call.socket?.destroy();
  }

  /** Connects to the proxy if there is one. */
  async #open(call: Call, origin: Endpoint): Promise<Socket | HttpFailure> {
    const endpoint = call.route.proxy ?? origin;
    const socket = await connectTo(call, endpoint, origin.secure || endpoint.secure ? undefined : this.#onread);
    return socket instanceof HttpFailure || !endpoint.secure ? socket : this.#secure(call, socket, endpoint);
  }

  async #tunnel(call: Call, request: Request): Promise<Socket | HttpFailure | Refusal> {
    const { origin } = request.address;
    let socket = await this.#open(call, origin);
    for (let isFirst = true; !(socket instanceof HttpFailure); isFirst = false) {
      const refusal = await requestTunnel(socket, request, this.proxyLogin);
      if (refusal === undefined) return this.#secure(call, socket, origin);
      const asks = isFirst && !(refusal instanceof HttpFailure) && refusal.headers.status === 407;
      const again = asks && this.proxyLogin?.accept(refusal.headers);
      if (again && refusal.reusable && !socket.destroyed) continue;
      socket.destroy();
      if (!again) return refusal;
      socket = await this.#open(call, origin);
    }
    return socket;
  }

  async #secure(call: Call, plain: Socket, endpoint: Endpoint): Promise<Socket | HttpFailure> {
    if (plain.destroyed) return ABORTED;
    const { route, options } = call;
    const { host } = endpoint;
    const isOrigin = endpoint !== route.proxy;
    const chosen = isOrigin ? (this.#key ?? route.chooseKey?.()) : undefined;
    const key = chosen instanceof HttpFailure ? undefined : chosen;
    const socket = nodeTls().connect({
      socket: plain,
      host,
      servername: isIP(host) === 0 ? host : undefined,
      secureContext: route.tls.contextFor(key),
      session: isOrigin ? this.#session : undefined,
      rejectUnauthorized: route.tls.verifies,
    });
    if (isOrigin && chosen === key) {
      socket.on('session', (session) => {
        this.#session = session;
        this.#key = key;
      });
    }
    const outcome = await awaitOpen(call, socket, 'secureConnect', options.connectTimeout || options.responseTimeout);
    if (outcome === 'timeout') return connectTimeout(route.proxy ?? endpoint, call.addresses, 'Read timed out');
    if (outcome !== 'ready') return outcome === 'closed' ? ABORTED : handshakeFailure(outcome);
    // A client learns of the server's signature algorithms only when it is asked for a certificate.
    if (!(chosen instanceof HttpFailure) || socket.getSharedSigalgs().length === 0) return socket;
    socket.destroy();
    return chosen;
  }
}
