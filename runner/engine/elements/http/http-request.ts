import type { ElementContext } from '../../compile/element-context.ts';
import type { Scope } from '../../compile/scope.ts';
import type { Sampler, SamplerDefinition } from '../../element.ts';
import type { User } from '../../run/user.ts';
import { CookieManager } from './cookies/cookie-manager.ts';
import { HttpFields, readFields } from './fields.ts';
import { HeaderManager } from './header-manager.ts';
import { compileRequest, flagOf } from './request/compile-request.ts';
import { RequestDraft } from './request/draft.ts';
import { Request } from './request/request.ts';
import { type HttpResult, unsentResult } from './response/http-result.ts';
import { followRedirects, isRedirect, redirectAutomatically, requireLocation } from './response/redirects.ts';
import { compilePageLoad, withResponseOptions } from './response/response-options.ts';
import { compileSender } from './route/compile-sender.ts';
import { HttpSettings } from './settings.ts';
import { userConnections } from './transport/user-connections.ts';

/** One request, with the user's cookies and connections. */
function compileHop(
  context: ElementContext,
  scope: Scope,
  fields: HttpFields,
): (user: User, request: Request) => Promise<HttpResult> {
  const { facts } = context.plan;
  const { maxBytesToStore, maxRedirects } = context.plan.shared(HttpSettings);
  const { readsBody } = scope;
  const connectionsOf = userConnections(context);
  const send = compileSender(context, scope, fields);
  const automatic = flagOf(fields.get('auto_redirects'));
  // Of several Cookie Managers, JMeter uses the outermost.
  const cookieManager = scope.configsOf(CookieManager).at(-1);
  return async (user, request) => {
    const connections = connectionsOf(user);
    const cookies = cookieManager?.cookiesFor(user, request.address) ?? '';
    const bytesWanted = readsBody || facts.readsAnyBody ? maxBytesToStore || Number.POSITIVE_INFINITY : 0;
    user.abortSample = connections.close;
    let result = await send(user, connections, request, cookies, bytesWanted);
    if (result.status >= 300 && automatic(user)) {
      // The cookies were chosen for the first origin, and go to no other.
      const cookiesFor = ({ address }: Request): string =>
        address.origin.host === request.address.origin.host ? cookies : '';
      result = await redirectAutomatically(
        result,
        (next) => send(user, connections, next, cookiesFor(next), bytesWanted),
        maxRedirects,
      );
    }
    requireLocation(result);
    cookieManager?.receive(user, result);
    return result;
  };
}

function compile(context: ElementContext, scope: Scope): Sampler {
  const settings = context.plan.shared(HttpSettings);
  const fields = scope
    .configsOf(HttpFields)
    .reduce((merged, defaults) => merged.withDefaults(defaults), readFields(context));
  if (context.properties.bag('HTTPSampler.header_manager').bags('HeaderManager.headers').length > 0) {
    const remedy = 'To send them, put them in an HTTP Header Manager below the sampler.';
    context.warn(
      'ignored-headers',
      `The headers that are stored inside this sampler are not sent, as in JMeter. ${remedy}`,
    );
  }
  const { plan } = context;
  const headerManagers = scope.configsOf(HeaderManager);
  const requestOf = compileRequest(plan, fields, headerManagers);
  const hop = withResponseOptions(compileHop(context, scope, fields), context, scope, fields);
  const loadPage = compilePageLoad(hop, context, fields);
  const follows = flagOf(fields.get('follow_redirects'));
  const labelOf = fields.get('name');
  const sample: Sampler = async (user) => {
    const isEdited = user.samplerEdits !== undefined || headerManagers.some((manager) => manager.isEditedBy(user));
    const request = (isEdited ? RequestDraft.of(user)?.toRequest() : undefined) ?? requestOf(user);
    if (!(request instanceof Request)) return unsentResult(labelOf(user), request);
    const page = loadPage?.(user, request);
    if (page !== undefined) return page;
    const result = await hop(user, request);
    if (result === undefined) return undefined;
    result.label = labelOf(user);
    if (!isRedirect(result) || !follows(user)) return result;
    return followRedirects(result, (next) => hop(user, next), settings.maxRedirects);
  };
  return RequestDraft.offer(sample, { plan, fields, headerManagers });
}

export const httpRequest: SamplerDefinition = {
  kind: 'sampler',
  title: 'HTTP Request',
  tags: ['HTTPSamplerProxy', 'HTTPSampler', 'HTTPSampler2'],
  differences: [
    "Requests are those of JMeter's HttpClient4 implementation, whichever implementation the plan names.",
    'So with the implementation Java, the default `User-Agent` differs, no `Accept` is added, and sent bytes are counted, where JMeter gives 0.',
    'When a file to upload is missing, the connection stays open. JMeter opens a new one.',
    'The body of a sample that failed without a response is one line, not a Java stack trace, so it counts fewer bytes.',
    'A device as the source address gives an address of the same IP version as the server, where JMeter takes its first.',
    'Of an error page with which a proxy refuses a tunnel, only one with a `Content-Length` is read to its end.',
    'A body that no element reads is not unpacked, so damage inside a compressed one goes unnoticed.',
    'A body that an element reads fails its sample past 128 MiB, and so do headers past 1 MiB.',
    "So does a body over 1 MiB once such bodies of all users take a quarter of the runner's memory. JMeter runs out of memory instead.",
    'With no connect timeout, the response timeout also limits the TLS handshake, where JMeter waits for ever.',
    'A response that breaks the syntax of HTTP/1.1 fails its sample.',
    'An automatic redirect to another host does not carry the cookies of the first.',
    "What a script changes of the sampler's own fields and parameters lasts for one sample. JMeter keeps some such changes.",
    'A multipart boundary always has 36 characters, where JMeter picks 30 to 40.',
    'A file to upload that is known to be missing refuses the plan. One found missing later fails its sample unsent.',
    'A URL filter for embedded resources that is no regular expression refuses the plan, where JMeter ignores it.',
    "Embedded resources are those that JMeter's default parsers find, whichever parser class the properties name.",
    "Resources in Internet Explorer's conditional comments are not loaded, whatever the `User-Agent`.",
    "What a parallel download embeds or is redirected to carries its user's thread name, not `ResDownload-Thread-N`.",
    'Embedded resources of other protocols than HTTP and HTTPS are left out, and only a file may embed a file.',
  ],
  compile,
};
