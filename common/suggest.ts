import { distance } from 'fastest-levenshtein';

/** Case and separators are the commonest slips, and never what tells two names apart. */
function plain(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** Swapped letters count as one slip. */
function slips(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && [...a].sort().join('') === [...b].sort().join('') ? 1 : edits;
}

/** The name that `typed` most likely stands for, if one is near enough. */
export function nearestName(typed: string, names: Iterable<string>): string | undefined {
  const wanted = plain(typed);
  let allowed = Math.min(Math.floor(wanted.length / 3), 3);
  let nearest: string | undefined;
  for (const name of [...names].sort()) {
    const other = plain(name);
    if (Math.abs(other.length - wanted.length) > allowed) continue;
    const count = slips(wanted, other);
    if (count > allowed) continue;
    nearest = name;
    allowed = count - 1;
  }
  return nearest;
}

export function didYouMean(name: string): string {
  return `Did you mean "${name}"?`;
}
