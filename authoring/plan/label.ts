import { shorten } from '../../common/shorten.ts';
import type { Step } from './step.ts';

const LONGEST_LABEL = 100;

/** As `GET /orders/{order_id}`. It holds no reference, which would give each user's samples a label of their own. */
export function labelOf({ chain, path: { text, replacements } }: Pick<Step, 'chain' | 'path'>): string {
  const [, origin = '', path = ''] = /^(https?:\/\/[^/]*)?([^?;]*)/.exec(text) ?? [];
  let label = origin + path;
  for (const { start, end, expression } of replacements.toSorted((a, b) => b.start - a.start)) {
    const variable = /\$\{([\w.-]+)\}/.exec(expression)?.[1];
    if (start < origin.length || end > origin.length + path.length) continue;
    label = `${label.slice(0, start)}{${variable}}${label.slice(end)}`;
  }
  return shorten(`${chain[0].method} ${label.slice(origin.length)}`, LONGEST_LABEL);
}
