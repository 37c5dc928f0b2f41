import { createHash } from 'node:crypto';
import { basename, extname } from 'node:path';
import { fromByteString } from '../../byte-string.ts';
import { percentEncoded } from '../imported.ts';
import { multipartBody, type Part } from '../multipart.ts';
import type { CurlOption } from './options.ts';
import { CommandFault } from './shell-command.ts';

/** Gives the bytes of a file that a command names, where `-` is its standard input. */
export type ReadFile = (name: string) => string;

/** The types that curl gives to an uploaded file. */
const FILE_TYPES = new Map(
  Object.entries({
    ...{ '.gif': 'image/gif', '.jpg': 'image/jpeg', '.jpeg': 'image/jpeg', '.png': 'image/png' },
    ...{ '.svg': 'image/svg+xml', '.txt': 'text/plain', '.htm': 'text/html', '.html': 'text/html' },
    ...{ '.pdf': 'application/pdf', '.xml': 'application/xml' },
  }),
);

export function urlEncoded(bytes: string): string {
  return bytes.replace(/[^\w.~-]/g, percentEncoded);
}

/** `text`, `=text`, `name=text`, `@file` or `name@file`. */
export function encodedField(value: string, readFile: ReadFile): string {
  const [, name, sign, rest = value] = /^([^=]*)(=)(.*)$/s.exec(value) ?? /^([^@]*)(@)(.*)$/s.exec(value) ?? [];
  const content = urlEncoded(sign === '@' ? readFile(rest) : rest).replaceAll('%20', '+');
  return name ? `${name}=${content}` : content;
}

function dataPiece({ name, value }: CurlOption, readFile: ReadFile): string {
  if (name === 'data-urlencode') return encodedField(value, readFile);
  if (name === 'data-raw' || !value.startsWith('@')) return value;
  const content = readFile(value.slice(1));
  return name === 'data' || name === 'data-ascii' ? content.replace(/[\r\n\0]/g, '') : content;
}

/** All of `-d` and its kin, joined. */
export function dataOf(options: readonly CurlOption[], readFile: ReadFile): string | undefined {
  let data: string | undefined;
  for (const option of options.filter(({ name }) => /^(data|json)/.test(name))) {
    data = (data ?? '') + (data && option.name !== 'json' ? '&' : '') + dataPiece(option, readFile);
  }
  return data;
}

export function formOf(
  options: readonly CurlOption[],
  readFile: ReadFile,
): { body: Buffer; boundary: string } | undefined {
  const parts = options.filter(({ name }) => name.startsWith('form')).map((option) => partOf(option, readFile));
  if (parts.length === 0) return undefined;
  // A hash of the parts cannot occur in them, and the same command gives the same plan.
  const boundary = createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16).padStart(40, '-');
  return { body: multipartBody(parts, boundary), boundary };
}

const WORD = String.raw`"(?:[^"\\]|\\.)*"|[^;]*`;
const FIELD = new RegExp(String.raw`^([@<]?)\s*(${WORD})(.*)$`, 's');
/** A type's own parameters, such as its charset, run on to the next of curl's. */
const SETTING = new RegExp(
  String.raw`;\s*(?:type=((?:(?!;\s*(?:filename|headers|encoder)=).)*)|filename=(${WORD}))`,
  'gs',
);

function unquoted(word: string): string {
  return /^".*"$/s.test(word) ? word.slice(1, -1).replace(/\\(["\\])/g, '$1') : word.replace(/[ \t]+$/, '');
}

function partOf({ name: option, value }: CurlOption, readFile: ReadFile): Part {
  const refusal = (fault: string): CommandFault => new CommandFault(`--${option} ${fromByteString(value)}: ${fault}.`);
  const [, name, field = ''] = /^([^=]+)=(.*)$/s.exec(value) ?? [];
  if (name === undefined) throw refusal('write it as name=value');
  if (option === 'form-string') return { name, content: field };

  const [, sign, word = '', settings = ''] = FIELD.exec(field) ?? [];
  if (settings.replace(SETTING, '').trim() !== '' || field.startsWith('(')) {
    throw refusal('only ;type= and ;filename= are understood. For text as it stands, use --form-string');
  }
  const text = unquoted(word);
  const part: Part = { name, content: sign ? readFile(text) : text };
  if (sign === '@') part.fileName = basename(text);
  for (const [, type, fileName] of settings.matchAll(SETTING)) {
    if (fileName === undefined) part.type = type;
    else part.fileName = unquoted(fileName);
  }
  part.type ??= typeOfFile(part.fileName ?? '');
  if (sign === '@') part.type ??= typeOfFile(text) ?? 'application/octet-stream';
  return part;
}

function typeOfFile(name: string): string | undefined {
  return FILE_TYPES.get(extname(name).toLowerCase());
}
