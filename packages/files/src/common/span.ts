/** Up to here, a loop copies bytes sooner than a view of them can be made. */
const LONGEST_LOOPED = 48;

/** Some bytes among others. It can be moved, which a typed array cannot, and making one of those is slow. */
export class Span {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  length = 0;

  moveTo(bytes: Uint8Array, start = 0, length: number = bytes.length): this {
    this.bytes = bytes;
    this.start = start;
    this.length = length;
    return this;
  }

  toBytes(): Uint8Array {
    return this.bytes.subarray(this.start, this.start + this.length);
  }

  copyTo(target: Uint8Array, at: number): void {
    const { bytes, start, length } = this;
    if (length > LONGEST_LOOPED) target.set(this.toBytes(), at);
    else for (let i = 0; i < length; i++) target[at + i] = bytes[start + i];
  }
}
