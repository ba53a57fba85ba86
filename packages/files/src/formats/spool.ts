import { nodeProcess } from "../common/node.js";
import { openUnnamedFile } from "../common/unnamed-file.js";

const BLOCK_ROWS = 4096;

/** Keeps blocks of text until they are read back, in order. */
interface Store {
  add(text: string): void;
  texts(): Iterable<string>;
  close(): void;
}

function memoryStore(): Store {
  const texts: string[] = [];
  return { add: (text) => void texts.push(text), texts: () => texts, close() {} };
}

function temporaryFile(node: NodeJS.Process): Store {
  const { closeSync, readSync, writeFileSync } = node.getBuiltinModule("node:fs");
  const file = openUnnamedFile(node);
  const sizes: number[] = [];
  return {
    add(text) {
      const bytes = new TextEncoder().encode(text);
      writeFileSync(file, bytes);
      sizes.push(bytes.length);
    },
    *texts() {
      let position = 0;
      for (const size of sizes) {
        const bytes = new Uint8Array(size);
        position += readSync(file, bytes, 0, size, position);
        yield new TextDecoder().decode(bytes);
      }
    },
    close: () => closeSync(file),
  };
}

/** A list that is written once and read once. In Node, it goes to a temporary file when it grows long. */
export class Spool<T> {
  #block: T[] = [];
  #store: Store | undefined;

  add(item: T): void {
    if (this.#block.push(item) < BLOCK_ROWS) return;
    const node = nodeProcess();
    this.#store ??= node ? temporaryFile(node) : memoryStore();
    this.#store.add(JSON.stringify(this.#block));
    this.#block = [];
  }

  *[Symbol.iterator](): Iterator<T> {
    for (const text of this.#store?.texts() ?? []) yield* JSON.parse(text);
    yield* this.#block;
  }

  close(): void {
    this.#store?.close();
    this.#store = undefined;
  }
}
