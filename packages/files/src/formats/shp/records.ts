// Finding each record of a .shp file.
import type { RandomAccess } from "../../input/random-access.js";
import { Window } from "../../input/window.js";
import { cutShort, damage } from "./faults.js";
import { type Header, readHeader } from "./header.js";
import { HEADER_BYTES, RECORD_HEAD_BYTES, WORD } from "./layout.js";

/** Steps through the records. The index is followed if there is one, since editing leaves old records in the .shp. */
export class Records {
  readonly window: Window;
  /** Undefined without an index. */
  readonly count: number | undefined;
  /** How many have been stepped to. */
  number = 0;
  /** Where the content of the latest is in the file, and its length. */
  offset = HEADER_BYTES;
  length = 0;
  readonly #index: Window | undefined;

  private constructor(shapes: RandomAccess, index?: RandomAccess, count?: number) {
    this.window = new Window(shapes);
    this.#index = index && new Window(index);
    this.count = count;
  }

  static async open(shapes: RandomAccess, header: Header, index: RandomAccess | undefined): Promise<Records> {
    const [file, extension] = index ? ([index, "shx"] as const) : ([shapes, "shp"] as const);
    const { length } = index ? await readHeader(index, "shx") : header;
    if (length > file.size) throw cutShort(extension, file.size, `${length} bytes`);
    const count = (length - HEADER_BYTES) / RECORD_HEAD_BYTES;
    if (count < 0 || (index && !Number.isInteger(count)))
      throw damage("shp", 24, `the .${extension} file cannot be ${length} bytes long, as its header says`);
    return index ? new Records(shapes, index, count) : new Records(shapes);
  }

  /** Some programs never go back to set the length in the header, so without an index all that is there counts. */
  get isDone(): boolean {
    return this.#index ? this.number === this.count : this.offset + this.length >= this.window.file.size;
  }

  /** Steps to the next record. If it gives a promise, it has only loaded bytes, and has to be called again. */
  step(): Promise<void> | undefined {
    const [window, index] = [this.window, this.#index];
    const entry = HEADER_BYTES + RECORD_HEAD_BYTES * this.number;
    if (index && !index.has(entry, RECORD_HEAD_BYTES)) return this.#load(index, entry, RECORD_HEAD_BYTES);
    const head = index ? WORD * index.view.getUint32(entry - index.start) : this.offset + this.length;
    if (head < HEADER_BYTES) throw damage("shp", head, `the .shx file puts record ${this.number + 1} in the header`);
    if (!window.has(head, RECORD_HEAD_BYTES)) return this.#load(window, head, RECORD_HEAD_BYTES);
    const length = WORD * window.view.getUint32(head + 4 - window.start);
    if (!window.has(head, RECORD_HEAD_BYTES + length)) return this.#load(window, head, RECORD_HEAD_BYTES + length);
    this.offset = head + RECORD_HEAD_BYTES;
    this.length = length;
    this.number++;
    return undefined;
  }

  async #load(window: Window, offset: number, length: number): Promise<void> {
    if (await window.load(offset, length)) return;
    throw cutShort(window === this.window ? "shp" : "shx", window.file.size, `the rest of record ${this.number + 1}`);
  }
}
