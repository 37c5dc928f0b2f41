import type { Charset } from '../../../../../common/charsets.ts';
import { type HttpFailure, illegalArgument } from '../response/failure.ts';

export function percentEncode(bytes: Buffer): string {
  return bytes.toString('hex').toUpperCase().replace(/../g, '%$&');
}

/** As Java's `URLEncoder`. */
export function formEncode(text: string, charset: Charset): string {
  if (!/[^\w.*-]/.test(text)) return text;
  return text.replace(/[^\w.* -]+/g, (run) => percentEncode(charset.encode(run))).replaceAll(' ', '+');
}

/** As Java's `URLDecoder`. */
export function formDecode(text: string, charset: Charset): string | HttpFailure {
  if (!/[%+]/.test(text)) return text;
  const malformed = /%(?![\da-f]{2})(.{0,2})/is.exec(text)?.[1];
  if (malformed !== undefined) {
    if (malformed.length < 2) return illegalArgument('URLDecoder: Incomplete trailing escape (%) pattern');
    const place = `Error at index ${malformed.search(/[^\da-f]/i)} in: "${malformed}"`;
    return illegalArgument(`URLDecoder: Illegal hex characters in escape (%) pattern - ${place}`);
  }
  return text
    .replaceAll('+', ' ')
    .replace(/(?:%..)+/g, (run) => charset.decode(Buffer.from(run.replaceAll('%', ''), 'hex')));
}
