import type { Body } from '../../authoring/debug/entries.ts';
import { decimal } from '../terminal/text.ts';

const MAX_LINES = 12;
const MAX_CHARACTERS = 800;

const OBEYED = /[^\P{Cc}\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r' };

/** One line, in which what a terminal would obey is spelt out: a stray character may be the very fault. */
export function escaped(text: string): string {
  return text.replace(OBEYED, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return SHORT_ESCAPES[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`);
  });
}

export function sizeText(bytes: number): string {
  return bytes < 10_000 ? `${decimal(bytes)} B` : `${decimal(bytes / 1000)} kB`;
}

export function cutLine(text: string, length: number, isFull: boolean): string {
  if (isFull || text.length <= length) return escaped(text);
  return `${escaped(text.slice(0, length).toWellFormed())}… (${decimal(text.length)} characters)`;
}

/** The lines to show of a text, and what to say of the rest. */
export function excerpt({ text, bytes, binary }: Body, isFull: boolean): { lines: string[]; rest?: string } {
  if (binary && !isFull) return { lines: [], rest: `(${sizeText(bytes)} of binary data)` };
  const whole = text.replace(/[\r\n]+$/, '');
  if (whole === '') return { lines: [] };
  const lines = (isFull ? whole : whole.slice(0, MAX_CHARACTERS).toWellFormed()).split(/\r?\n/);
  if (isFull || (whole.length <= MAX_CHARACTERS && lines.length <= MAX_LINES)) return { lines: lines.map(escaped) };
  return { lines: lines.slice(0, MAX_LINES).map(escaped), rest: `… (${sizeText(bytes)} in all; --full shows it)` };
}
