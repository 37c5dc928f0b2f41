import { InputError } from '../../common/errors.ts';
import { CsvFields } from './csv-fields.ts';
import { type Column, delimiterOf, isHeader, type Layout, layoutOf, missingColumns } from './csv-layout.ts';
import { emptyRow, MEND_ROW, type Reading, type RowSource, shown } from './row-source.ts';
import { isEpochMs, parseYearFirst, timeStampRemedy } from './time-stamps.ts';

export const MAX_ROW_BYTES = 16 * 1024 * 1024;
const NAME_COLUMNS = 'Add a header, or give the jmeter.save.saveservice properties that wrote the file with -q or -J';

/** Reads a CSV result file. It keeps only the row that is not complete yet. */
export class CsvSource implements RowSource {
  readonly #reading: Reading;
  readonly #fields: CsvFields;
  readonly #row = emptyRow();
  #layout: Layout;
  #hasHeader = false;
  #rest: Buffer = Buffer.alloc(0);

  constructor(reading: Reading, head: string) {
    this.#reading = reading;
    this.#fields = new CsvFields(reading);
    this.#fields.delimiter = delimiterOf(head, reading.settings.delimiter).charCodeAt(0);
    this.#layout = layoutOf(reading.settings.columns);
  }

  /** Whether the bytes so far end inside a row, as after a writer was killed. */
  get hasPartialRow(): boolean {
    return this.#rest.toString().trim() !== '';
  }

  push(chunk: Buffer): void {
    const bytes = this.#rest.length === 0 ? chunk : Buffer.concat([this.#rest, chunk]);
    let at = 0;
    for (let next = this.#fields.split(bytes, at); next >= 0; next = this.#fields.split(bytes, at)) {
      this.#take();
      at = next;
    }
    this.#rest = bytes.subarray(at);
    if (this.#rest.length > MAX_ROW_BYTES) {
      throw this.#fields.fault('the row does not end within 16 MiB', 'Look for a quote that is never closed');
    }
  }

  end(): void {
    const rest = this.#rest.toString();
    // A writer that is killed stops at any byte, so a line's end here means that the quote has swallowed whole rows.
    if (rest.endsWith('\n')) throw this.#fields.fault('a quote is never closed', MEND_ROW);
    if (rest.trim() === '') return;
    const { line } = this.#fields;
    try {
      this.push(Buffer.from('\n'));
      if (this.#rest.length === 0) return;
    } catch (error) {
      if (!(error instanceof InputError) || line === 1) throw error;
    }
    this.#reading.warn(`${this.#reading.file}:${line}: the last row is cut off, and is left out.`);
  }

  #take(): void {
    const fields = this.#fields;
    const { width, timeStamp, elapsed, label, success } = this.#layout;
    const isUsable = (timeStamp | elapsed | label | success) >= 0;
    if (isUsable && fields.count === width && fields.digits(elapsed) >= 0) this.#read();
    else this.#takeUnusual(fields.texts());
  }

  /** A header may come again, where files were joined. */
  #takeUnusual(texts: string[]): void {
    const fields = this.#fields;
    const filled = texts.findLastIndex((text) => text.trim() !== '') + 1;
    if (filled === 0 || (filled === 1 && /^sep=.?$/i.test(texts[0] ?? ''))) return;
    const startsTable = isHeader(texts);
    if (startsTable || !this.#hasHeader) {
      const missing = missingColumns(startsTable ? texts : this.#reading.settings.columns).join(', ');
      if (missing)
        throw fields.fault(`the columns lack ${missing}`, 'A report needs results that were saved with them');
    }
    if (startsTable) {
      this.#layout = layoutOf(texts);
      this.#hasHeader = true;
      return;
    }
    const { width } = this.#layout;
    if (fields.count < width || filled > width) {
      throw this.#hasHeader
        ? fields.fault(`the row has ${fields.count} columns, and the header ${width}`, MEND_ROW)
        : fields.fault(
            `this is no header, nor a result row of ${width} columns (it has ${fields.count})`,
            NAME_COLUMNS,
          );
    }
    this.#read();
  }

