import type { Charset } from '../../../common/charsets.ts';
import { splitQuotedRow } from './csv-rows.ts';
import { LineReader } from './line-reader.ts';

export interface CsvLayout {
  delimiter: string;
  quoted: boolean;
  recycle: boolean;
}

/** A data set's Delimiter field as JMeter reads it. */
export function delimiterNamed(text: string): string {
  return text.replace(/^\\t$/, '\t') || ',';
}

/** A place in a data file, from which any number of users take rows. A `sep=` line outranks their delimiter. */
export class CsvFile {
  readonly #reader: LineReader;
  readonly #header: string | undefined;

  constructor(path: string, charset: Charset, hasHeader: boolean) {
    this.#reader = new LineReader(path, charset);
    this.#header = hasHeader ? this.#reader.nextFilled() : undefined;
  }

  columnNames(delimiter: string): string[] {
    if (this.#header === undefined) return [];
    const separator = this.#reader.statedDelimiter ?? delimiter.charAt(0);
    return splitQuotedRow(this.#header, separator);
  }

  /** Undefined at the end. */
  nextRow({ delimiter, quoted, recycle }: CsvLayout): string[] | undefined {
    const reader = this.#reader;
    if (recycle && reader.atEnd()) {
      reader.rewind();
      if (this.#header !== undefined) reader.nextFilled();
    }
    const line = reader.nextFilled();
    if (line === undefined) return undefined;
    const separator = reader.statedDelimiter ?? delimiter;
    return quoted ? splitQuotedRow(line, separator.charAt(0), reader) : line.split(separator);
  }
}
