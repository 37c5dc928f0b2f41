import { type Exchange, headerValues } from '../exchange.ts';
import { type Field, fieldOf } from './field.ts';
import type { VariableNames } from './names.ts';
import type { Step } from './step.ts';

/** A row of the Cookie Manager. */
export interface OwnCookie {
  host: Field;
  value: Field;
  /** Whether the first request to its host had it, so that it dates from before the recording. */
  isOld: boolean;
}

interface History {
  host: string;
  name: string;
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

/** The cookies that no replayed response sets: those of page scripts, and those from before the recording. */
export function findOwnCookies(steps: readonly Step[]): History[] {
  const histories = new Map<string, History>();
  const given = new Set<string>();
  const visited = new Set<string>();
  for (const { step, exchange } of steps.flatMap((step) => step.chain.map((exchange) => ({ step, exchange })))) {
    const host = new URL(exchange.url).hostname;
    for (const [name, value] of sentBy(exchange)) {
      if (name === '' || given.has(identityOf([name, value]))) continue;
      const history = histories.get(`${host} ${name}`) ?? { host, name, isOld: !visited.has(host), changes: [] };
      histories.set(`${host} ${name}`, history);
      if (history.changes.at(-1)?.value.text === value) continue;
      history.changes.push({ step, value: fieldOf(value, 'value', name) });
    }
    visited.add(host);
    for (const header of headerValues(exchange.response?.headers, 'set-cookie'))
      given.add(identityOf(cookiePair(header)));
  }
  return [...histories.values()];
}

/** A cookie with one fixed value is a plain row. Any other holds a variable, set wherever its value changed. */
export function placeCookies(histories: readonly History[], first: Step, names: VariableNames): OwnCookie[] {
  return histories.map(({ host, name, isOld, changes }) => {
    const [only] = changes;
    if (changes.length === 1 && only?.value.replacements.length === 0) {
      return { host: fieldOf(host), value: only.value, isOld };
    }
    const variable = names.take(`cookie_${name}`);
    if (only?.step !== first) first.assignments.push({ variable, value: fieldOf('') });
    for (const { step, value } of changes) step.assignments.push({ variable, value });
    const value = fieldOf('', 'value', name);
    value.replacements.push({ start: 0, end: 0, expression: `\${${variable}}` });
    return { host: fieldOf(host), value, isOld };
  });
}
