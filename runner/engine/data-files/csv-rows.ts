import { ElementFailure } from '../element-failure.ts';
import type { LineReader } from './line-reader.ts';

type Lines = Pick<LineReader, 'next' | 'lineBreak'>;

const NO_LINES: Lines = { next: () => undefined, lineBreak: '' };

function strayQuote(line: string): ElementFailure {
  return new ElementFailure(`A quote stands inside a value in the row ${line}. Quote the whole value, and double it.`);
}

/** Reads a quoted value that starts at `from`, going on to further lines while it is open. */
function readQuoted(first: string, from: number, reader: Lines): { value: string; line: string; end: number } {
  let value = '';
  let line = first;
  for (let at = from; ; ) {
    const quote = line.indexOf('"', at);
    if (quote === -1) {
      value += line.slice(at) + reader.lineBreak;
      const next = reader.next();
      if (next === undefined) throw new ElementFailure(`A quote is never closed in the row that starts ${first}`);
      line = next;
      at = 0;
    } else if (line[quote + 1] === '"') {
      value += line.slice(at, quote + 1);
      at = quote + 2;
    } else {
      return { value: value + line.slice(at, quote), line, end: quote + 1 };
    }
  }
}

/** The values of a row that may be quoted, and may go on in `reader`. As in JMeter, a stray quote is a fault. */
export function splitQuotedRow(first: string, delimiter: string, reader = NO_LINES): string[] {
  let line = first;
  if (!line.includes('"')) return line.split(delimiter);
  const values: string[] = [];
  for (let at = 0; ; ) {
    let value: string;
    let end: number;
    if (line[at] === '"') {
      ({ value, line, end } = readQuoted(line, at + 1, reader));
    } else {
      end = (line + delimiter).indexOf(delimiter, at);
      value = line.slice(at, end);
      if (value.includes('"')) throw strayQuote(line);
    }
    if (end < line.length && line[end] !== delimiter) throw strayQuote(line);
    values.push(value);
    if (end >= line.length) return values;
    at = end + 1;
  }
}
