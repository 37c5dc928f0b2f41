import { type Exchange, headerValues } from '../exchange.ts';
import { type Field, fieldOf } from './field.ts';
import type { VariableNames } from './names.ts';
import type { Step } from './step.ts';

/** A row of the Cookie Manager. */
export interface OwnCookie {
  domain: Field;
  coversSubdomains: boolean;
  path: string;
  value: Field;
}

interface History extends Omit<OwnCookie, 'value'> {
  name: string;
  /** The first request to its host had it, so it dates from before the recording. */
  isOld: boolean;
  changes: { step: Step; value: Field }[];
}

export function cookiePair(text: string): [name: string, value: string] {
  const [, name = '', value = ''] = /^([^=;]*)=([^;]*)/.exec(text) ?? [];
  return [name.trim(), value.trim()];
}

const identityOf = ([name, value]: [string, string]): string => `${name}=${value.replace(/^"|"$/g, '')}`;

function sentBy({ headers }: Exchange): [string, string][] {
  return headerValues(headers, 'cookie').flatMap((header) => header.split(';').map(cookiePair));
}

/** A response replaces a cookie only if domain and path agree. Otherwise both would be sent. */
function adoptScope(history: History | undefined, setCookie: string): void {
  if (history === undefined) return;
  const domain = /;\s*domain=\.?([^;\s]+)/i.exec(setCookie)?.[1];
  if (domain !== undefined) Object.assign(history, { domain: fieldOf(domain), coversSubdomains: true });
  history.path = /;\s*path=(\/[^;\s]*)/i.exec(setCookie)?.[1] ?? history.path;
}

/** The cookies that no replayed response sets: those of page scripts, and those from before the recording. */
export function findOwnCookies(steps: readonly Step[]): History[] {
  const histories = new Map<string, History>();
  const given = new Set<string>();
  const visited = new Set<string>();
  for (const { step, exchange } of steps.flatMap((step) => step.chain.map((exchange) => ({ step, exchange })))) {
    const host = new URL(exchange.url).hostname;
    for (const [name, value] of sentBy(exchange)) {
      if (name === '' || given.has(identityOf([name, value]))) continue;
      const scope = { domain: fieldOf(host), coversSubdomains: false, path: '/' };
      const history = histories.get(`${host} ${name}`) ?? { ...scope, name, isOld: !visited.has(host), changes: [] };
      histories.set(`${host} ${name}`, history);
      if (history.changes.at(-1)?.value.text === value) continue;
      history.changes.push({ step, value: fieldOf(value, 'value', name) });
    }
    visited.add(host);
    for (const header of headerValues(exchange.response?.headers, 'set-cookie')) {
      const pair = cookiePair(header);
      given.add(identityOf(pair));
      adoptScope(histories.get(`${host} ${pair[0]}`), header);
    }
  }
  return [...histories.values()];
}

function referenceTo(variable: string, name = ''): Field {
  return { ...fieldOf('', 'value', name), replacements: [{ start: 0, end: 0, expression: `\${${variable}}` }] };
}

/**
 * JMeter has no element that sets a cookie midway, so the Cookie Manager's row holds variables, which the steps set.
 * A cookie that is not there yet has an empty domain, which matches no host.
 */
export function placeCookies(histories: readonly History[], first: Step, names: VariableNames): OwnCookie[] {
  return histories.flatMap(({ name, isOld, changes, ...scope }) => {
    const [start] = changes;
    if (start === undefined) return [];
    const cookie = { ...scope, value: start.value };
    if (changes.length > 1 || start.value.replacements.length > 0) {
      const variable = names.take(`cookie_${name}`);
      for (const { step, value } of changes) step.assignments.push({ variable, value });
      cookie.value = referenceTo(variable, name);
    }
    if (!isOld && start.step !== first) {
      const variable = names.take(`domain_of_${name}`);
      first.assignments.push({ variable, value: fieldOf('') });
      start.step.assignments.push({ variable, value: scope.domain });
      cookie.domain = referenceTo(variable);
    }
    return [cookie];
  });
}
