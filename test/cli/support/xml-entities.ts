import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { element, javaTest, plan, threadGroup } from '../../support/jmx.ts';
import { xpath, xpath2 } from '../../support/reader-jmx.ts';
import { response } from '../../support/recording-server.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { jsr223 } from '../../support/script-jmx.ts';
import { serve } from '../../support/serve.ts';
import { workspace } from './harness.ts';

/** What `&e;` would bring in. No document holds it as it stands. */
const EXPANDED = 'haha';

function nestedEntities(depth) {
  const name = (level) => (level === depth ? 'e' : `e${level}`);
  const declare = (_, level) => `<!ENTITY ${name(level + 1)} "${`&${name(level)};`.repeat(10)}">`;
  return `<!ENTITY e0 "ha">${Array.from({ length: depth }, declare).join('')}`;
}

/** Ways to declare `&e;`, as they follow the root's name in a DOCTYPE, and what their server was asked. */
export async function entityDeclarations() {
  const answer = ({ target }) => response({ body: target === '/entity' ? EXPANDED : `<!ENTITY e "${EXPANDED}">` });
  const { port, requests } = await serve(answer);
  const file = join(scratchFolder(), 'entity');
  writeFileSync(file, EXPANDED);
  const origin = `http://127.0.0.1:${port}`;
  const doctypes = {
    dtd: `SYSTEM "${origin}/dtd"`,
    entity: `[<!ENTITY e SYSTEM "${origin}/entity">]`,
    parameter: `[<!ENTITY % p SYSTEM "${origin}/parameter"> %p;]`,
    file: `[<!ENTITY e SYSTEM "file://${file}">]`,
    nested: `[${nestedEntities(1)}]`,
    billion: `[${nestedEntities(9)}]`,
  };
  return { doctypes, requests };
}

const HOLDS_IT = { 'XPath.xpath': `/a[contains(., '${EXPANDED}')]` };
const SLURP = "vars.put('v', new groovy.xml.XmlSlurper().parseText(prev.responseDataAsString).text())";

/** Each sets the variable `v`. */
const EXTRACTORS = {
  xpath: xpath('/a'),
  withNamespaces: xpath('/a', { namespace: true }),
  fetchingDtds: xpath('/a', { download_dtds: true }),
  tolerant: xpath('//a', { tolerant: true }),
  xpath2: xpath2('/a', { matchNumber: 1 }),
  slurper: jsr223('PostProcessor', 'Script', SLURP),
};

const ASSERTIONS = {
  xmlAssertion: element('XMLAssertion', 'XML'),
  xpathAssertion: element('XPathAssertion', 'XPath', HOLDS_IT),
  xpath2Assertion: element('XPath2Assertion', 'XPath2', HOLDS_IT),
};

/** What must hold in both engines. */
export function testXmlEntities(engine, environment = undefined) {
  test('no reader of a response or a file fetches or expands an entity', { timeout: 300_000 }, async () => {
    const { doctypes, requests } = await entityDeclarations();
    const documents = {
      ...Object.fromEntries(
        Object.entries(doctypes).map(([kind, doctype]) => [kind, `<!DOCTYPE a ${doctype}><a>&e;</a>`]),
      ),
      // Shows that each reader works, and that XML's own references still do.
      plain: `<a b="&lt;&lt;&lt;">${EXPANDED}&amp;&amp;&#38;</a>`,
    };
    const steps = Object.entries(documents).flatMap(([kind, ResultData]) => [
      ...Object.entries(EXTRACTORS).flatMap(([name, extractor]) => [
        javaTest('Response', { ResultData }, extractor),
        jsr223('Sampler', `${kind} ${name} \${v}`, "vars.put('v', 'none')"),
      ]),
      ...Object.entries(ASSERTIONS).map(([name, check]) => javaTest(`${kind} ${name}`, { ResultData }, check)),
      javaTest(`${kind} function \${__XPath(${kind}.xml,/a/text())}`),
    ]);
    const files = Object.fromEntries(Object.entries(documents).map(([kind, text]) => [`${kind}.xml`, text]));
    const { kubemeter, read } = workspace({ ...files, 'p.jmx': plan(threadGroup({}, ...steps)) }, environment);
    await kubemeter('run', 'p.jmx', '--engine', engine, '--out', 'out');

    expect(requests.map(({ target }) => target)).toEqual([]);
    const found = JSON.parse(read('out/summary.json')).labels.filter(({ label, errors }) =>
      label.endsWith('Assertion') ? errors === 0 : label.includes(EXPANDED),
    );
    const readers = [...Object.keys({ ...EXTRACTORS, ...ASSERTIONS }), 'function'];
    expect(found.map(({ label }) => label.split(' ', 2).join(' ')).sort()).toEqual(
      readers.map((name) => `plain ${name}`).sort(),
    );
  });

  test("a plan's own entities are neither fetched nor expanded", async () => {
    const { doctypes, requests } = await entityDeclarations();
    const subset = ['parameter', 'nested'].map((kind) => doctypes[kind].slice(1, -1)).join('');
    const jmx = plan(threadGroup({}, javaTest('NAME')))
      .replace('NAME', '&e;')
      .replace('\n', `\n<!DOCTYPE jmeterTestPlan ${doctypes.dtd} [${subset}]>`);
    const { stdout } = await workspace({ 'p.jmx': jmx }, environment).kubemeter(
      'run',
      'p.jmx',
      '--engine',
      engine,
      '--json',
    );
    const refused = { phase: 'Errored', message: expect.stringContaining("could not resolve entity named 'e'") };
    expect(JSON.parse(stdout)).toMatchObject(engine === 'JMeter' ? refused : { labels: [{ label: '&e;' }] });
    expect(requests).toEqual([]);
  });
}
