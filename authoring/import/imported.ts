import type { Exchange } from '../exchange.ts';

export interface Imported {
  exchanges: Exchange[];
  /** What was left out or guessed, each as a sentence. */
  notices: string[];
  /** The user picked the request, so it stays even if it is for a static asset. */
  isChosen: boolean;
}

/** Text as its UTF-8 bytes, one character for each. Shell words and header values may hold any byte. */
export function toByteString(text: string): string {
  return Buffer.from(text).toString('latin1');
}

export function fromByteString(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString();
}

export function percentEncoded(byte: string): string {
  return `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}
