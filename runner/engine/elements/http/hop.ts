import type { User } from '../../run/user.ts';
import type { Request } from './request/request.ts';
import type { HttpResult } from './response/http-result.ts';

/** Answers one request. It gives undefined for one that the cache answers without a sample. */
export type Hop = (user: User, request: Request) => Promise<HttpResult | undefined>;
