import type { PlanNode } from '../../runner/plan/tree.ts';

const plain = (prefix: string): [string, string] => [`${prefix}.refname`, `${prefix}.default`];

/** By tag, the properties that hold an extractor's variable and its default. */
const FIELDS: Readonly<Record<string, readonly [name: string, fallback: string]>> = {
  RegexExtractor: plain('RegexExtractor'),
  BoundaryExtractor: plain('BoundaryExtractor'),
  HtmlExtractor: plain('HtmlExtractor'),
  XPathExtractor: plain('XPathExtractor'),
  XPath2Extractor: plain('XPathExtractor2'),
  JSONPostProcessor: ['JSONPostProcessor.referenceNames', 'JSONPostProcessor.defaultValues'],
  JMESPathExtractor: ['JMESExtractor.referenceName', 'JMESExtractor.defaultValue'],
  'com.atlantbh.jmeter.plugins.jsonutils.jsonpathextractor.JSONPathExtractor': ['VAR', 'DEFAULT'],
};

export interface Target {
  name: string;
  fallback: string;
}

export function isExtractor(node: PlanNode | undefined): boolean {
  return node !== undefined && Object.hasOwn(FIELDS, node.tag);
}

/** The variables that an extractor sets. Its fields may refer to `variables`. */
export function targetsOf(node: PlanNode | undefined, variables: ReadonlyMap<string, string>): Target[] {
  if (node === undefined || !isExtractor(node)) return [];
  const [names = [], fallbacks = []] = (FIELDS[node.tag] ?? []).map((field) => {
    const text = node.properties.text(field).replace(/\$\{([^{}]*)\}/g, (all, name) => variables.get(name) ?? all);
    return node.tag === 'JSONPostProcessor' ? text.split(';') : [text];
  });
  const targets = names.map((name, index) => ({ name: name.trim(), fallback: fallbacks[index] ?? '' }));
  return targets.filter(({ name }) => name !== '' && !name.includes('${'));
}

/** No engine says so, but an extractor that finds nothing writes a count of 0, its default, or nothing. */
export function foundNothing({ name, fallback }: Target, written: ReadonlyMap<string, string | null>): boolean {
  const count = written.get(`${name}_matchNr`);
  if (count === '0') return true;
  if (count || written.get(`${name}_g0`) || written.get(`${name}_1`)) return false;
  return (written.get(name) ?? fallback) === fallback;
}
