import type { ElementContext } from '../../../compile/element-context.ts';
import type { Scope } from '../../../compile/scope.ts';
import type { User } from '../../../run/user.ts';
import { AuthManager } from '../auth/auth-manager.ts';
import { sendWithCredentials } from '../auth/send-with-credentials.ts';
import type { HttpFields } from '../fields.ts';
import type { Request } from '../request/request.ts';
import type { HttpResult } from '../response/http-result.ts';
import { HttpSettings } from '../settings.ts';
import { ClientKeys } from '../tls/client-keys.ts';
import { TlsSettings } from '../tls/tls-settings.ts';
import { addressesOf } from '../transport/addresses.ts';
import type { Route } from '../transport/route.ts';
import type { UserConnections } from '../transport/user-connections.ts';
import { DnsCacheManager } from './dns-cache-manager.ts';
import { compileOwnProxy, DefaultProxy } from './proxy.ts';
import { compileSource } from './source-address.ts';

/** Never rejects: a failure is a failed sample. */
export type Sender = (
  user: User,
  connections: UserConnections,
  request: Request,
  cookies: string,
  bytesWanted: number,
) => Promise<HttpResult>;

/** Sends a sampler's requests by the way, and with the credentials, that its fields and scope give. */
export function compileSender(context: ElementContext, scope: Scope, fields: HttpFields): Sender {
  const { plan } = context;
  const { localAddress } = plan.shared(HttpSettings);
  const tls = plan.shared(TlsSettings);
  const keys = plan.shared(ClientKeys);
  const defaultProxy = plan.shared(DefaultProxy);
  // Of several managers, JMeter uses the outermost.
  const auth = scope.configsOf(AuthManager).at(-1);
  const dns = scope.configsOf(DnsCacheManager).at(-1);
  const isBlank = fields.get('proxyHost').constant === '' && fields.get('ipSource').constant === '';
  if (isBlank && localAddress === '' && keys.isEmpty && !auth && !dns && !defaultProxy.server) {
    const direct: Route = { key: '', tls, resolve: addressesOf };
    return (_user, connections, request, cookies, bytesWanted) =>
      connections.to(request.address.origin, direct).send(request, cookies, bytesWanted, direct);
  }
  const ownProxyOf = compileOwnProxy(fields);
  const sourceOf = compileSource(fields, localAddress);
  return (user, connections, request, cookies, bytesWanted) => {
    const { origin } = request.address;
    const proxy = ownProxyOf(user) ?? defaultProxy.for(origin.host);
    const source = sourceOf(user);
    const route: Route = {
      key: proxy || source ? ` ${proxy?.key} ${source?.key}` : '',
      tls,
      proxy,
      source,
      resolve: dns ? (host) => dns.resolve(user, host) : addressesOf,
      chooseKey: () => keys.choose(user),
    };
    const connection = connections.to(origin, route);
    const send = (next: Request): Promise<HttpResult> => connection.send(next, cookies, bytesWanted, route);
    const login = auth?.loginFor(user, request.address);
    const proxyLogin = origin.secure ? undefined : connection.proxyLogin;
    return login || proxyLogin ? sendWithCredentials(request, login, proxyLogin, send) : send(request);
  };
}
