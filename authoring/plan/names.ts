/** Hands out names for variables, each once. */
export class VariableNames {
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken);
  }

  /** A second `id` is `id2`, since extractors keep `id_2` for their second match. */
  take(wish: string): string {
    const words = wish.match(/[a-z\d]+/gi) ?? [];
    const base = words
      .join('_')
      .slice(0, 40)
      .replace(/^(?![a-z])/i, 'value');
    for (let count = (this.#counts.get(base) ?? 0) + 1; ; count++) {
      const name = count === 1 ? base : `${base}${count}`;
      if (this.#taken.has(name)) continue;
      this.#counts.set(base, count);
      this.#taken.add(name);
      return name;
    }
  }
}
