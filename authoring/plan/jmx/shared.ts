import { type Field, render } from '../field.ts';
import type { Step } from '../step.ts';
import { originOf, type Shared } from './sampler.ts';

function commonest<T>(items: readonly T[], keyOf: (item: T) => string): T | undefined {
  const counts = new Map<string, number>();
  let best: { item: T; count: number } | undefined;
  for (const item of items) {
    const key = keyOf(item);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count > (best?.count ?? 0)) best = { item, count };
  }
  return best?.item;
}

/** A sampler can change a shared header but not drop it, so only those that every request has are shared. */
export function sharedBy(steps: readonly Step[]): Shared {
  const headers = new Map<string, Field>();
  for (const { name } of steps[0]?.headers ?? []) {
    const key = name.toLowerCase();
    const perStep = steps.map((step) => step.headers.filter((header) => header.name.toLowerCase() === key));
    const header = perStep.every(({ length }) => length === 1) ? commonest(perStep.flat(), render) : undefined;
    if (header) headers.set(key, header);
  }
  const servers = steps.flatMap(({ server }) => server ?? []);
  return { server: commonest(servers, originOf), headers };
}