  #read(): void {
    const fields = this.#fields;
    const layout = this.#layout;
    const { isVerbatim } = this.#reading;
    const row = isVerbatim ? emptyRow() : this.#row;
    row.elapsed = this.#number(layout.elapsed, 'elapsed');
    row.timeStamp = this.#timeStamp() - (this.#reading.settings.stampsEnd ? row.elapsed : 0);
    row.success = this.#success();
    row.label = fields.commonText(layout.label);
    row.responseMessage = fields.commonText(layout.responseMessage);
    row.bytes = this.#number(layout.bytes, 'bytes');
    row.sentBytes = this.#number(layout.sentBytes, 'sentBytes');
    row.allThreads = this.#number(layout.allThreads, 'allThreads');
    // In a report, only the example of an error shows these.
    const isBrief = row.success && !isVerbatim;
    row.responseCode = isBrief ? '' : fields.commonText(layout.responseCode);
    row.failureMessage = isBrief ? '' : fields.commonText(layout.failureMessage);
    row.threadName = isBrief ? '' : fields.commonText(layout.threadName);
    row.url = isBrief ? '' : fields.commonText(layout.URL);
    if (row.url === 'null') row.url = '';
    if (isVerbatim) {
      row.dataType = fields.commonText(layout.dataType);
      row.groupThreads = this.#number(layout.grpThreads, 'grpThreads');
      row.latency = this.#number(layout.Latency, 'Latency');
      row.idleTime = this.#number(layout.IdleTime, 'IdleTime');
      row.connectTime = this.#number(layout.Connect, 'Connect');
    }
    this.#reading.onRow(row);
  }

  #number(field: number, column: Column): number {
    if (field < 0) return 0;
    const value = this.#fields.digits(field);
    if (value >= 0) return value;
    const text = this.#fields.text(field).trim();
    // Not "1.000", which is a thousand in much of the world.
    if (/^-?\d{1,15}(\.00?)?$/.test(text) || (text === '' && column !== 'elapsed')) return Number(text);
    throw this.#badValue(column, text, 'a whole number', MEND_ROW);
  }

  #timeStamp(): number {
    const value = this.#fields.digits(this.#layout.timeStamp);
    if (isEpochMs(value)) return value;
    // A script may give a sample any time, such as 0.
    if (this.#reading.isVerbatim) return this.#number(this.#layout.timeStamp, 'timeStamp');
    const text = this.#fields.text(this.#layout.timeStamp).trim();
    if (/^\d+(\.0+)?$/.test(text) && isEpochMs(Number(text))) return Number(text);
    const time = this.#reading.settings.parseDate?.(text) ?? parseYearFirst(text);
    if (time !== undefined) return time;
    throw this.#badValue('timeStamp', text, 'milliseconds since 1970 or a date of known format', timeStampRemedy(text));
  }

  #success(): boolean {
    const text = this.#fields.commonText(this.#layout.success);
    if (text === 'true') return true;
    const plain = text.trim().toLowerCase();
    if (plain !== 'true' && plain !== 'false') throw this.#badValue('success', text, 'true or false', MEND_ROW);
    return plain === 'true';
  }

  #badValue(column: Column, text: string, wanted: string, remedy: string): InputError {
    const doubt = this.#hasHeader ? '' : '. The file has no header, so its columns may be others: add one';
    return this.#fields.fault(`${column} is ${shown(text)}, not ${wanted}`, remedy + doubt);
  }
}

/** Reads what JMeter writes for a runner: UTF-8, with a header and commas. A sub-sample is a row like any other. */
export function verbatimSource(file: string, onRow: Reading['onRow']): CsvSource {
  return new CsvSource({ file, settings: { columns: [] }, isVerbatim: true, onRow, warn: () => {} }, '');
}
