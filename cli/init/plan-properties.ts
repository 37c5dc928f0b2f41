import { callsIn, literalOf } from '../../runner/engine/expression/parts.ts';
import type { Properties } from '../../runner/properties/sources.ts';
import type { PlanText } from './plan-texts.ts';

export interface PlanProperty {
  name: string;
  value: string;
  /** Why it is only offered: to set it could change what the plan does. */
  caveat: string | undefined;
}

/** The properties that a plan reads with `__P`, in the order of their first use. */
export function planProperties(texts: readonly PlanText[], fromFiles: Properties): PlanProperty[] {
  const defaults = new Map<string, Set<string | undefined>>();
  for (const call of texts.flatMap(({ parts }) => callsIn(parts))) {
    const [nameParts = [], fallback = []] = call.arguments;
    const name = call.name === '__P' ? literalOf(nameParts) : undefined;
    if (!name || name.startsWith('kubemeter.')) continue;
    defaults.set(name, (defaults.get(name) ?? new Set()).add(literalOf(fallback)?.trim()));
  }
  return [...defaults].map(([name, values]) => {
    // The value stays in its file, since it may be a secret.
    if (fromFiles.has(name)) return { name, value: '', caveat: 'a properties file sets it' };
    const [value = ''] = values;
    return { name, value, caveat: caveatOf(values) };
  });
}

function caveatOf(defaults: ReadonlySet<string | undefined>): string | undefined {
  if (defaults.size > 1) return 'the plan has several defaults for it';
  if (defaults.has(undefined)) return 'the plan computes its default';
  return defaults.has('') ? 'the plan has no default for it' : undefined;
}
