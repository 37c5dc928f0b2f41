import { isAscii, isUtf8 } from 'node:buffer';
import { type Charset, UTF_8 } from '../../../common/charsets.ts';
import { HEAD_BYTES, isWorkbook } from '../../../common/user-text.ts';
import { isBlank, LineReader, readAt } from './line-reader.ts';

/** How a text file departs from a clean one. Lines are the first of their kind. */
export interface Survey {
  isWorkbook: boolean;
  evidentEncoding: string | undefined;
  /** It is UTF-8 by all appearances, but is read as something else. */
  seemsUtf8: boolean;
  statedDelimiter: string | undefined;
  hasBlankEnd: boolean;
  guessedLine: number | undefined;
  /** With characters that its encoding cannot have produced. */
  garbledLine: number | undefined;
  /** A blank line that text follows. */
  gapLine: number | undefined;
}

/** Reads the whole file, in constant memory. */
export function surveyFile(path: string, charset: Charset): Survey {
  const head = readAt(path, 0, Buffer.alloc(HEAD_BYTES));
  const reader = new LineReader(path, charset);
  const { decoder } = reader;
  let guessedLine: number | undefined;
  let garbledLine: number | undefined;
  let gapLine: number | undefined;
  for (let line = reader.next(); line !== undefined; line = reader.next()) {
    if (isBlank(line)) gapLine ??= reader.lineNumber;
    else if (line === decoder.guessedLine) guessedLine ??= reader.lineNumber;
    else if (line.includes('\0') || (charset !== UTF_8 && line.includes('\ufffd'))) garbledLine ??= reader.lineNumber;
  }
  const lines = head.length < HEAD_BYTES ? head : head.subarray(0, head.lastIndexOf(0x0a) + 1);
  const misread = isAscii(lines) ? !lines.includes(0) && charset.decode(lines) !== lines.toString() : isUtf8(lines);
  return {
    isWorkbook: isWorkbook(head),
    evidentEncoding: decoder.evident,
    seemsUtf8: charset !== UTF_8 && decoder.evident === undefined && misread,
    statedDelimiter: reader.statedDelimiter,
    hasBlankEnd: reader.hasBlankEnd,
    guessedLine,
    garbledLine,
    gapLine,
  };
}
