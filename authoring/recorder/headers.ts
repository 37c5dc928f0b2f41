import { type Header, headerValues } from '../exchange.ts';

const HOP_BY_HOP =
  /^(connection|keep-alive|proxy-(connection|authorization|authenticate)|te|transfer-encoding|upgrade)$/;

export function pairsOf(raw: readonly string[]): Header[] {
  return raw.flatMap((name, index) => (index % 2 === 0 ? [[name, raw[index + 1] ?? ''] as const] : []));
}

/** Without the headers that concern one connection only. */
export function endToEnd(raw: readonly string[]): Header[] {
  const headers = pairsOf(raw);
  const named = headerValues(headers, 'connection').flatMap((value) => value.toLowerCase().split(/\s*,\s*/));
  return headers.filter(([name]) => {
    const key = name.toLowerCase();
    return !HOP_BY_HOP.test(key) && (key === 'content-length' || !named.includes(key));
  });
}

/** The head of a message, as it goes over the wire. */
export function headBytes(firstLine: string, headers: readonly Header[]): Buffer {
  const lines = [firstLine, ...headers.map(([name, value]) => `${name}: ${value}`)];
  return Buffer.from(`${lines.join('\r\n')}\r\n\r\n`, 'latin1');
}
