import { createHash } from 'node:crypto';
import type { Evaluator } from '../../../expression/template.ts';
import type { Hop } from '../hop.ts';

/** "Save response as MD5 hash". */
export function withMd5(hop: Hop, wanted: Evaluator<boolean>): Hop {
  return async (user, request) => {
    const result = await hop(user, request);
    if (result?.status && wanted(user)) {
      result.responseData = Buffer.from(createHash('md5').update(result.responseData).digest('hex'));
    }
    return result;
  };
}
