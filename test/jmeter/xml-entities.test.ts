import { expect, test } from 'vitest';
import { workspace } from '../cli/support/harness.ts';
import { entityDeclarations, testXmlEntities } from '../cli/support/xml-entities.ts';
import { jmeterHome } from '../support/jmeter-home.ts';
import { element, javaTest, plan, threadGroup } from '../support/jmx.ts';

const environment = { JMETER_HOME: jmeterHome(), JVM_ARGS: '-XX:TieredStopAtLevel=1' };

testXmlEntities('JMeter', environment);

test('schemas still judge, and a page that only names its DTD is still read', async () => {
  const { doctypes, requests } = await entityDeclarations();
  const schema = (content) => `<schema xmlns="http://www.w3.org/2001/XMLSchema">${content}</schema>`;
  const bySchema = element('XMLSchemaAssertion', 'Schema', { xmlschema_assertion_filename: 'a.xsd' });
  const byPath = element('XPathAssertion', 'XPath', { 'XPath.xpath': '/a' });
  const steps = [
    javaTest('valid', { ResultData: '<a>1</a>' }, bySchema),
    javaTest('invalid', { ResultData: '<a>one</a>' }, bySchema),
    javaTest('entity', { ResultData: `<!DOCTYPE a ${doctypes.entity}><a>&e;</a>` }, bySchema),
    javaTest('page', { ResultData: `<!DOCTYPE a ${doctypes.dtd}><a/>` }, byPath),
  ];
  const files = {
    'p.jmx': plan(threadGroup({ loops: 5 }, ...steps)),
    'a.xsd': schema('<include schemaLocation="b.xsd"/><include schemaLocation="c.xsd"/>'),
    'b.xsd': schema('<element name="a" type="int"/>'),
    'c.xsd': schema(''),
  };
  const { stdout } = await workspace(files, environment).kubemeter('run', 'p.jmx', '--json');
  const errors = Object.fromEntries(JSON.parse(stdout).labels.map((each) => [each.label, each.errors]));
  expect(errors).toEqual({ valid: 0, invalid: 5, entity: 5, page: 0 });
  expect(requests).toEqual([]);
});
