import { type Chunk, concatBytes } from "@planimeter/io/internal";

/** Where bytes go. `write` resolves when the destination is ready for more. */
export interface Destination {
  write(bytes: Uint8Array): Promise<void> | void;
  /** Only while this runs may there be a temporary file, which `abandon` removes. */
  commit(): Promise<void> | void;
  abandon(reason?: unknown): void;
}

const FULL = 1 << 16;

/** Gathers small pieces for a destination. It takes text or bytes, never both. */
export class Sink {
  readonly #destination: Destination;
  #text = "";
  #chunks: Uint8Array[] = [];
  #size = 0;

  constructor(destination: Destination) {
    this.#destination = destination;
  }

  get isFull(): boolean {
    return this.#size >= FULL;
  }

  add(chunk: Chunk): void {
    if (typeof chunk === "string") this.#text += chunk;
    else this.#chunks.push(chunk);
    this.#size += chunk.length;
  }

  /** Waits until all that was added is taken. */
  async flush(): Promise<void> {
    if (this.#size === 0) return;
    const bytes = this.#text === "" ? concatBytes(this.#chunks) : new TextEncoder().encode(this.#text);
    this.#text = "";
    this.#chunks = [];
    this.#size = 0;
    await this.#destination.write(bytes);
  }

  /** Adds the last pieces, and commits the destination. */
  async finish(rest: Iterable<Chunk>): Promise<void> {
    for (const chunk of rest) {
      this.add(chunk);
      if (this.isFull) await this.flush();
    }
    await this.flush();
    await this.#destination.commit();
  }

  abandon(reason: unknown): void {
    this.#destination.abandon(reason);
  }
}
