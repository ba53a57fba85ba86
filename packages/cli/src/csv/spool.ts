import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const BLOCK_ROWS = 4096;

/** A list that is written once and read once, and that goes to a temporary file when it grows long. */
export class Spool<T> {
  #block: T[] = [];
  #file: number | undefined;
  readonly #blockSizes: number[] = [];

  add(item: T): void {
    if (this.#block.push(item) < BLOCK_ROWS) return;
    if (this.#file === undefined) {
      const folder = mkdtempSync(join(tmpdir(), "planimeter-"));
      this.#file = openSync(join(folder, "rows"), "w+");
      // The open file outlives its name, so nothing is left behind however the run ends.
      rmSync(folder, { recursive: true, force: true });
    }
    const bytes = Buffer.from(JSON.stringify(this.#block));
    writeFileSync(this.#file, bytes);
    this.#blockSizes.push(bytes.length);
    this.#block = [];
  }

  *[Symbol.iterator](): Iterator<T> {
    let position = 0;
    for (const size of this.#blockSizes) {
      const bytes = Buffer.alloc(size);
      position += readSync(this.#file as number, bytes, 0, size, position);
      yield* JSON.parse(bytes.toString());
    }
    if (this.#file !== undefined) closeSync(this.#file);
    yield* this.#block;
  }
}
