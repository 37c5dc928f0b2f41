import type { Mask } from '../../runner/secrets/mask.ts';
import type { Entry } from './entries.ts';

/** These hold kubemeter's own words, or the plan's. */
const UNMASKED = new Set(['kind', 'level', 'of', 'where', 'action', 'element']);
const NAMES = new Set(['label', 'name', 'group']);

/** Masks every text, so that a field which is added later cannot leak. `planNames` stay in labels and names. */
export function maskEntry(entry: Entry, mask: Mask, planNames: readonly string[]): Entry {
  const masked = (value: unknown, key: string): unknown => {
    if (UNMASKED.has(key)) return value;
    if (typeof value === 'string') return NAMES.has(key) ? mask.name(value, planNames) : mask.text(value);
    if (Array.isArray(value)) return value.map((item) => masked(item, key));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, masked(item, name)]));
  };
  return masked(entry, '') as Entry;
}
