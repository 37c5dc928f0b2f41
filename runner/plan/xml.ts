import { Parser } from 'htmlparser2';
import { MAX_DEPTH, MAX_XML_TAGS } from './limits.ts';

export interface XmlElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly line: number;
  readonly children: XmlElement[];
  text: string;
}

export class XmlError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

/** The file may be whole, but is past a limit. */
export class XmlLimitError extends XmlError {}

const PREDEFINED_ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

// JMeter writes references that XML 1.0 forbids, such as &#x0;, and needs them back unchanged. Entities that a
// document declares itself are never expanded.
function decodeReferences(text: string): string {
  return text.replace(/&(?:#x([\da-f]{1,6})|#(\d{1,7})|(lt|gt|amp|quot|apos));/gi, (whole, hex, decimal, name) => {
    if (name !== undefined) return PREDEFINED_ENTITIES[name] ?? whole;
    const codePoint = hex === undefined ? Number(decimal) : Number.parseInt(hex, 16);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : whole;
  });
}

function decodeAttributes(attributes: Record<string, string>): Record<string, string> {
  for (const [name, value] of Object.entries(attributes)) {
    attributes[name] = decodeReferences(value.replace(/[\t\n]/g, ' '));
  }
  return attributes;
}

/** Gives the line of each offset, for offsets that never go down. */
function lineCounter(source: string): (offset: number) => number {
  let line = 1;
  let nextBreak = source.indexOf('\n');
  return (offset) => {
    for (; nextBreak !== -1 && nextBreak < offset; line++) nextBreak = source.indexOf('\n', nextBreak + 1);
    return line;
  };
}

/** Parses as leniently as JMeter's own reader, but refuses a file whose tags do not pair up. */
export function parseXml(text: string): XmlElement | undefined {
  const source = text.replace(/\r\n?/g, '\n');
  const lineAt = lineCounter(source);
  const document: XmlElement = { tag: '', attributes: {}, line: 0, children: [], text: '' };
  const open = [document];
  const current = (): XmlElement => open.at(-1) ?? document;
  let inCdata = false;
  let tags = 0;
  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes) {
        const line = lineAt(parser.startIndex);
        if (open.length > MAX_DEPTH) throw new XmlLimitError(`its tags are nested more than ${MAX_DEPTH} deep`, line);
        if (++tags > MAX_XML_TAGS) throw new XmlLimitError(`it has more than ${MAX_XML_TAGS} tags`, line);
        const element = { tag, attributes: decodeAttributes(attributes), line, children: [], text: '' };
        current().children.push(element);
        open.push(element);
      },
      onclosetag(tag, implied) {
        const selfClosing = source.startsWith('/>', parser.endIndex - 1);
        if (implied && !selfClosing) throw new XmlError(`<${tag}> is never closed`, current().line);
        open.pop();
      },
      oncdatastart() {
        inCdata = true;
      },
      oncdataend() {
        inCdata = false;
      },
      ontext(chunk) {
        current().text += inCdata ? chunk : decodeReferences(chunk);
      },
    },
    { xmlMode: true, decodeEntities: false },
  );
  parser.write(source);
  if (open.length > 1) throw new XmlError(`the file ends before <${current().tag}> is closed`, current().line);
  parser.end();
  return document.children[0];
}
