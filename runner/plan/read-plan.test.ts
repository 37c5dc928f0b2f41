import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { javaTest, plan, threadGroup } from '../../test/support/jmx.ts';
import { preparePlan } from '../../test/support/run-plan.ts';
import { parseJmx } from './jmx.ts';
import { readPlanFile } from './read-plan.ts';

const wrap = (xml) => `<jmeterTestPlan><hashTree>${xml}</hashTree></jmeterTestPlan>`;
const textOf = (content) =>
  parseJmx(wrap(`<X><stringProp name="p">${content}</stringProp></X>`), 'f')[0].properties.text('p');
const read = (content) => readPlanFile(join(preparePlan(content).folder, 'plan.jmx'));

describe('parseJmx', () => {
  it.each([
    ['a&#xd;\r\nb', 'a\r\nb'],
    ['&#x0;&#150;&#x1F600;', '\0\u0096\u{1f600}'],
    ['&amp;lt;<!-- no --><![CDATA[&amp;<]]>', '&lt;&amp;<'],
    ['&secret;', '&secret;'],
  ])('reads %j', (content, text) => expect(textOf(content)).toBe(text));

  it('reads a value whichever kind of property holds it', () => {
    const [{ properties }] = parseJmx(
      wrap(`<X><intProp name="a">1</intProp><doubleProp><name>b</name><value>2.0</value></doubleProp>
        <objProp><name>c</name><value class="C"><time>true</time></value></objProp>
        <collectionProp name="d"><stringProp name="0">x</stringProp><stringProp name="0">y</stringProp></collectionProp></X>`),
      'f',
    );
    expect([properties.text('a'), properties.text('b'), properties.bag('c').flag('time')]).toEqual(['1', '2.0', true]);
    expect(properties.texts('d')).toEqual(['x', 'y']);
  });

  it('takes text before the declaration, a missing hashTree and a missing enabled attribute', () => {
    const nodes = parseJmx(
      `junk\n<?xml version="1.0"?>${wrap('<A/>\n<B enabled="false"/><hashTree><C/></hashTree>')}`,
      'f',
    );
    expect(nodes.map(({ tag, enabled, line, children }) => [tag, enabled, line, children.length])).toEqual([
      ['A', true, 2, 0],
      ['B', false, 3, 1],
    ]);
  });
});

describe('readPlanFile', () => {
  const whole = plan(threadGroup({ name: 'Café' }, javaTest('one')));

  it.each([
    ['is cut short', whole.slice(0, whole.indexOf('</JavaSampler>')), /ends before <JavaSampler> is closed/, 4],
    ['lacks an end tag', whole.replace('</JavaSampler>', ''), /<JavaSampler> is never closed/, 4],
    ['is other XML', '\n<html/>', /first tag is <html>/, 2],
    ['is empty', '', /no XML/, 0],
  ])('refuses a file that %s', (_, content, message, line) => {
    expect(read(content)).toMatchObject({
      roots: undefined,
      problems: [{ severity: 'error', code: 'plan-malformed', line, message: expect.stringMatching(message) }],
    });
  });

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${whole}`)],
    ['UTF-16', Buffer.from(`\ufeff${whole}`, 'utf16le')],
    ['a declared code page', Buffer.from(whole.replace('UTF-8', 'windows-1252'), 'latin1')],
  ])('reads %s', (_, bytes) => {
    const { roots, problems } = read(bytes);
    expect(roots[0].children[0].name).toBe('Café');
    expect(problems.filter(({ code }) => code !== 'jmeter-misreads')).toEqual([]);
  });

  it('warns of bytes that are not UTF-8, and reads on', () => {
    const { roots, problems } = read(Buffer.from(whole, 'latin1'));
    expect(roots[0].children[0].name).toBe('Café');
    expect(problems).toMatchObject([
      { severity: 'warning', code: 'plan-encoding', line: 3 },
      { code: 'jmeter-misreads' },
    ]);
  });
});
