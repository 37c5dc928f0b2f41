import type { Query } from '../step.ts';
import type { Escaping } from './escaping.ts';
import type { Named } from './likeness.ts';

/** A value in a response, and a query that may extract it. */
export interface Offer extends Named {
  query: Query;
  /** What the query gives, which is `value` in the escaping `held`. */
  spelled: string;
  held: Escaping;
  /** It is in a list, or may be in one next time. */
  isInList?: boolean;
}

/** Whether any request sends this value. */
export type IsWanted = (value: string) => boolean;
