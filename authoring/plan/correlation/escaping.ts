import { UTF_8 } from '../../../common/charsets.ts';
import { formDecode, formEncode } from '../../../runner/engine/elements/http/request/url-encoding.ts';
import { escapeXml10, unescapeHtml4 } from '../../../runner/java/html-entities.ts';
import { unescapeJava } from '../../../runner/java/string-escapes.ts';

export type Escaping = 'none' | 'url' | 'json' | 'xml';

interface Scheme {
  /** As the function in `undo` does it. */
  decode(text: string): string;
  encode(text: string): string;
  undo(expression: string): string;
  apply(expression: string): string;
}

const same = (text: string): string => text;
const call =
  (name: string) =>
  (expression: string): string =>
    `\${__${name}(${expression})}`;

function orAsItIs(decode: (text: string) => unknown): (text: string) => string {
  return (text) => {
    try {
      const decoded = decode(text);
      return typeof decoded === 'string' ? decoded : text;
    } catch {
      return text;
    }
  };
}

/** JMeter has no function for this. The script reads the variable by name, so the value never becomes code. */
function escapeJson(expression: string): string {
  const name = /^\$\{([\w.-]+)\}$/.exec(expression)?.[1];
  return name
    ? call('groovy')(`org.apache.commons.text.StringEscapeUtils.escapeJava(vars.get('${name}'))`)
    : expression;
}

export const SCHEMES: Record<Escaping, Scheme> = {
  none: { decode: same, encode: same, undo: same, apply: same },
  url: {
    decode: orAsItIs((text) => formDecode(text, UTF_8)),
    encode: (text) => formEncode(text, UTF_8),
    undo: call('urldecode'),
    apply: call('urlencode'),
  },
  json: {
    decode: orAsItIs(unescapeJava),
    encode: (text) => JSON.stringify(text).slice(1, -1),
    undo: call('unescape'),
    apply: escapeJson,
  },
  xml: { decode: unescapeHtml4, encode: escapeXml10, undo: call('unescapeHtml'), apply: call('escapeXml') },
};

/** Base64 counts even where this one value has no `+` or `/`, since the next may. */
function mayNeedEscapes(value: string): boolean {
  return /[^\w.-]/.test(value) || (/^[a-z\d]{8,}$/i.test(value) && /[a-z]/.test(value) && /[A-Z]/.test(value));
}

/** Sends a variable that holds `value`, escaped as `held`, in a place that escapes as `wanted`. */
export function expressionFor(variable: string, value: string, held: Escaping, wanted: Escaping): string {
  const reference = `\${${variable}}`;
  const needsEscapes = wanted === 'url' || SCHEMES[wanted].encode(value) !== value;
  if (!mayNeedEscapes(value) || (held === wanted && needsEscapes)) return reference;
  const plain = SCHEMES[held].undo(reference);
  return needsEscapes ? SCHEMES[wanted].apply(plain) : plain;
}
