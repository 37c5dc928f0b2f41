import { Header } from '../request/header.ts';
import { Request } from '../request/request.ts';
import type { HttpResult } from '../response/http-result.ts';
import type { ProxyLogin } from '../route/proxy-login.ts';
import type { Login } from './auth-manager.ts';
import { answerChallenge, chooseChallenge, type Subject } from './challenge.ts';

function subjectOf({ method, target, body }: Request): Subject {
  return { method, target, body: body?.bytes };
}

/** Undefined when a second try would be no better than the first. */
function answerServer(login: Login, request: Request, { headers }: HttpResult): Header | undefined {
  const challenge = chooseChallenge(headers.all('www-authenticate'));
  if (challenge === undefined || (challenge.scheme === 'basic' && login.unasked !== undefined)) return undefined;
  if (login.realm !== '' && login.realm !== challenge.parameters.get('realm')) return undefined;
  return new Header('Authorization', answerChallenge(challenge, login, subjectOf(request)));
}

/**
 * Answers one challenge of the server and one of the proxy. The sample has the time of all tries, and all else of the
 * last. `proxy` is given only for a request that the proxy reads, which one in a tunnel is not.
 */
export async function sendWithCredentials(
  plain: Request,
  given: Login | undefined,
  proxy: ProxyLogin | undefined,
  send: (request: Request) => Promise<HttpResult>,
): Promise<HttpResult> {
  const { method, address, body, options } = plain;
  const viaProxy = proxy !== undefined;
  const bare = viaProxy ? new Request(method, address, body, options, { viaProxy, credentials: [] }) : plain;
  let login = options.headers.some(({ key }) => key === 'authorization') ? undefined : given;
  let authorization = login?.unasked;
  let proxyHasAsked = false;
  let first: HttpResult | undefined;
  for (;;) {
    const credentials = [authorization ?? [], proxy?.header(subjectOf(bare)) ?? []].flat();
    const result = await send(new Request(method, address, body, options, { viaProxy, credentials }));
    first ??= result;
    const answer = result.status === 401 && login !== undefined ? answerServer(login, bare, result) : undefined;
    if (answer !== undefined) {
      authorization = answer;
      login = undefined;
    } else if (result.status === 407 && !proxyHasAsked && proxy?.accept(result.headers)) {
      proxyHasAsked = true;
    } else {
      if (result.status !== 0) result.latency += result.startTime - first.startTime;
      result.connectTime ||= first.connectTime;
      result.startTime = first.startTime;
      return result;
    }
  }
}
