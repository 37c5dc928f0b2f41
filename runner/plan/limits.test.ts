import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as control from '../../test/support/controller-jmx.ts';
import { element, javaTest, plan, rawProperty, threadGroup, variables } from '../../test/support/jmx.ts';
import { preparePlan, runPlan } from '../../test/support/run-plan.ts';
import { MAX_DEPTH, MAX_PLAN_BYTES, MAX_XML_TAGS } from './limits.ts';
import { readPlanFile } from './read-plan.ts';

const { fragment, include, moduleAt } = control;
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const holding = (xml) => plan(element('X', 'x', { p: rawProperty(xml) }));
const chain = (length) =>
  plan(
    many(length, (level) => fragment(level, moduleAt(level + 1))),
    fragment(length, javaTest('last')),
    threadGroup({}, moduleAt(0)),
  );
const MEBIBYTE = 'x'.repeat(1024 * 1024);
const TINY = '<TestAction/>';
const FILES = { 'part.jmx': plan(fragment('F'), `<!--${MEBIBYTE}-->`) };
const doubling = (level) => variables({ [`v${level + 1}`]: `\${v${level}}`.repeat(2) });

test.each([
  ['tags are nested more than', () => holding('<a>'.repeat(MAX_DEPTH))],
  ['more than 2000000 tags', () => holding('<a/>'.repeat(MAX_XML_TAGS))],
  ['is nested more than', () => chain(5000)],
  ['200000 elements', () => plan(fragment('F', TINY.repeat(500)), threadGroup({}, moduleAt('F').repeat(500)))],
  ['MiB of text', () => plan(fragment('F', javaTest(MEBIBYTE)), threadGroup({}, moduleAt('F').repeat(70)))],
  ['MiB of other plans', () => plan(threadGroup({}, include('part.jmx').repeat(70)))],
  ['times in all', () => plan(threadGroup({}, '<ConstantTimer/>'.repeat(4000), TINY.repeat(4000)))],
  ['variables grow', () => plan(variables({ v0: 'x' }), many(60, doubling), threadGroup({}))],
])('a plan is refused once: %s', (cause, make) => {
  expect(preparePlan(make(), { files: FILES }).problems).toMatchObject([
    { severity: 'error', code: 'plan-too-large', message: expect.stringContaining(cause) },
  ]);
});

test('a file that is too large is refused unread', () => {
  const file = join(preparePlan('').folder, 'plan.jmx');
  // Node cannot read this much at once, and the file takes no room.
  truncateSync(file, 50 * MAX_PLAN_BYTES);
  expect(readPlanFile(file).problems).toMatchObject([{ code: 'plan-too-large' }]);
});

test.each([
  ['loops', (inner) => control.loop('L', 1, inner)],
  ['conditions', (inner) => control.when('true', inner)],
  ['transactions', (inner) => control.parentTransaction('last', inner)],
  ['switches', (inner) => control.switchOn(0, inner)],
  ['interleaving', (inner) => control.interleave({}, inner)],
])('%s run at the greatest depth', async (_, wrap) => {
  const deepest = javaTest(`${'${__P(unset,'.repeat(99)}last${')}'.repeat(99)}`);
  const nested = Array.from({ length: MAX_DEPTH - 10 }).reduce(wrap, deepest);
  expect((await runPlan(plan(threadGroup({}, nested)))).labels).toEqual(['last']);
});

test('modules run at the greatest depth', async () => {
  expect((await runPlan(chain(MAX_DEPTH / 2 - 3))).labels).toEqual(['last']);
});

test('text that evaluates itself costs one sample', async () => {
  const jmx = plan(threadGroup({}, javaTest('${__eval(${__P(self)})}'), javaTest('${__eval(${__P(next)})}')));
  const { labels, logged } = await runPlan(jmx, {
    properties: { self: '${__eval(${__P(self)})}', next: '${__P(no,ok)}' },
  });
  expect([labels, logged]).toEqual([['ok'], [expect.stringContaining('nested more than 100 deep')]]);
});
