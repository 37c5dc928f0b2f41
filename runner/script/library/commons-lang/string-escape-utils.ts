import { escapeHtml4, escapeXml10, unescapeHtml4 } from '../../../java/html-entities.ts';
import { unescapeJava } from '../../../java/string-escapes.ts';
import type { JavaClass, StaticMethod } from '../../runtime/java-class.ts';
import { inPackages, nullGives } from './in-packages.ts';

const CONTROLS: Readonly<Record<string, string>> = { '\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r' };

/** Backslashes before `marks`, and escapes for all but printable ASCII up to `last`. */
function backslashed(text: string, marks: string, last = '\x7f'): string {
  return text.replace(/[^\w ]/g, (character) => {
    if (character === '\\' || marks.includes(character)) return `\\${character}`;
    if (character >= ' ' && character <= last) return character;
    return `\\${CONTROLS[character] ?? `u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`}`;
  });
}

function unescapeXml(text: string): string {
  return text.replace(/&(?:#\w+|lt|gt|amp|quot|apos);/g, (entity) =>
    entity === '&apos;' ? "'" : unescapeHtml4(entity),
  );
}

function unescapeCsv(text: string): string {
  const inner = /^"(.*)"$/s.exec(text)?.[1];
  return inner !== undefined && /[",\r\n]/.test(inner) ? inner.replaceAll('""', '"') : text;
}

const escapes = (lastOfJson: string): Record<string, StaticMethod> =>
  nullGives(null, {
    escapeJava: (text) => backslashed(text, '"'),
    escapeJson: (text) => backslashed(text, '"/', lastOfJson),
    escapeEcmaScript: (text) => backslashed(text, `"/'`),
    unescapeJava,
    unescapeJson: unescapeJava,
    unescapeEcmaScript: unescapeJava,
    escapeHtml4,
    unescapeHtml4,
    escapeXml10,
    unescapeXml,
    escapeCsv: (text) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text),
    unescapeCsv,
  });

export const STRING_ESCAPE_UTILS: readonly JavaClass[] = [
  ...inPackages('text', 'StringEscapeUtils', { staticMethods: escapes('~') }),
  ...inPackages('lang3', 'StringEscapeUtils', {
    staticMethods: {
      ...escapes('\x7f'),
      ...nullGives(null, { escapeXml: (text) => text.replace(/["&'<>]/g, escapeXml10) }),
    },
  }),
];
