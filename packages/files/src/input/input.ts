import { ChunkDecoder, checkRecordSize, concatBytes, isText, kindOfText } from "@planimeter/io/internal";
import { chunksIn, type RandomAccess, spooledAccess } from "./random-access.js";
import type { Source } from "./source.js";

/** Enough to tell text from binary, and to hold any signature. */
const SIGNATURE_BYTES = 12;
/** Enough to hold a table's title, header and first rows, or the root of an XML document. */
export const SAMPLE_BYTES = 1 << 16;

interface Closable {
  close(): unknown;
}

/** One pass over a source, whose start can be looked at before a reader takes all of it. */
export class Input {
  /** The bytes that have been read ahead. */
  head: Uint8Array = new Uint8Array(0);
  /** Whether the head is all that there is. */
  isWhole = false;
  /** How many bytes `chunks` has given. */
  bytesRead = 0;
  readonly source: Source;
  readonly #encoding: string | undefined;
  readonly #rest: AsyncGenerator<Uint8Array>;
  /** The head in the chunks that it came in, which keeps batches small however far ahead it was read. */
  #ahead: Uint8Array[] = [];
  #text: string | undefined;
  #access: RandomAccess | undefined;
  readonly #held: Closable[] = [];

  constructor(source: Source, encoding: string | undefined) {
    this.source = source;
    this.#encoding = encoding;
    this.#rest = source.chunks();
  }

  /** The head as text; empty if it is binary. Bytes that cannot be decoded are left for the reader to refuse. */
  get text(): string {
    const { head } = this;
    if (!isText(head)) return "";
    this.#text ??= new ChunkDecoder(head, this.#encoding).decode(head, false) ?? new TextDecoder("latin1").decode(head);
    return this.#text;
  }

  /** The start of the head with a character for each byte, to match signatures against. */
  get signature(): string {
    return String.fromCharCode(...this.head.subarray(0, 4096));
  }

  /** Reads no further than it takes to tell formats apart, so that a live stream flows from its first record. */
  async readStart(): Promise<void> {
    await this.readAhead(SIGNATURE_BYTES);
    while (!this.isWhole && isText(this.head) && this.text.trimStart().length < SIGNATURE_BYTES - 1) {
      checkRecordSize(this.head.length);
      // Doubling keeps a long run of white space from being decoded over and over.
      await this.readAhead(this.head.length < SAMPLE_BYTES ? this.head.length + 1 : 2 * this.head.length);
    }
    // An XML declaration must be whole, for the sake of its encoding.
    if (kindOfText(this.text) === "xml") await this.readAhead(SAMPLE_BYTES);
  }

  /** Makes the head at least this long, unless the source ends first. */
  async readAhead(length: number): Promise<void> {
    let size = this.head.length;
    while (size < length && !this.isWhole) {
      const { done, value } = await this.#rest.next();
      this.isWhole = done === true;
      if (done) break;
      // A copy, since a stream may use its buffer again.
      this.#ahead.push(new Uint8Array(value));
      size += value.length;
    }
    if (size === this.head.length) return;
    this.head = concatBytes(this.#ahead);
    this.#text = undefined;
  }

  /** All the bytes, from the start. */
  async *chunks(): AsyncGenerator<Uint8Array> {
    const spooled = this.source.open ? undefined : this.#access;
    if (spooled) this.bytesRead = 0;
    for (const part of spooled ? [chunksIn(spooled)] : [this.#ahead.splice(0), this.#rest]) {
      for await (const chunk of part) {
        this.bytesRead += chunk.length;
        yield chunk;
      }
    }
  }

  /** The bytes in any order. A stream is read to its end first, and kept in a temporary file. */
  async randomAccess(): Promise<RandomAccess> {
    this.#access ??= this.hold(await (this.source.open?.() ?? spooledAccess(this.chunks())));
    return this.#access;
  }

  /** Closes something that a reader has opened along with the input, whether or not any feature is read. */
  hold<T extends Closable>(opened: T): T {
    this.#held.push(opened);
    return opened;
  }

  /** As `hold`, for the archive that this input comes out of, which must outlast all else. */
  closeLast(outer: Closable): void {
    this.#held.unshift(outer);
  }

  async close(): Promise<void> {
    for (const opened of this.#held.splice(0).reverse()) await opened.close();
    await this.#rest.return(undefined);
  }
}
