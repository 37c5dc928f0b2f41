import { HttpFailure } from '../response/failure.ts';
import { HttpResult } from '../response/http-result.ts';
import { containerOf } from '../response/redirects.ts';
import type { HttpSettings } from '../settings.ts';

const TOO_DEEP = new HttpFailure('java.lang.Exception', 'Maximum frame/iframe nesting depth exceeded.');

function addAll(page: HttpResult, parts: readonly HttpResult[]): HttpResult {
  for (const [index, part] of parts.entries()) {
    part.label = `${page.label}-${index}`;
    page.addSubSample(part);
  }
  return page;
}

/** The sample of a page with its resources, which fails if one of them did. */
export function pageResult(page: HttpResult, resources: readonly HttpResult[], settings: HttpSettings): HttpResult {
  const whole = settings.pageHasContainer
    ? containerOf(page.label, page, [page, ...resources], page)
    : addAll(page, resources);
  const failed = settings.ignoresFailedResources ? [] : resources.filter(({ success }) => !success);
  if (failed.length === 0) return whole;
  const reasons = failed.map(
    ({ url, responseCode, responseMessage }) => `${url} code:${responseCode} message:${responseMessage}, `,
  );
  whole.success = false;
  whole.responseMessage = `Embedded resource download error:${reasons.join('')}`;
  return whole;
}

/** JMeter gives a frame that lies too deep a failed copy of itself, and lets it pass. */
export function tooDeepResult(frame: HttpResult, threadName: string): HttpResult {
  const copy = new HttpResult('');
  copy.adoptOutcome(frame);
  const { startTime, endTime, headersSize, bodySize, sentBytes } = frame;
  Object.assign(copy, { startTime, endTime, headersSize, bodySize, sentBytes, threadName });
  return addAll(frame, [copy.fail(TOO_DEEP)]);
}
