import { percentEncoded } from './imported.ts';

/** All are byte strings. */
export interface Part {
  name: string;
  fileName?: string | undefined;
  type?: string | undefined;
  content: string;
}

const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, percentEncoded)}"`;

export function multipartBody(parts: readonly Part[], boundary: string): Buffer {
  const sections = parts.map(({ name, fileName, type, content }) => {
    const file = fileName === undefined ? '' : `; filename=${quoted(fileName)}`;
    const typeLine = type ? `Content-Type: ${type}\r\n` : '';
    return `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}${file}\r\n${typeLine}\r\n${content}\r\n`;
  });
  return Buffer.from(`${sections.join('')}--${boundary}--\r\n`, 'latin1');
}
