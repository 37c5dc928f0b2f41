/** Text as its UTF-8 bytes, one character for each. Shell words and header values may hold any byte. */
export function toByteString(text: string): string {
  return Buffer.from(text).toString('latin1');
}

export function fromByteString(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString();
}
