/** The API server writes these as `\u003c` and the like. */
const ESCAPED = /[\p{Cc}<>&\u2028\u2029]/u;

function storedSize(character: string): number {
  if (character === '"' || character === '\\' || character === '\n') return 2;
  return ESCAPED.test(character) ? 6 : Buffer.byteLength(character);
}

/** Cuts text, with an ellipsis, so that it takes at most this many bytes in JSON. */
export function shorten(text: string, maxBytes: number): string {
  let size = 0;
  let kept = 0;
  for (const character of text) {
    size += storedSize(character);
    if (size > maxBytes) return `${text.slice(0, kept)}…`.toWellFormed();
    if (size <= maxBytes - storedSize('…')) kept += character.length;
  }
  return text.toWellFormed();
}

/** Cuts text to at most this length, with the ellipsis. The cut may fall inside a surrogate pair. */
export function clipped(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
