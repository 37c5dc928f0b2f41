import { type Charset, UTF_8 } from '../../../../../common/charsets.ts';
import type { PlanContext } from '../../../compile/plan-context.ts';
import { deriveAll, type Evaluator } from '../../../expression/template.ts';
import type { HttpFields, ParameterRow } from '../fields.ts';
import { HttpFailure, illegalArgument } from '../response/failure.ts';
import { type Body, FILE_NOT_SHOWN } from './body.ts';
import { type Encoding, encodingNamed } from './encoding.ts';
import { Header } from './header.ts';
import { multipartOf, type TextField } from './multipart.ts';
import { compileUpload, type Upload } from './uploads.ts';
import { formDecode, formEncode } from './url-encoding.ts';

/** What a sampler's method, parameters and files come to. */
export interface Content {
  readonly method: string;
  readonly query: string;
  readonly body: Body | HttpFailure | undefined;
}

interface Parameter extends TextField {
  readonly encode: boolean;
  readonly separator: string;
}

interface Form {
  readonly method: string;
  readonly parameters: readonly Parameter[];
  readonly uploads: readonly Upload[];
  readonly encoding: Encoding | HttpFailure;
  readonly raw: boolean;
  readonly multipart: boolean;
  readonly likeBrowser: boolean;
}

export const QUERY_METHODS = new Set(['GET', 'DELETE', 'OPTIONS']);
const BODILESS_METHODS = new Set(['HEAD', 'OPTIONS', 'TRACE']);

const SETTINGS = [
  'method',
  'contentEncoding',
  'postBodyRaw',
  'DO_MULTIPART_POST',
  'BROWSER_COMPATIBLE_MULTIPART',
] as const;

const isTrue = (text = ''): boolean => text.toLowerCase() === 'true';

/** A name that is a variable with no value marks an optional field. */
const isSent = ({ name }: Parameter): boolean => !/^(\s*|\$\{.*\})$/s.test(name);

function encodedValue({ value, encode }: Parameter, charset: Charset): string {
  return encode ? formEncode(value, charset) : value;
}

/** JMeter leaves a value empty when it does not know the character set. */
function queryOf({ parameters, encoding }: Form): string {
  const textOf = (row: Parameter): string =>
    encoding instanceof HttpFailure ? '' : encodedValue(row, encoding.charset);
  return parameters
    .filter(({ name }) => name !== '')
    .map((row) => (row.encode ? formEncode(row.name, UTF_8) : row.name) + row.separator + textOf(row))
    .join('&');
}

function urlEncodedOf(parameters: readonly Parameter[], { charset, formType }: Encoding): Body | HttpFailure {
  const pairs: string[] = [];
  for (const { name, value, encode } of parameters) {
    const plainName = encode ? name : formDecode(name, charset);
    const plainValue = encode ? value : formDecode(value, charset);
    if (plainName instanceof HttpFailure) return plainName;
    if (plainValue instanceof HttpFailure) return plainValue;
    pairs.push(`${formEncode(plainName, charset)}=${formEncode(plainValue, charset)}`);
  }
  return { bytes: Buffer.from(pairs.join('&'), 'latin1'), type: formType };
}

function typeOfFile(file: Upload | undefined): Pick<Body, 'type' | 'typeFrom'> | undefined {
  return file?.type ? { type: new Header('Content-Type', file.type), typeFrom: 'file' } : undefined;
}

function fileBodyOf(file: Upload): Body | HttpFailure {
  if (file.content instanceof HttpFailure) return file.content;
  return { bytes: FILE_NOT_SHOWN, pieces: [file.content], type: undefined, ...typeOfFile(file) };
}

function bodyOf({ method, parameters, uploads, encoding, raw, multipart, likeBrowser }: Form): Content['body'] {
  if (method === '') return illegalArgument("Unexpected method: ''");
  const isText = raw || (parameters.length > 0 && parameters.every(({ name }) => name === ''));
  const loneFile = uploads.length === 1 && uploads[0]?.field === '' ? uploads[0] : undefined;
  const isFile = loneFile !== undefined && parameters.length === 0;
  if (BODILESS_METHODS.has(method) || (method === 'GET' && !isText && !isFile)) return undefined;
  if (encoding instanceof HttpFailure) return encoding;
  if (multipart || (uploads.length > 0 && loneFile === undefined)) {
    return multipartOf(parameters.filter(isSent), uploads, encoding, likeBrowser);
  }
  if (isFile) return fileBodyOf(loneFile);
  if (!isText) return urlEncodedOf(parameters.filter(isSent), encoding);
  let text = '';
  for (const row of parameters) text += encodedValue(row, encoding.charset);
  const body = { bytes: encoding.charset.encode(text), type: encoding.textType };
  return loneFile === undefined ? body : { ...body, ...typeOfFile(loneFile) };
}

type Settings = Omit<Form, 'parameters' | 'uploads'>;

function compileSettings(fields: HttpFields): Evaluator<Settings> {
  const texts = SETTINGS.map((name) => fields.get(name));
  return deriveAll(texts, ([method = '', encodingName = '', raw, multipart, likeBrowser]) => ({
    method,
    encoding: encodingNamed(encodingName),
    raw: isTrue(raw),
    multipart: isTrue(multipart),
    likeBrowser: isTrue(likeBrowser),
  }));
}

function compileParameter({ name, value, contentType, encode, separator }: ParameterRow): Evaluator<Parameter> {
  return deriveAll([name, value, contentType], (texts) => ({
    name: texts[0] ?? '',
    value: texts[1] ?? '',
    contentType: texts[2] ?? '',
    encode,
    separator,
  }));
}

export function compileContent(plan: PlanContext, fields: HttpFields): Evaluator<Content> {
  const rows = fields.parameters.map(compileParameter);
  const files = fields.files.map((row) => compileUpload(plan, row));
  return deriveAll<unknown, Content>([compileSettings(fields), ...rows, ...files], (values) => {
    const { method, encoding, raw, multipart, likeBrowser } = values[0] as Settings;
    const parameters = values.slice(1, 1 + rows.length) as Parameter[];
    const uploads = values.slice(1 + rows.length).filter((upload) => upload !== undefined) as Upload[];
    const form: Form = { method, parameters, uploads, encoding, raw, multipart, likeBrowser };
    return { method, query: QUERY_METHODS.has(method) ? queryOf(form) : '', body: bodyOf(form) };
  });
}
