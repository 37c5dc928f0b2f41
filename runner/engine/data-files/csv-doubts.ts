import { ElementFailure } from '../element-failure.ts';
import { splitQuotedRow } from './csv-rows.ts';
import type { LineReader } from './line-reader.ts';

const SAMPLED_ROWS = 1000;
const USUAL_DELIMITERS = [',', ';', '\t', '|'];

/** How an element will cut a file into values. */
export interface CsvUse {
  delimiter: string;
  quoted: boolean;
  hasHeader: boolean;
  /** How many the element names; undefined where the header names them, or nothing does. */
  columns: number | undefined;
  /** What sets the delimiter, and what makes quotes count, as the object of "Set". */
  settings: { delimiter: string; quoting: string | undefined };
}

/** A way in which a file seems not to be what its reader expects. The message quotes no data, which may be secret. */
export interface Doubt {
  code: string;
  line: number;
  message: string;
}

interface Row {
  line: number;
  text: string;
}

export function shownDelimiter(delimiter: string): string {
  return `"${delimiter.replaceAll('\t', '\\t')}"`;
}

function columnsOf({ text }: Row, delimiter: string): number {
  return text.replace(/"[^"]*"/g, '').split(delimiter).length;
}

/** A delimiter that gives the expected columns, where the element's own does not. */
function likelierDelimiter(rows: Row[], { delimiter, columns, hasHeader }: CsvUse): string | undefined {
  const [first] = rows;
  if (first === undefined || columns === 1) return undefined;
  const share = (each: string, wanted: number): number =>
    rows.filter((row) => columnsOf(row, each) >= wanted).length / rows.length;
  const fails = (hasHeader && columnsOf(first, delimiter) === 1) || share(delimiter, columns ?? 2) < 0.5;
  if (!fails) return undefined;
  const own = columnsOf(first, delimiter);
  return USUAL_DELIMITERS.toSorted((a, b) => columnsOf(first, b) - columnsOf(first, a)).find((other) => {
    const count = columnsOf(first, other);
    return count > own && share(other, Math.min(count, columns ?? count)) >= 0.9;
  });
}

/** A header of one name, above rows that mostly have more values. */
function titleLine([header, ...rows]: Row[], delimiter: string): number | undefined {
  const hasOneName =
    header?.text
      .replace(/"[^"]*"/g, 'name')
      .split(delimiter)
      .filter(Boolean).length === 1;
  return hasOneName && rows.filter((row) => columnsOf(row, delimiter) > 1).length > rows.length / 2
    ? header.line
    : undefined;
}

/** Whether reading its quotes as a spreadsheet writes them would give other values. */
function looksQuoted({ text }: Row, delimiter: string): boolean {
  const opens = text.startsWith('"') || text.includes(`${delimiter}"`);
  // An open quote is closed by a further line, as that of a value with a line break would be.
  return opens && parses(() => splitQuotedRow(text, delimiter.charAt(0), { next: () => '"', lineBreak: '\n' }));
}

function parses(read: () => void): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (error instanceof ElementFailure) return false;
    throw error;
  }
}

/** Judges a file by its first rows. */
export function csvDoubts(reader: LineReader, use: CsvUse): Doubt[] {
  const rows: Row[] = [];
  let broken: number | undefined;
  for (let line = reader.nextFilled(); line !== undefined && rows.length < SAMPLED_ROWS; line = reader.nextFilled()) {
    const row = { line: reader.lineNumber, text: line };
    const lines = {
      next(): string | undefined {
        const more = reader.next();
        row.text += more ?? '';
        return more;
      },
      lineBreak: '',
    };
    const separator = (reader.statedDelimiter ?? use.delimiter).charAt(0);
    if (use.quoted && !parses(() => splitQuotedRow(row.text, separator, lines))) broken ??= row.line;
    rows.push(row);
  }

  const other = reader.statedDelimiter === undefined ? likelierDelimiter(rows, use) : undefined;
  if (other !== undefined) {
    const [found, set] = [shownDelimiter(other), shownDelimiter(use.delimiter)];
    const message = `values are separated by ${found}, but the delimiter is ${set}. Set ${use.settings.delimiter} to ${found}.`;
    return [{ code: 'data-delimiter', line: rows[0]?.line ?? 0, message }];
  }
  const delimiter = reader.statedDelimiter ?? use.delimiter;
  const hasRows = rows.length > Number(use.hasHeader);
  const quoted = use.quoted ? undefined : rows.slice(use.hasHeader ? 1 : 0).find((row) => looksQuoted(row, delimiter));
  const empty = rows.find(({ text }) => text.includes(delimiter) && text.replaceAll(delimiter, '').trim() === '');
  const remedy = use.settings.quoting ? `set ${use.settings.quoting}` : 'use a CSV Data Set Config';
  const doubts: [code: string, line: number | undefined, message: string][] = [
    ['data-no-rows', hasRows ? undefined : 0, 'the file has no rows. Add some, or name another file.'],
    [
      'data-title',
      use.columns === undefined ? titleLine(rows, delimiter) : undefined,
      'the header names one column, but the rows have more. If it is a title, remove it.',
    ],
    [
      'data-quotes',
      broken,
      'a quote is out of place, so the row counts as the end of the file. Quote the whole value, and double the quotes in it.',
    ],
    [
      'data-quotes',
      quoted?.line,
      `a value is in quotes, which are read as part of it. If a spreadsheet added them, ${remedy}.`,
    ],
    [
      'data-empty-row',
      empty?.line,
      'the row has only delimiters, and gives empty values. If a spreadsheet left it, remove it.',
    ],
  ];
  return doubts.flatMap(([code, line, message]) => (line === undefined ? [] : { code, line, message }));
}
