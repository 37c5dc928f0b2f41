import type { Exchange } from '../exchange.ts';

export interface Imported {
  exchanges: Exchange[];
  /** What was left out or guessed, each as a sentence. */
  notices: string[];
  /** The user picked the request, so it stays even if it is for a static asset. */
  isChosen: boolean;
}

export function percentEncoded(byte: string): string {
  return `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}
