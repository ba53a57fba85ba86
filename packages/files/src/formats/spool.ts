import { ByteSpool } from "../common/byte-spool.js";

/** A block ends at so many items, or sooner if they are long. */
const [BLOCK_ROWS, BLOCK_CHARACTERS] = [1024, 1 << 17];

function charactersIn(item: unknown): number {
  if (typeof item === "string") return item.length;
  let count = 0;
  if (Array.isArray(item)) for (let i = 0; i < item.length; i++) count += charactersIn(item[i]);
  return count;
}

/** A list of what JSON can hold, which is written and then read in order. In Node, a long one is in a temporary file. */
export class Spool<T> {
  #block: T[] = [];
  #characters = 0;
  readonly #bytes = new ByteSpool();
  readonly #sizes: number[] = [];

  add(item: T): void {
    this.#characters += charactersIn(item);
    if (this.#block.push(item) < BLOCK_ROWS && this.#characters < BLOCK_CHARACTERS) return;
    const bytes = new TextEncoder().encode(JSON.stringify(this.#block));
    this.#bytes.add(bytes);
    this.#sizes.push(bytes.length);
    this.#block = [];
    this.#characters = 0;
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
