import { InputError } from '../../common/errors.ts';
import type { Sample } from '../sample.ts';

/** What a result file may not say of itself. JMeter takes the same from its properties. */
export interface FileSettings {
  /** The columns of a CSV file that has no header. */
  columns: readonly string[];
  delimiter?: string | undefined;
  /** Reads a time stamp in the format that the user named. */
  parseDate?: ((text: string) => number | undefined) | undefined;
  /** Whether a time stamp is the end of its sample. */
  stampsEnd?: boolean | undefined;
}

export interface Reading {
  /** For messages. */
  file: string;
  settings: FileSettings;
  /** The file comes straight from JMeter, and each row is wanted as it stands: whole, and in an object of its own. */
  isVerbatim?: boolean;
  /** Unless `isVerbatim`, the object is reused for the next row, and has only the fields that a report shows. */
  onRow(row: Sample): void;
  warn(message: string): void;
}

/** Takes a file's bytes in pieces of any size. */
export interface RowSource {
  push(chunk: Buffer): void;
  end(): void;
}

export type Row = { -readonly [Field in keyof Sample]: Sample[Field] };

export function emptyRow(): Row {
  return {
    timeStamp: 0,
    elapsed: 0,
    label: '',
    responseCode: '',
    responseMessage: '',
    threadName: '',
    dataType: '',
    success: true,
    failureMessage: '',
    bytes: 0,
    sentBytes: 0,
    groupThreads: 0,
    allThreads: 0,
    url: '',
    latency: 0,
    idleTime: 0,
    connectTime: 0,
    subSamples: [],
  };
}

export const MEND_ROW = 'Mend or remove the row';

export function malformed(file: string, line: number, fault: string, remedy: string): InputError {
  return new InputError('malformed-results', `${file}:${line}: ${fault}. ${remedy}.`);
}

/** A value from the file, fit for a message. */
export function shown(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
