import type { PropertyBag } from '../../../../plan/tree.ts';
import type { ElementContext } from '../../../compile/element-context.ts';
import type { ConfigDefinition } from '../../../element.ts';
import { deriveAll, type Evaluator } from '../../../expression/template.ts';
import { parseInteger } from '../../../java-numbers.ts';
import type { User } from '../../../run/user.ts';
import type { Address } from '../request/address.ts';
import type { HttpResult } from '../response/http-result.ts';
import { HttpSettings } from '../settings.ts';
import { appliesTo, bareDomain, type Cookie, coversHost, isSameCookie } from './cookie.ts';
import { type CookiePolicy, POLICIES } from './policies.ts';
import { parseSetCookie } from './set-cookie.ts';

/** Past this a user's oldest cookie goes, so that a server cannot fill the memory. */
export const MAX_COOKIES = 1000;

/** The plan's own cookies may hold variables, which count with the value that they have at each request. */
type Entry = Cookie | Evaluator<Cookie>;

const cookieOf = (entry: Entry, user: User): Cookie => (typeof entry === 'function' ? entry(user) : entry);

function compileOwnCookie(context: ElementContext, row: PropertyBag): Evaluator<Cookie> {
  const texts = [
    row.text('TestElement.name', row.name),
    row.text('Cookie.value'),
    row.text('Cookie.domain'),
    row.text('Cookie.path'),
  ];
  const seconds = parseInteger(row.text('Cookie.expires')) ?? 0;
  const settings = {
    statesDomain: row.flag('Cookie.domain_specified'),
    statesPath: row.flag('Cookie.path_specified'),
    secure: row.flag('Cookie.secure'),
    expires: seconds > 0 ? seconds * 1000 : Number.POSITIVE_INFINITY,
  };
  return deriveAll(
    texts.map((text) => context.template(text)),
    ([name = '', value = '', domain = '', path = '']) => ({
      name,
      value,
      domain: bareDomain(domain),
      path,
      ...settings,
    }),
  );
}

export class CookieManager {
  readonly #policy: CookiePolicy;
  readonly #settings: HttpSettings;
  readonly #own: readonly Entry[];
  readonly #jarOf: Evaluator<{ entries: readonly Entry[] }>;

  constructor(context: ElementContext, policy: CookiePolicy) {
    this.#policy = policy;
    this.#settings = context.plan.shared(HttpSettings);
    this.#own = context.properties.bags('CookieManager.cookies').map((row) => compileOwnCookie(context, row));
    this.#jarOf = context.perUser(() => ({ entries: this.#own }));
  }

  /** The text of the `Cookie` header; empty when there is none to send. */
  cookiesFor(user: User, address: Address): string {
    const cookies: Cookie[] = [];
    for (const entry of this.#jarOf(user).entries) {
      const cookie = cookieOf(entry, user);
      const fresh = cookie.expires === Number.POSITIVE_INFINITY || cookie.expires > Date.now();
      if (fresh && appliesTo(cookie, address)) cookies.push(cookie);
    }
    return cookies.length === 0 ? '' : this.#policy.format(cookies);
  }

  receive(user: User, { request, headers }: HttpResult): void {
    if (request === undefined) return;
    const { address } = request;
    for (const header of headers.all('set-cookie')) {
      for (const text of this.#policy.split(header)) {
        const cookie = parseSetCookie(text, address, this.#policy);
        if (cookie && (!this.#settings.checksCookies || coversHost(cookie, address.origin.host)))
          this.store(user, cookie);
      }
    }
  }

  /** Leaves the user with the plan's own cookies. */
  reset(user: User): void {
    this.#jarOf(user).entries = this.#own;
  }

  cookiesOf(user: User): Cookie[] {
    return this.#jarOf(user).entries.map((entry) => cookieOf(entry, user));
  }

  /** Puts `cookies` in the place of the user's cookie at `index`. */
  replace(user: User, index: number, ...cookies: Cookie[]): void {
    const jar = this.#jarOf(user);
    jar.entries = [...jar.entries.slice(0, index), ...cookies, ...jar.entries.slice(index + 1)];
  }

  store(user: User, cookie: Cookie): void {
    const { deletesEmptyCookies, cookieVariablePrefix } = this.#settings;
    const jar = this.#jarOf(user);
    const instant = Date.now();
    const entries = jar.entries.filter((entry) => {
      const held = cookieOf(entry, user);
      return held.expires > instant && !isSameCookie(held, cookie);
    });
    jar.entries = entries;
    if (cookie.expires <= instant || (cookie.value === '' && deletesEmptyCookies)) return;
    if (entries.push(cookie) > MAX_COOKIES) entries.shift();
    if (cookieVariablePrefix !== undefined) user.variables.set(cookieVariablePrefix + cookie.name, cookie.value);
  }
}

export const cookieManager: ConfigDefinition = {
  kind: 'config',
  title: 'HTTP Cookie Manager',
  tags: ['CookieManager'],
  differences: [
    "A cookie's `Version` attribute is ignored, and `standard-strict` reads dates as leniently as `standard`.",
    'A cookie for a public suffix of several labels, such as `co.uk`, is accepted.',
    'A user keeps its newest 1,000 cookies, and drops the expired ones whenever it gets another.',
  ],
  compile(context) {
    const policyName = context.properties.text('CookieManager.policy') || 'standard';
    const policy = POLICIES.get(policyName.toLowerCase());
    if (policy === undefined) {
      context.unsupported(`The cookie policy "${policyName}"`);
      return undefined;
    }
    const manager = new CookieManager(context, policy);
    const followsGroup = context.flag('CookieManager.controlledByThreadGroup');
    const clearsEachIteration = context.flag('CookieManager.clearEachIteration');
    context.onUserIteration((user) => {
      if (followsGroup(user) ? user.group?.sameUserEachIteration === false : clearsEachIteration(user))
        manager.reset(user);
    });
    return manager;
  },
};
