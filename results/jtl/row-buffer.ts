/** Small enough that the pending strings die young, large enough to make a write worth its call. */
const CHUNK_CHARACTERS = 32 * 1024;

/** Gathers JTL rows and hands them on in chunks of UTF-8. */
export class RowBuffer {
  readonly #onChunk: (chunk: Buffer) => void;
  #rows = '';

  constructor(onChunk: (chunk: Buffer) => void) {
    this.#onChunk = onChunk;
  }

  add(rows: string): void {
    this.#rows += rows;
    if (this.#rows.length >= CHUNK_CHARACTERS) this.flush();
  }

  flush(): void {
    if (this.#rows === '') return;
    const chunk = Buffer.from(this.#rows);
    this.#rows = '';
    this.#onChunk(chunk);
  }
}
