import { buildPlan } from '../build-plan.ts';
import { DEFAULT_OPTIONS } from '../options.ts';

const pairs = (headers) => (Array.isArray(headers) ? headers : Object.entries(headers));

/** `line` is as `POST /cart`. An object as `body` or `gives` is JSON. */
export function exchange(line, { headers = {}, body, status = 200, gives = '', sets = {}, ...rest } = {}) {
  const [method, target] = line.split(' ');
  const bytes = (content) => Buffer.from(content?.constructor === Object ? JSON.stringify(content) : content);
  return {
    startedAt: 0,
    elapsedMs: 10,
    method,
    url: target.startsWith('/') ? `http://shop.test${target}` : target,
    headers: pairs(headers),
    body: body === undefined ? undefined : bytes(body),
    response: { status, headers: pairs(sets), body: bytes(gives) },
    ...rest,
  };
}

export const build = (exchanges, options = {}) => buildPlan(exchanges, { ...DEFAULT_OPTIONS, ...options });

/** The texts of every property of that name. */
export const textsOf = ({ jmx }, property) =>
  [...jmx.matchAll(new RegExp(`name="${property}">([^<]*)<`, 'g'))].map(([, text]) =>
    text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&'),
  );

export const namesOf = ({ jmx }, tag) =>
  [...jmx.matchAll(new RegExp(`<${tag} [^>]*testname="([^"]*)"`, 'g'))].map(([, name]) => name);
