import { type Chunk, concatBytes } from "@planimeter/io/internal";

/** Where bytes go. `write` resolves when the destination is ready for more. */
export interface Destination {
  write(bytes: Uint8Array): Promise<void> | void;
  /** Only while this runs may there be a temporary file, which `abandon` removes. */
  commit(): Promise<void> | void;
  abandon(reason?: unknown): void;
  /** Whether it is done with the bytes once `write` resolves, and so can be given a view of a larger buffer. */
  readonly keepsNothing?: boolean;
  /** Only an ordinary file has these. */
  readonly sides?: SideFiles;
}

/** The files that have the destination's name with another extension. They change with it, or not at all. */
export interface SideFiles {
  /** That of the destination itself, in lower case. */
  readonly extension: string;
  write(extension: string, chunks: Iterable<Uint8Array>): Promise<void>;
  /** Removes the file, if there is one. */
  remove(extension: string): void;
  /** Likewise for the file that has the whole name and then this, such as "-wal". It is where any link leads. */
  removeWithEnding(ending: string): void;
}

const FULL = 1 << 16;
/** Too short for a person to notice, and long enough that a busy source fills the sink first. */
const LINGER_MS = 20;

/** A piece that is added is given away, so one that shares its buffer with nothing needs no copy. */
function joined(chunks: Uint8Array[], { keepsNothing }: Destination): Uint8Array {
  const [first] = chunks;
  return chunks.length === 1 && (keepsNothing || first.length === first.buffer.byteLength)
    ? first
    : concatBytes(chunks);
}

/** Gathers small pieces for a destination. */
export class Sink {
  readonly #destination: Destination;
  #text = "";
  #chunks: Uint8Array[] = [];
  #size = 0;
  /** The latest write. Each waits for the one before, and fails if that did. */
  #written: Promise<void> = Promise.resolve();
  #hasFailed = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(destination: Destination) {
    this.#destination = destination;
  }

  /** Whether it is time to wait for `flush`. */
  get isFull(): boolean {
    return this.#size >= FULL || this.#hasFailed;
  }

  add(chunk: Chunk): void {
    if (chunk.length === 0) return;
    if (typeof chunk === "string") this.#text += chunk;
    else {
      this.#encodeText();
      this.#chunks.push(chunk);
    }
    this.#size += chunk.length;
  }

  /** Waits until all that was added is taken. */
  flush(): Promise<void> {
    if (this.#size === 0) return this.#written;
    this.#encodeText();
    const bytes = joined(this.#chunks, this.#destination);
    this.#clear();
    this.#written = this.#written.then(() => this.#destination.write(bytes));
    return this.#written;
  }

  /** For a source that may pause: what it has given so far goes out even if no more comes. */
  flushSoon(): void {
    this.#timer ??= setTimeout(async () => {
      try {
        await this.#written;
        this.#timer = undefined;
        await this.flush();
      } catch {
        this.#hasFailed = true;
      }
    }, LINGER_MS);
  }

  /** Adds the last pieces, and commits the destination. Their bytes are only lent, until the next is asked for. */
  async finish(end: (sides?: SideFiles) => Iterable<Chunk> | AsyncIterable<Chunk>): Promise<void> {
    for await (const chunk of end(this.#destination.sides)) {
      if (typeof chunk === "string") this.add(chunk);
      else await this.#borrow(chunk);
      if (this.isFull) await this.flush();
    }
    await this.flush();
    await this.#destination.commit();
  }

  abandon(reason: unknown): void {
    this.#clear();
    this.#destination.abandon(reason);
  }

  #encodeText(): void {
    if (this.#text !== "") this.#chunks.push(new TextEncoder().encode(this.#text));
    this.#text = "";
  }

  /** An ordinary file is done with bytes once it has taken them. A stream may hand them on as they are. */
  async #borrow(bytes: Uint8Array): Promise<void> {
    if (!this.#destination.sides || bytes.length < FULL) return this.add(new Uint8Array(bytes));
    await this.flush();
    await this.#destination.write(bytes);
  }

  #clear(): void {
    this.#text = "";
    this.#chunks = [];
    this.#size = 0;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
