const CAPACITY = 1000;
/** What is compiled from a text is as a rule many times its size. */
const CHARACTER_CAPACITY = 2_000_000;
const ALWAYS_KEPT = 16;

/** Remembers what `compute` gave for recent texts. It is bounded, since a `${variable}` can make every text a new one. */
export function memoize<T extends object>(compute: (text: string) => T): (text: string) => T {
  const entries = new Map<string, { value: T; wasReused: boolean }>();
  let characters = 0;

  /** The oldest go first, but one that was reused gets another round. So a hit need not reorder anything. */
  function makeRoom(): void {
    for (const [text, entry] of entries) {
      if (entries.size < (characters > CHARACTER_CAPACITY ? ALWAYS_KEPT : CAPACITY)) return;
      entries.delete(text);
      if (entry.wasReused) entries.set(text, entry);
      else characters -= text.length;
      entry.wasReused = false;
    }
  }

  return (given) => {
    const entry = entries.get(given);
    if (entry !== undefined) {
      entry.wasReused = true;
      return entry.value;
    }
    // A copy, since a text that was cut from a response keeps all of that response alive.
    const text = structuredClone(given);
    const value = compute(text);
    characters += text.length;
    makeRoom();
    entries.set(text, { value, wasReused: false });
    return value;
  };
}
