import type { ElementContext } from '../../../compile/element-context.ts';
import type { ConfigDefinition } from '../../../element.ts';
import type { Evaluator } from '../../../expression/template.ts';
import type { Hop } from '../hop.ts';
import type { Header } from '../request/header.ts';
import type { Request } from '../request/request.ts';
import { HttpResult } from '../response/http-result.ts';
import { UserCache } from './user-cache.ts';

interface Status {
  readonly code: string;
  readonly message: string;
}

/** What a fresh entry gives as a sample; undefined for none. */
function statusOfHit(context: ElementContext): Status | undefined {
  const { properties } = context.plan;
  const mode = properties.get('cache_manager.cached_resource_mode')?.trim() ?? 'RETURN_NO_SAMPLE';
  const message = properties.get(`${mode}.message`) ?? '(ex cache)';
  const code = mode === 'RETURN_200_CACHE' ? '200' : properties.get('RETURN_CUSTOM_STATUS.code');
  if (mode === 'RETURN_NO_SAMPLE') return undefined;
  if (code !== undefined && (mode === 'RETURN_200_CACHE' || mode === 'RETURN_CUSTOM_STATUS')) return { code, message };
  const remedy = 'Use RETURN_NO_SAMPLE, RETURN_200_CACHE, or RETURN_CUSTOM_STATUS with RETURN_CUSTOM_STATUS.code.';
  context.error('bad-property', `The property cache_manager.cached_resource_mode cannot be "${mode}". ${remedy}`);
  return undefined;
}

function sampleOfHit(request: Request, { code, message }: Status): HttpResult {
  const result = new HttpResult('');
  result.request = request;
  result.url = request.address.url;
  result.start();
  result.end();
  result.succeed(code, message);
  return result;
}

/** A condition takes the place of a Header Manager's header of its name. */
function conditional(request: Request, conditions: readonly Header[]): Request {
  const headers = [...request.options.headers];
  for (const condition of conditions) {
    const own = headers.findIndex(({ key }) => key === condition.key);
    headers[own < 0 ? headers.length : own] = condition;
  }
  return request.withOptions({ headers });
}

export class CacheManager {
  readonly cacheOf: Evaluator<UserCache>;
  readonly #usesExpiry: Evaluator<boolean>;
  readonly #methods: readonly string[];
  readonly #hit: Status | undefined;

  constructor(context: ElementContext) {
    const capacityOf = context.integer('maxSize', 5000);
    this.cacheOf = context.perUser((user) => new UserCache(capacityOf(user)));
    this.#usesExpiry = context.flag('useExpires');
    this.#methods = (context.plan.properties.get('cacheable_methods') ?? 'GET').split(/[ ,]+/);
    this.#hit = statusOfHit(context);
  }

  around(hop: Hop): Hop {
    return async (user, request) => {
      const cache = this.cacheOf(user);
      const entry = cache.find(request);
      if (entry !== undefined && request.method === 'GET' && entry.freshUntil > Date.now()) {
        return this.#hit && sampleOfHit(request, this.#hit);
      }
      const result = await hop(user, entry?.conditions.length ? conditional(request, entry.conditions) : request);
      if (result === undefined || !this.#methods.includes(request.method)) return result;
      const { status } = result;
      if ((status >= 200 && status < 300) || status === 304) cache.store(request, result, this.#usesExpiry(user));
      return result;
    };
  }
}

export const cacheManager: ConfigDefinition = {
  kind: 'config',
  title: 'HTTP Cache Manager',
  tags: ['CacheManager'],
  differences: [
    'A full cache drops the entry that was used longest ago, where JMeter also weighs how often it was used.',
  ],
  compile(context) {
    const manager = new CacheManager(context);
    const followsGroup = context.flag('CacheManager.controlledByThread');
    const clearsEachIteration = context.flag('clearEachIteration');
    context.onUserIteration((user) => {
      const isNewUser = followsGroup(user) ? user.group?.sameUserEachIteration === false : clearsEachIteration(user);
      if (isNewUser) manager.cacheOf(user).clear();
    });
    return manager;
  },
};
