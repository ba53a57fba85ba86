import type { Feature } from "@planimeter/io";
import type { Chunk } from "@planimeter/io/internal";
import { Counts } from "../counts.js";
import { Packer } from "./parcel.js";
import { FEATURE, type Outcome, type Result, type Step, type Written } from "./protocol.js";

/** The most bytes that UTF-8 takes for one unit of a string. */
const MOST_BYTES_A_UNIT = 3;

/** The outcomes of one batch, as they are gathered. A batch gives either bytes or features, so both use the one tray. */
export class Outcomes {
  readonly #list: Outcome[] = [];
  readonly #packer: Packer;
  #bytes: Buffer;
  #length = 0;
  /** The latest rows that were written one after another. */
  #run = { rows: 0, start: 0, isText: false, counts: new Counts() };

  constructor(tray: SharedArrayBuffer) {
    this.#bytes = Buffer.from(tray);
    this.#packer = new Packer(new Float64Array(tray));
  }

  /** Roughly, in bytes. */
  get size(): number {
    return this.#length + this.#packer.size;
  }

  addWritten(chunks: readonly Chunk[], steps: readonly Step[]): void {
    this.#run.rows++;
    for (const step of steps) if (step !== FEATURE) this.#run.counts.add(step);
    for (const chunk of chunks) {
      if (typeof chunk === "string") this.#addText(chunk);
      else this.#addBytes(chunk);
    }
  }

  add(outcome: Exclude<Outcome, Written>, features: readonly Feature[] = []): void {
    this.#endRun();
    this.#list.push(outcome);
    for (const feature of features) this.#packer.add(feature);
  }

  result(milliseconds: number): Result {
    this.#endRun();
    return { outcomes: this.#list, features: this.#packer.parcel(), milliseconds };
  }

  #addText(text: string): void {
    this.#makeRoom(MOST_BYTES_A_UNIT * text.length);
    this.#length += this.#bytes.write(text, this.#length);
    this.#run.isText = true;
  }

  #addBytes(bytes: Uint8Array): void {
    this.#makeRoom(bytes.length);
    this.#bytes.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  #makeRoom(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = Buffer.alloc(2 * (this.#length + count));
    this.#bytes.copy(larger, 0, 0, this.#length);
    this.#bytes = larger;
  }

  #endRun(): void {
    const { rows, start, isText, counts } = this.#run;
    if (rows === 0) return;
    this.#list.push({ rows, bytes: this.#bytes.subarray(start, this.#length), isText, counts: counts.entries() });
    this.#run = { rows: 0, start: this.#length, isText, counts: new Counts() };
  }
}
