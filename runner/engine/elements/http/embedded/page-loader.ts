import type { ElementContext } from '../../../compile/element-context.ts';
import { derive, type Evaluator } from '../../../expression/template.ts';
import { parseInteger } from '../../../java-numbers.ts';
import type { User } from '../../../run/user.ts';
import type { HttpFields } from '../fields.ts';
import type { Hop } from '../hop.ts';
import { LOCAL_FILES } from '../request/address.ts';
import { flagOf } from '../request/compile-request.ts';
import { Request, type RequestOptions } from '../request/request.ts';
import { type HttpResult, unsentResult } from '../response/http-result.ts';
import { withMd5 } from '../response/md5.ts';
import { followRedirects, isRedirect } from '../response/redirects.ts';
import { HttpSettings } from '../settings.ts';
import { pageResult, tooDeepResult } from './page-result.ts';
import { type Resource, ResourceFinder } from './resource-finder.ts';
import { compileUrlFilter } from './url-filter.ts';

const DEFAULT_POOL_SIZE = 6;

/** What all the requests of one sample have in common. */
interface Visit {
  readonly user: User;
  readonly label: string;
  readonly options: RequestOptions;
  readonly downloadsAtOnce: number;
}

/** Loads a page with all that it embeds, and all that those embed. */
export class PageLoader {
  readonly #hop: Hop;
  readonly #parallelHop: Hop;
  readonly #settings: HttpSettings;
  readonly #finder: ResourceFinder;
  readonly #allows: (user: User, url: string) => boolean;
  readonly #follows: Evaluator<boolean>;
  readonly #isParallel: Evaluator<boolean>;
  readonly #poolSize: Evaluator<number>;

  constructor(context: ElementContext, fields: HttpFields, hop: Hop) {
    this.#settings = context.plan.shared(HttpSettings);
    this.#hop = hop;
    this.#parallelHop = this.#settings.hashesParallelResources ? withMd5(hop, () => true) : hop;
    this.#finder = context.plan.shared(ResourceFinder);
    this.#allows = compileUrlFilter(context, fields);
    this.#follows = flagOf(fields.get('follow_redirects'));
    this.#isParallel = flagOf(fields.get('concurrentDwn'));
    this.#poolSize = derive(fields.get('concurrentPool'), (text) =>
      Math.max(parseInteger(text) ?? DEFAULT_POOL_SIZE, 1),
    );
  }

  async load(user: User, request: Request, label: string): Promise<HttpResult | undefined> {
    const first = request.withOptions({ needsBodyOf: this.#finder.parses });
    const downloadsAtOnce = this.#isParallel(user) ? this.#poolSize(user) : 1;
    const result = await this.#follow({ user, label, options: first.options, downloadsAtOnce }, first, 0);
    if (result !== undefined) result.label = label;
    return result;
  }

  async #follow(visit: Visit, request: Request, depth: number): Promise<HttpResult | undefined> {
    const hop = depth > 0 && visit.downloadsAtOnce > 1 ? this.#parallelHop : this.#hop;
    const send = async (next: Request): Promise<HttpResult | undefined> => {
      const result = await hop(visit.user, next);
      if (result !== undefined) result.label = next.address.origin === LOCAL_FILES ? result.url : visit.label;
      return result;
    };
    const first = await send(request);
    if (first === undefined || !isRedirect(first) || !this.#follows(visit.user))
      return this.#complete(visit, first, depth);
    const sendOn = async (next: Request): Promise<HttpResult | undefined> =>
      this.#complete(visit, await send(next), depth);
    return followRedirects(first, sendOn, this.#settings.maxRedirects);
  }

  async #complete(visit: Visit, page: HttpResult | undefined, depth: number): Promise<HttpResult | undefined> {
    if (!page?.success || page.dataType !== 'text') return page;
    if (depth > this.#settings.maxFrameDepth) return tooDeepResult(page, visit.user.threadName);
    const found = this.#finder.find(page);
    if (found.length === 0) return page;
    const wanted = found.filter(({ url }) => this.#allows(visit.user, url));
    return pageResult(page, await this.#downloadAll(visit, wanted, depth + 1), this.#settings);
  }

  /** The results have the page's order, whichever download ends first. */
  async #downloadAll(visit: Visit, resources: readonly Resource[], depth: number): Promise<HttpResult[]> {
    const results: (HttpResult | undefined)[] = [];
    const waiting = resources.entries();
    const work = async (): Promise<void> => {
      for (const [index, resource] of waiting) {
        const result = await this.#download(visit, resource, depth);
        results[index] = result;
        // The user was told to stop at once, which cut this download short.
        if (!visit.user.running && result?.success === false) return;
      }
    };
    await Promise.all(Array.from({ length: Math.min(visit.downloadsAtOnce, resources.length) }, work));
    return results.filter((result) => result !== undefined);
  }

  async #download(visit: Visit, resource: Resource, depth: number): Promise<HttpResult | undefined> {
    if ('failure' in resource) return unsentResult(visit.label, resource);
    const result = await this.#follow(visit, new Request('GET', resource, undefined, visit.options), depth);
    // This far down, JMeter names the thread in all but the copy of the page or first hop.
    if (result !== undefined && depth > 1) result.threadName = visit.user.threadName;
    for (const part of result?.subSamples.slice(1) ?? []) part.threadName = visit.user.threadName;
    return result;
  }
}
