import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { silentLog } from '../../common/log.ts';
import { checkPlan } from '../../runner/choose-engine.ts';
import { folderWith } from '../../test/support/scratch.ts';
import { build } from '../plan/testing/exchanges.ts';
import { recordedSession } from '../plan/testing/token-site.ts';
import { advise } from './advise.ts';
import { Outline } from './reading/outline.ts';
import { RULES } from './rules/index.ts';
import { CASES, FILES, get, times, users } from './testing/cases.ts';

function adviceOn(jmx, { engine = 'Native', overrides = [], labels = [], hasTimeout = false } = {}) {
  const file = join(folderWith({ ...FILES, 'p.jmx': jmx }), 'p.jmx');
  const request = { file, properties: new Map(overrides.map((name) => [name, '1'])), log: silentLog };
  const { native, problems } = checkPlan(request, engine);
  const given = (names) => names.map((name) => ({ name, place: { file, line: 1, element: '' } }));
  const plan = new Outline(native.testPlan, request);
  return advise({ plan, engine, problems, hasTimeout, overrides: given(overrides), thresholdLabels: given(labels) });
}

describe.for(RULES)('$code', ({ code }) => {
  const { trips = [], misses = [] } = CASES[code] ?? {};
  const found = (jmx, options) => adviceOn(jmx, options).filter((problem) => problem.code === code);

  test('has a plan that trips it, and one that does not', () => {
    expect(Math.min(trips.length, misses.length)).toBeGreaterThan(0);
  });

  test.for(trips)('says %s', ([words, jmx, options]) => {
    const [finding, ...others] = found(jmx, options);
    expect({ message: finding?.message, others }).toEqual({ message: expect.stringContaining(words), others: [] });
    expect(finding.message).not.toContain('Also at');
    expect(jmx.split('\n')[finding.line - 1]).toContain(finding.element);
  });

  test.for(misses)('keeps quiet on near miss %#', ([jmx, options]) => {
    expect(found(jmx, options)).toEqual([]);
  });
});

test('a repeated fault is one finding, and a rule lists only so many', () => {
  const neverSet = (jmx) => adviceOn(jmx).filter(({ code }) => code === 'variable-never-set');
  expect(neverSet(users(times(300, () => get('/${id}'))))).toMatchObject([
    { line: 4, message: expect.stringMatching(/Also at line 5, .* and 294 more\.$/) },
  ]);
  const many = neverSet(users(times(300, (index) => get(`/\${id${index}}`))));
  expect(many).toHaveLength(10);
  expect(many.at(-1).message).toContain('Not listed: 290 more');
});

test('a recorded plan gets no advice', () => {
  expect(adviceOn(build(recordedSession('http://127.0.0.1:1')).jmx)).toEqual([]);
});
