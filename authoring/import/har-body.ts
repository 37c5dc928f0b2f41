import { toByteString } from '../byte-string.ts';
import type { HarPostData } from './har-schema.ts';
import { multipartBody } from './multipart.ts';

type Params = NonNullable<HarPostData['params']>;

/** A file's part, with nothing between its headers and the next boundary. */
const EMPTY_UPLOAD = /; filename="[^"]+"\r\n(?:[^\r\n]+\r\n)*\r\n\r\n--/;

export function decodeContent(text: string, encoding: string | null | undefined): Buffer {
  return Buffer.from(text, encoding === 'base64' ? 'base64' : 'utf8');
}

/** The body as it was sent, rebuilt from its fields where the file has only those. */
export function requestBody({ text, encoding, params }: HarPostData, contentType: string): Buffer | undefined {
  if (text) return decodeContent(text, encoding);
  if (!params?.length) return undefined;
  const boundary = /^multipart\/.*boundary="?([^";]+)/i.exec(contentType)?.[1];
  if (boundary === undefined) return formBody(params);
  const parts = params.map(({ name, value, fileName, contentType: type }) => ({
    name: toByteString(name),
    fileName: fileName ? toByteString(fileName) : undefined,
    type: type ?? undefined,
    content: toByteString(value ?? ''),
  }));
  return multipartBody(parts, boundary);
}

/** Chrome lists the fields as they were sent and the others decode them, so an escape in an encoded form is the sign. */
function formBody(params: Params): Buffer {
  const pairs = params.map(({ name, value }): [string, string] => [name, value ?? '']);
  const texts = pairs.flat();
  const isEncoded = texts.every((each) => /^(?:[\w.*~+-]|%[\dA-F]{2})*$/i.test(each)) && texts.join().includes('%');
  return Buffer.from(isEncoded ? pairs.map((pair) => pair.join('=')).join('&') : String(new URLSearchParams(pairs)));
}

/** Browsers do not save the content of an uploaded file. */
export function lacksUpload(body: Buffer): boolean {
  return EMPTY_UPLOAD.test(body.toString('latin1'));
}
