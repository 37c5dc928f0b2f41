import { basename } from 'node:path';
import type { Note, Place } from '../../authoring/debug/entries.ts';
import type { Look, Paint } from '../terminal/style.ts';
import { cutLine, escaped, excerpt } from './safe-text.ts';

export interface View {
  paint: Paint;
  /** Nothing is cut or left out. */
  isFull: boolean;
  /** Only other files than this are named beside a line. */
  planFile: string;
}

const TAG_WIDTH = 7;
const MAX_VALUE_LENGTH = 200;
/** What an extractor sets besides its variable: groups, and matches past the first few. */
const REGEX_GROUP = /^(.+)_g\d*$/;
const LATER_MATCH = /^(.+)_(?:[6-9]|\d{2,})$/;

export function placeText({ file, line }: Place, { planFile }: View): string {
  return file === planFile ? `line ${line}` : escaped(`${basename(file)}:${line}`);
}

function valueText(value: string, { isFull }: View): string {
  return value === '' || value !== value.trim() ? `"${escaped(value)}"` : cutLine(value, MAX_VALUE_LENGTH, isFull);
}

function textLines(text: string, { isFull }: View): string[] {
  const { lines, rest } = excerpt({ text: text.trim(), bytes: Buffer.byteLength(text), binary: false }, isFull);
  return [...lines.filter((line) => line.trim() !== ''), ...(rest === undefined ? [] : [rest])];
}

function noMatchText({ name, value, isDefault }: Note & { kind: 'noMatch' }, view: View): string {
  const effect =
    value === null ? 'is not set' : `${isDefault ? 'has its default,' : 'stays'} ${valueText(value, view)}`;
  return `nothing found, so ${escaped(name)} ${effect}`;
}

function describe(note: Note, view: View): [tag: string, look: Look, lines: string[]] {
  switch (note.kind) {
    case 'variable':
      if (note.value === null) return ['unset', 'dim', [escaped(note.name)]];
      return ['set', 'green', [`${escaped(note.name)} = ${valueText(note.value, view)}`]];
    case 'noMatch':
      return ['warning', 'yellow', [noMatchText(note, view)]];
    case 'unresolved':
      return ['warning', 'yellow', [`\${${escaped(note.name)}} is not set, and stayed as text in the ${note.where}`]];
    case 'onError':
      return ['stop', 'yellow', [`the thread group's action after an error is "${note.action}"`]];
    case 'assertion': {
      const title = escaped(note.subSample === undefined ? note.name : `${note.name}, on ${note.subSample}`);
      return note.passed ? ['passed', 'green', [title]] : ['FAILED', 'red', [title, ...textLines(note.message, view)]];
    }
    case 'output':
      if (note.level === 'info') return ['log', 'dim', textLines(note.text, view)];
      return ['log', 'yellow', textLines(`${note.level.toUpperCase()} ${note.text}`, view)];
    case 'error': {
      const where = note.scriptLine === undefined ? '' : `line ${note.scriptLine} of the script: `;
      return ['ERROR', 'red', textLines(where + note.text, view)];
    }
  }
}

function sourceText({ kind, element }: Note, view: View): string {
  if (element === undefined) return '';
  return kind === 'assertion' ? placeText(element, view) : `"${escaped(element.name)}", ${placeText(element, view)}`;
}

/** An extractor of all matches may set thousands of variables. */
function withoutDetails(notes: readonly Note[]): Note[] {
  const names = new Set(notes.flatMap((note) => (note.kind === 'variable' ? note.name : [])));
  return notes.filter((note) => {
    if (note.kind !== 'variable' || note.element === undefined) return true;
    const [group, match] = [REGEX_GROUP, LATER_MATCH].map((pattern) => pattern.exec(note.name)?.[1]);
    const isGroup = group !== undefined && (names.has(group) || note.value === null);
    return !isGroup && !(match !== undefined && names.has(`${match}_matchNr`));
  });
}

export function noteLines(notes: readonly Note[], view: View): string[] {
  const { paint } = view;
  let lastSource = '';
  return (view.isFull ? notes : withoutDetails(notes)).flatMap((note) => {
    const [tag, look, [first = '', ...rest]] = describe(note, view);
    const source = sourceText(note, view);
    const isRepeated = note.kind === 'variable' && source === lastSource;
    lastSource = source;
    const suffix = source === '' || isRepeated ? '' : `  ${paint('dim', `(${source})`)}`;
    return [
      `${paint(look, tag.padEnd(TAG_WIDTH))} ${first}${suffix}`,
      ...rest.map((line) => `${' '.repeat(TAG_WIDTH)} ${line}`),
    ];
  });
}
