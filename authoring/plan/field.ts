/** How a field's text is made up, which says where its values are and how they are escaped. */
export type Syntax = 'value' | 'url' | 'form' | 'json' | 'xml' | 'multipart';

interface Replacement {
  start: number;
  end: number;
  /** JMeter's text for it, such as `${token}`. */
  expression: string;
}

/** Recorded text on its way into the plan. */
export interface Field {
  readonly text: string;
  readonly syntax: Syntax;
  /** Of the header, parameter or cookie. */
  readonly name: string;
  /** They never overlap. */
  readonly replacements: Replacement[];
}

export function fieldOf(text: string, syntax: Syntax = 'value', name = ''): Field {
  return { text, syntax, name, replacements: [] };
}

export const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const NEEDS_CALL = new RegExp(`\\$(?=\\{)|${NOT_IN_XML.source}`, 'u');
const SPECIAL = new RegExp(`\\\\|${NEEDS_CALL.source}`, 'gu');
const SPECIAL_IN_ARGUMENT = new RegExp(`[\\\\$,(){}]|${NOT_IN_XML.source}`, 'gu');

const characterCall = (character: string): string => `\${__char(${character.charCodeAt(0)})}`;

/** JMeter reads backslashes as escapes only in text that holds a reference. So `\${` alone would keep its backslash. */
function besideReferences(text: string): string {
  return text.replace(SPECIAL, (character) => (character === '\\' ? '\\\\' : characterCall(character)));
}

/** What JMeter evaluates to exactly this text. */
export function literal(text: string): string {
  return NEEDS_CALL.test(text) ? besideReferences(text) : text;
}

/** As `literal`, for an argument of a function. */
export function literalArgument(text: string): string {
  return text.replace(SPECIAL_IN_ARGUMENT, characterCall);
}

export function render({ text, replacements }: Field): string {
  if (replacements.length === 0) return literal(text);
  let result = '';
  let at = 0;
  for (const { start, end, expression } of replacements.toSorted((a, b) => a.start - b.start)) {
    result += besideReferences(text.slice(at, start)) + expression;
    at = end;
  }
  return result + besideReferences(text.slice(at));
}
