export interface XmlNode {
  tag: string;
  attributes: Record<string, string>;
  content: string | XmlNode[];
}

/** A test element and the elements below it. */
export interface Branch {
  element: XmlNode;
  children: Branch[];
}

/** A text or a flag by its name, or a property that is already built. */
export type Properties = Record<string, string | boolean | ((name: string) => XmlNode)>;

function propertyNodes(properties: Properties): XmlNode[] {
  return Object.entries(properties).map(([name, value]) => {
    if (typeof value === 'function') return value(name);
    return { tag: typeof value === 'string' ? 'stringProp' : 'boolProp', attributes: { name }, content: String(value) };
  });
}

export function nested(elementType: string, properties: Properties, guiclass?: string): (name: string) => XmlNode {
  const gui: XmlNode['attributes'] = guiclass === undefined ? {} : { guiclass, testclass: elementType };
  return (name) => ({
    tag: 'elementProp',
    attributes: { name, elementType, ...gui },
    content: propertyNodes(properties),
  });
}

export function collection(items: XmlNode[]): (name: string) => XmlNode {
  return (name) => ({ tag: 'collectionProp', attributes: { name }, content: items });
}

export function texts(values: readonly string[]): (name: string) => XmlNode {
  return collection(propertyNodes({ ...(values as object) }));
}

export function branch(
  [tag, guiclass]: readonly [tag: string, guiclass: string],
  testname: string,
  properties: Properties,
  children: Branch[] = [],
): Branch {
  const attributes = { guiclass, testclass: tag, testname, enabled: 'true' };
  return { element: { tag, attributes, content: propertyNodes(properties) }, children };
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const entityOf = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

function print({ tag, attributes, content }: XmlNode, indent: string): string {
  const pairs = Object.entries(attributes).map(
    ([name, text]) => ` ${name}="${text.replace(/[&<>"\t\n\r]/g, entityOf)}"`,
  );
  const opening = `${indent}<${tag}${pairs.join('')}`;
  if (typeof content === 'string') return `${opening}>${content.replace(/[&<>\r\x85\u2028]/g, entityOf)}</${tag}>\n`;
  if (content.length === 0) return `${opening}/>\n`;
  return `${opening}>\n${content.map((child) => print(child, `${indent}  `)).join('')}${indent}</${tag}>\n`;
}

function hashTree(branches: readonly Branch[]): XmlNode {
  const content = branches.flatMap(({ element, children }) => [element, hashTree(children)]);
  return { tag: 'hashTree', attributes: {}, content };
}

export function printPlan(root: Branch): string {
  const attributes = { version: '1.2', properties: '5.0', jmeter: '5.6.3' };
  const plan = print({ tag: 'jmeterTestPlan', attributes, content: [hashTree([root])] }, '');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${plan}`;
}
