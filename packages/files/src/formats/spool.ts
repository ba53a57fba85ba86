import { ByteSpool } from "../common/byte-spool.js";

const BLOCK_ROWS = 1024;

/** A list of what JSON can hold, which is written and then read in order. In Node, a long one is in a temporary file. */
export class Spool<T> {
  #block: T[] = [];
  readonly #bytes = new ByteSpool();
  readonly #sizes: number[] = [];

  add(item: T): void {
    if (this.#block.push(item) < BLOCK_ROWS) return;
    const bytes = new TextEncoder().encode(JSON.stringify(this.#block));
    this.#bytes.add(bytes);
    this.#sizes.push(bytes.length);
    this.#block = [];
  }

  *[Symbol.iterator](): Iterator<T> {
    const next = this.#bytes.cursor();
    for (const size of this.#sizes) yield* JSON.parse(new TextDecoder().decode(next(size)));
    yield* this.#block;
  }

  close(): void {
    this.#bytes.close();
  }
}
