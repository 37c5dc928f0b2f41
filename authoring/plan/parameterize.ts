import { findOwnCookies, type OwnCookie, placeCookies } from './cookies.ts';
import { type Correlation, correlate } from './correlation/correlate.ts';
import type { Field } from './field.ts';
import { VariableNames } from './names.ts';
import type { Step } from './step.ts';
import { applyVariables } from './user-variables.ts';

export interface Parameterized {
  cookies: OwnCookie[];
  correlated: Correlation[];
  warnings: string[];
}

/** They describe the client, so a value in them that a response also has is chance. */
const CLIENT_HEADER = /^(accept|sec-|user-agent$|content-type$|cache-control$|pragma$|priority$|dnt$|upgrade-)/i;

function fieldsOf({ path, headers, content: { parameters, raw } }: Step): Field[] {
  const ownHeaders = headers.filter(({ name }) => !CLIENT_HEADER.test(name));
  return [path, ...parameters.map(({ value }) => value), ...(raw ? [raw] : []), ...ownHeaders];
}

/** Puts variables into the steps: for correlated values, for the user's own, and for cookies that scripts set. */
export function parameterize(steps: readonly Step[], variables: ReadonlyMap<string, string>): Parameterized {
  const names = new VariableNames(variables.keys());
  const histories = findOwnCookies(steps);
  const fieldsByStep = new Map(steps.map((step) => [step, fieldsOf(step)]));
  for (const { step, value } of histories.flatMap(({ changes }) => changes)) fieldsByStep.get(step)?.push(value);

  const { correlated, unexplained } = correlate(fieldsByStep, names, [...variables.values()]);
  const servers = steps.flatMap(({ server }) => (server ? [server.host, server.port] : []));
  const hosts = histories.map(({ domain }) => domain);
  const unused = applyVariables([...[...fieldsByStep.values()].flat(), ...servers, ...hosts], variables);
  const cookies = steps[0] ? placeCookies(histories, steps[0], names) : [];

  const warnings = unused.map((name) => `No request holds the value of --var ${name}. Check its spelling and case.`);
  if (steps.some(({ chain }) => chain[0].response !== undefined)) {
    const old = new Set(histories.filter(({ isOld }) => isOld).map(({ name }) => name));
    if (old.size > 0) {
      const problem = `Cookies from before the recording are sent alike by every user: ${[...old].join(', ')}.`;
      warnings.push(`${problem} If one is a session, record again in a fresh browser profile.`);
    }
    for (const [name, label] of [...unexplained].filter(([each]) => !old.has(each))) {
      const remedy = 'If it expires, record the request that gives it, or add an extractor.';
      warnings.push(`${label}: no kept response gave the value of ${name}, so it is sent as recorded. ${remedy}`);
    }
  }
  return { cookies, correlated, warnings };
}
