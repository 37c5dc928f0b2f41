import { randomBytes } from 'node:crypto';
import { UTF_8 } from '../../../../../common/charsets.ts';
import { HttpFailure, illegalArgument } from '../response/failure.ts';
import { type Body, FILE_NOT_SHOWN } from './body.ts';
import { type Encoding, encodingNamed } from './encoding.ts';
import { Header } from './header.ts';
import type { Upload } from './uploads.ts';

export interface TextField {
  readonly name: string;
  readonly value: string;
  readonly contentType: string;
}

interface Part {
  readonly disposition: string;
  readonly type: string;
  readonly content: Buffer;
  readonly isFile: boolean;
}

/** 27 random bytes make 36 characters, which is within the lengths that JMeter picks from. */
const BOUNDARY_BYTES = 27;

const quoted = (text: string): string => `"${text.replace(/["\\\r]/g, '\\$&').replaceAll('\n', ' ')}"`;

const spelledOut = (type: string): string =>
  type
    .trim()
    .replace(/\s*;\s*/g, '; ')
    .replace(/[\r\n]/g, ' ');

function textPart({ name, value, contentType }: TextField, encoding: Encoding): Part | HttpFailure {
  if (contentType.trim() === '') return illegalArgument('MIME type may not be blank');
  const hasParameters = contentType.includes(';');
  const own = hasParameters ? encodingNamed(/charset="?([^";\s]+)/i.exec(contentType)?.[1] ?? 'US-ASCII') : encoding;
  if (own instanceof HttpFailure) return own;
  const type = spelledOut(hasParameters ? contentType : `${contentType.toLowerCase()}; charset=${encoding.name}`);
  return { disposition: `name=${quoted(name)}`, type, content: own.charset.encode(value), isFile: false };
}

function filePart({ fileName, field, type, content }: Upload): Part | HttpFailure {
  if (type.trim() === '') return new HttpFailure('org.apache.http.ParseException', `Invalid content type: ${type}`);
  if (field.trim() === '') return new HttpFailure('java.lang.IllegalStateException', 'Name is blank');
  if (content instanceof HttpFailure) return content;
  const disposition = `name=${quoted(field)}; filename=${quoted(fileName)}`;
  return { disposition, type: spelledOut(type), content, isFile: true };
}

function headOf({ disposition, type, isFile }: Part, likeBrowser: boolean): string {
  const typeLine = likeBrowser && !isFile ? '' : `Content-Type: ${type}\r\n`;
  const transferLine = likeBrowser ? '' : `Content-Transfer-Encoding: ${isFile ? 'binary' : '8bit'}\r\n`;
  return `Content-Disposition: form-data; ${disposition}\r\n${typeLine}${transferLine}\r\n`;
}

export function multipartOf(
  fields: readonly TextField[],
  uploads: readonly Upload[],
  encoding: Encoding,
  likeBrowser: boolean,
): Body | HttpFailure {
  const boundary = randomBytes(BOUNDARY_BYTES).toString('base64url');
  const headCharset = likeBrowser ? encoding.charset : UTF_8;
  const pieces: Buffer[] = [];
  const shown: Buffer[] = [];
  let sinceFile: Buffer[] = [];
  const add = (...texts: Buffer[]): void => {
    sinceFile.push(...texts);
    shown.push(...texts);
  };
  for (const part of [...fields.map((field) => textPart(field, encoding)), ...uploads.map(filePart)]) {
    if (part instanceof HttpFailure) return part;
    add(Buffer.from(`--${boundary}\r\n`), headCharset.encode(headOf(part, likeBrowser)));
    if (part.isFile) {
      pieces.push(Buffer.concat(sinceFile), part.content);
      shown.push(FILE_NOT_SHOWN);
      sinceFile = [];
    } else add(part.content);
    add(Buffer.from('\r\n'));
  }
  add(Buffer.from(`--${boundary}--\r\n`));
  return {
    bytes: Buffer.concat(shown),
    pieces: pieces.length === 0 ? undefined : [...pieces, Buffer.concat(sinceFile)],
    type: new Header('Content-Type', `multipart/form-data; boundary=${boundary}; charset=${encoding.name}`),
    typeFrom: 'multipart',
  };
}
