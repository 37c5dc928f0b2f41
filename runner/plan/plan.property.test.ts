import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { silentLog } from '../../common/log.ts';
import { fragment, moduleAt, samplers } from '../../test/support/controller-jmx.ts';
import { plan, threadGroup } from '../../test/support/jmx.ts';
import { parseJmx } from './jmx.ts';
import { References } from './references.ts';
import { PropertyBag } from './tree.ts';
import { XmlError } from './xml.ts';

const awkward = fc.constantFrom('<', '>', '&', '"', "'", ']]>', '&amp;', '\n', '\r', '\t', ' ', '/>', '${a}', '😀');
const text = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 1 })), maxLength: 6 });
const name = fc.oneof(fc.constantFrom('value', 'name', '__proto__'), text);

const { node } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, text, fc.array(tie('value'), { maxLength: 3 }), tie('bag')),
  bag: fc
    .uniqueArray(fc.tuple(name, tie('value')), { selector: ([key]) => key, maxLength: 3 })
    .map((it) => new Map(it)),
  node: fc.record({
    tag: fc.constantFrom('ThreadGroup', 'a.b.Plug__In'),
    name: text,
    enabled: fc.boolean(),
    properties: tie('bag'),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('node'), { maxLength: 3 })),
  }),
}));

/** Writes nodes in one of the many ways that mean the same. `choices` decides at each point. */
function saved(nodes, choices) {
  let turn = 0;
  const pick = (...ways) => ways[choices[turn++ % choices.length] % ways.length];
  const reference = (character) =>
    pick(`&#${character.codePointAt(0)};`, `&#x${character.codePointAt(0).toString(16)};`);
  const escaped = (value, special) =>
    value.replace(special, (it) => (it === '&' ? pick('&amp;', reference(it)) : reference(it)));
  const attribute = (key, value) => {
    const quote = pick('"', "'");
    return `${pick(' ', '\n ')}${key}=${quote}${escaped(value, new RegExp(`[<&\t\r\n${quote}]`, 'g'))}${quote}`;
  };
  const content = (value) =>
    /]]>|\r/.test(value) || pick(true, false) ? escaped(value, /[<>&\r😀]/gu) : `<![CDATA[${value}]]>`;
  const tag = (kind, attributes, inner) =>
    `${pick('', '\n', '<!-- <a> -->')}<${kind}${attributes}${inner === '' && pick(true, false) ? '/>' : `>${inner}</${kind}>`}`;
  const bag = (values) => [...values].map(([key, value]) => property(key, value)).join('');
  const property = (key, value) => {
    if (typeof value === 'string') return tag('stringProp', attribute('name', key), content(value));
    if (value instanceof Map) return tag('elementProp', attribute('name', key), bag(value));
    return tag('collectionProp', attribute('name', key), value.map((item) => property('0', item)).join(''));
  };
  const element = (each) => {
    const state = each.enabled ? pick('', ' enabled="true"') : ' enabled="false"';
    const below = each.children.length === 0 && pick(true, false) ? '' : tree(each.children);
    return tag(each.tag, attribute('testname', each.name) + state, bag(each.properties)) + below;
  };
  const tree = (list) => tag('hashTree', '', list.map(element).join(''));
  return tag('jmeterTestPlan', '', tree(nodes)).replaceAll('\n', pick('\n', '\r\n'));
}

function plain(value) {
  if (!(value instanceof PropertyBag)) return Array.isArray(value) ? value.map(plain) : value;
  return new Map([...value.values].filter(([key]) => key !== 'TestElement.name').map(([key, it]) => [key, plain(it)]));
}

const modelOf = ({ tag, name, enabled, properties, children }) => ({
  tag,
  name,
  enabled,
  properties: plain(properties),
  children: children.map(modelOf),
});
const flat = (nodes) => nodes.flatMap((each) => [each, ...flat(each.children)]);
const document = fc
  .tuple(fc.array(node, { maxLength: 3 }), fc.array(fc.nat(5), { minLength: 7, maxLength: 40 }))
  .map(([nodes, choices]) => ({ nodes, xml: saved(nodes, choices) }));

test('a plan reads the same however it is written, at the lines that another XML parser finds', () => {
  const comesBack = ({ nodes, xml }) => {
    const read = parseJmx(xml, 'f');
    expect(read.map(modelOf)).toEqual(nodes);
    const theirs = [...new DOMParser().parseFromString(xml, 'text/xml').getElementsByTagName('*')];
    const lines = theirs.filter((each) => each.hasAttribute('testname')).map(({ lineNumber }) => lineNumber);
    expect(flat(read).map(({ line }) => line)).toEqual(lines);
  };
  fc.assert(fc.property(document, comesBack));
});

test('a plan that is cut short anywhere is refused, never run in part', () => {
  const isRefused = ({ xml }, at) => void expect(() => parseJmx(xml.slice(0, at % xml.length), 'f')).toThrow(XmlError);
  fc.assert(fc.property(document, fc.nat(), isRefused), { numRuns: 500 });
});

test('a damaged plan is read, or refused at one of its lines', () => {
  const ends = ({ xml }, at, length, insert) => {
    const damaged = xml.slice(0, at % xml.length) + insert + xml.slice((at % xml.length) + length);
    try {
      parseJmx(damaged, 'f');
    } catch (error) {
      expect(error).toBeInstanceOf(XmlError);
      expect(error.line).toBeLessThanOrEqual(damaged.split(/\r\n?|\n/).length);
    }
  };
  const insert = fc.oneof(text, fc.constantFrom('<!--', '<![CDATA[', '</', '&#x110000;', '<?', '<!DOCTYPE a [', '\0'));
  fc.assert(fc.property(document, fc.nat(), fc.nat(20), insert, ends), { numRuns: 500 });
});

test('modules give what following them by hand gives, and a circle is refused', () => {
  const agrees = (uses) => {
    const byHand = (index, trail) =>
      trail.includes(index)
        ? ['circle']
        : [`s${index}`, ...uses[index].flatMap((next) => byHand(next, [...trail, index]))];
    const parts = uses.map((targets, index) =>
      fragment(index, samplers(`s${index}`), ...targets.map((it) => moduleAt(it))),
    );
    const roots = parseJmx(plan(...parts, threadGroup({}, moduleAt(0))), 'f');
    const references = new References({ file: 'f', properties: new Map(), log: silentLog }, roots);
    const group = references.expand(roots[0]).children.at(-1);
    const names = flat([group]).flatMap(({ tag, name }) => (tag === 'JavaSampler' ? name : []));
    const steps = byHand(0, []);
    expect(names).toEqual(steps.filter((step) => step !== 'circle'));
    expect(references.problems.map(({ code }) => code)).toEqual(
      Array(steps.length - names.length).fill('circular-reference'),
    );
  };
  fc.assert(fc.property(fc.array(fc.array(fc.nat(5), { maxLength: 2 }), { minLength: 6, maxLength: 6 }), agrees));
});
