import type { RandomAccess } from "./random-access.js";

/** After a jump, the next record is unlikely to be near. Reads then lengthen for as long as they go straight on. */
const [LONG_READ, SHORT_READ] = [1 << 20, 1 << 12];

/** The part of a file that is in memory. Small records are read from it with no wait. */
export class Window {
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = new DataView(this.bytes.buffer);
  /** Where it starts in the file. */
  start = 0;
  #room: Uint8Array | undefined;

  constructor(readonly file: RandomAccess) {}

  has(offset: number, length: number): boolean {
    return offset >= this.start && offset + length <= this.start + this.bytes.length;
  }

  /** Moves to these bytes, which may overwrite those that it had. False if the file ends before they do. */
  async load(offset: number, length: number): Promise<boolean> {
    if (offset + length > this.file.size) return false;
    const isOnward = offset >= this.start && offset <= this.start + this.bytes.length + SHORT_READ;
    const ahead = Math.min(LONG_READ, 4 * Math.max(SHORT_READ, this.bytes.length));
    this.#room ??= new Uint8Array(Math.min(LONG_READ, this.file.size));
    this.bytes = await this.file.read(offset, Math.max(length, isOnward ? ahead : SHORT_READ), this.#room);
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
    this.start = offset;
    return this.has(offset, length);
  }
}
