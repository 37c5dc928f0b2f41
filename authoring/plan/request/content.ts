import { isUtf8 } from 'node:buffer';
import { UTF_8 } from '../../../common/charsets.ts';
import { formDecode, formEncode } from '../../../runner/engine/elements/http/request/url-encoding.ts';
import { fromByteString } from '../../byte-string.ts';
import { type Exchange, headerValue } from '../../exchange.ts';
import { fieldOf, NOT_IN_XML, type Syntax } from '../field.ts';
import type { Content, Parameter } from '../step.ts';
import { partsOf } from './multipart.ts';

export interface Surroundings {
  /** Gives a new path, from the plan's folder, that ends in this name. */
  placeFile(name: string): string;
  warn(message: string): void;
}

/** A longer body would make the plan slow to open. */
const LONGEST_INLINE_BODY = 1024 * 1024;
const LONGEST_FILE_NAME = 200;
const FORM = /^application\/x-www-form-urlencoded/i;

/** The rows of a query or form, if JMeter would spell them just as they were recorded. */
export function parametersOf(text: string): Parameter[] | undefined {
  const parameters: Parameter[] = [];
  for (const pair of text.split('&')) {
    const [name, value] = pair.split('=').map((half) => formDecode(half, UTF_8));
    if (typeof name !== 'string' || typeof value !== 'string' || !isPlainName(name)) return undefined;
    if (`${formEncode(name, UTF_8)}=${formEncode(value, UTF_8)}` !== pair) return undefined;
    // The GUI's table has one line for a value.
    if (/[\r\n]/.test(value)) return undefined;
    parameters.push({ value: fieldOf(value, 'value', name) });
  }
  return parameters;
}

/** JMeter trims names, and skips those that are empty or look like a variable. */
function isPlainName(name: string): boolean {
  return name !== '' && !/^[\0- ]|[\0- ]$|\$\{/.test(name);
}

function safeFileName(name: string): string {
  const safe = name.replace(/[\p{Cc}/\\:*?"<>|$\ufffd-\uffff]/gu, '_').replace(/^\.{0,2}$/, 'upload');
  return Buffer.byteLength(safe) > LONGEST_FILE_NAME ? safe.slice(-LONGEST_FILE_NAME / 4).toWellFormed() : safe;
}

function withUploads(body: Buffer, { placeFile, warn }: Surroundings): Content | undefined {
  const parts = partsOf(body.toString('latin1'));
  const fits = parts.every(
    ({ name, fileName, start, end }) =>
      isPlainName(name) && (fileName !== undefined || isUtf8(body.subarray(start, end))),
  );
  if (!fits || !parts.some(({ fileName }) => fileName)) return undefined;
  const content: Content = { parameters: [], uploads: [], multipart: true };
  for (const { name, fileName, type, start, end } of parts) {
    const [field, bytes] = [fromByteString(name), body.subarray(start, end)];
    if (fileName === undefined) content.parameters.push({ value: fieldOf(bytes.toString(), 'value', field), type });
    else if (fileName === '' && bytes.length === 0) warn(`JMeter cannot send the empty file field "${field}".`);
    else {
      const safe = safeFileName(fromByteString(fileName));
      if (safe !== fromByteString(fileName))
        warn(`The upload "${fromByteString(fileName)}" is kept and sent as "${safe}".`);
      content.uploads.push({ path: placeFile(safe), content: bytes, field, type: type || 'application/octet-stream' });
    }
  }
  return content;
}

function syntaxOf(type: string, text: string): Syntax {
  if (/^\s*[{[]/.test(text)) return 'json';
  if (/^\s*</.test(text)) return 'xml';
  if (FORM.test(type)) return 'form';
  return /^multipart\//i.test(type) ? 'multipart' : 'value';
}

export function contentOf({ method, headers, body }: Exchange, surroundings: Surroundings): Content {
  const none: Content = { parameters: [], uploads: [] };
  if (body === undefined || body.length === 0) return none;
  if (['HEAD', 'OPTIONS', 'TRACE'].includes(method)) {
    surroundings.warn(`JMeter sends no body with ${method}.`);
    return none;
  }
  const type = headerValue(headers, 'content-type');
  const takesRows = ['POST', 'PUT', 'PATCH'].includes(method);
  const uploads = takesRows && /^multipart\/form-data/i.test(type) ? withUploads(body, surroundings) : undefined;
  if (uploads) return uploads;
  const text = body.length <= LONGEST_INLINE_BODY && isUtf8(body) ? body.toString() : undefined;
  if (text === undefined || NOT_IN_XML.test(text)) {
    return { ...none, uploads: [{ path: surroundings.placeFile('body.bin'), content: body, field: '', type }] };
  }
  const parameters = takesRows && FORM.test(type) ? parametersOf(text) : undefined;
  return parameters ? { ...none, parameters } : { ...none, raw: fieldOf(text, syntaxOf(type, text)) };
}
