// The `file` protocol.
import { unescape as percentDecode } from 'node:querystring';
import type { PlanContext } from '../../compile/plan-context.ts';
import type { HttpFields } from './fields.ts';
import type { Hop } from './hop.ts';
import { LOCAL_FILES } from './request/address.ts';
import { FileContents } from './request/file-contents.ts';
import { HttpFailure } from './response/failure.ts';
import { HttpResult } from './response/http-result.ts';

/** As in JMeter, a relative path starts at the working folder, and every file counts as HTML. */
export function withLocalFiles(hop: Hop, plan: PlanContext, fields: HttpFields): Hop {
  const files = plan.shared(FileContents);
  const encodingOf = fields.get('contentEncoding');
  return async (user, request) => {
    const { origin, url, path } = request.address;
    if (origin !== LOCAL_FILES) return hop(user, request);
    const result = new HttpResult(url);
    result.request = request;
    result.url = url;
    result.start();
    const content = files.read(percentDecode(path));
    result.end();
    if (content instanceof HttpFailure) return result.fail(content);
    result.succeed('200', 'OK');
    result.dataType = 'text';
    const encoding = encodingOf(user);
    result.encoding = encoding || 'UTF-8';
    result.contentType = encoding === '' ? 'text/html' : `text/html; charset=${encoding}`;
    result.responseData = content;
    return result;
  };
}
