import type { ElementContext } from '../../../compile/element-context.ts';
import type { Scope } from '../../../compile/scope.ts';
import type { User } from '../../../run/user.ts';
import { CacheManager } from '../cache/cache-manager.ts';
import { PageLoader } from '../embedded/page-loader.ts';
import type { FieldName, HttpFields } from '../fields.ts';
import type { Hop } from '../hop.ts';
import { withLocalFiles } from '../local-files.ts';
import { flagOf } from '../request/compile-request.ts';
import type { Request } from '../request/request.ts';
import type { HttpResult } from './http-result.ts';
import { withMd5 } from './md5.ts';

function mayBe(fields: HttpFields, name: FieldName, value: string): boolean {
  return (fields.get(name).constant?.toLowerCase() ?? value) === value;
}

/** Puts around a hop only what the sampler may use, so that a plain request pays for none of it. */
export function withResponseOptions(network: Hop, context: ElementContext, scope: Scope, fields: HttpFields): Hop {
  let hop = mayBe(fields, 'protocol', 'file') ? withLocalFiles(network, context.plan, fields) : network;
  if (mayBe(fields, 'md5', 'true')) hop = withMd5(hop, flagOf(fields.get('md5')));
  // Of several Cache Managers, JMeter uses the outermost.
  return scope.configsOf(CacheManager).at(-1)?.around(hop) ?? hop;
}

/** What it gives is undefined while the sampler does not retrieve embedded resources. */
type PageLoad = (user: User, request: Request) => Promise<HttpResult | undefined> | undefined;

export function compilePageLoad(hop: Hop, context: ElementContext, fields: HttpFields): PageLoad | undefined {
  if (!mayBe(fields, 'image_parser', 'true')) return undefined;
  const loader = new PageLoader(context, fields, hop);
  const wanted = flagOf(fields.get('image_parser'));
  return (user, request) => (wanted(user) ? loader.load(user, request, fields.get('name')(user)) : undefined);
}
