import type { Geometry } from "@planimeter/core";
import { bareFeature } from "../common/feature.js";
import type { ReadContext } from "../common/read-context.js";
import { readTWKB } from "../twkb/reader.js";
import { readAllWKB, readWKBBytes } from "../wkb/reader.js";
import { checkRecordSize, type Entry, failedEntry } from "./entry.js";
import { type Arrived, type Measure, measureTWKB, measureWKB } from "./frames.js";
import { type Splitter, wholeSplitter } from "./splitters.js";

/** `head` is the start of the stream. */
export function wkbSplitter(head: Uint8Array, context: ReadContext): Splitter {
  // A MySQL or GeoPackage value stands alone.
  const isWrapped = head[0] > 1 || (head[4] === 1 && head[5] < 8 && head[6] + head[7] + head[8] === 0);
  if (isWrapped) return wholeSplitter((bytes) => readAllWKB(bytes, context).map(bareFeature));
  const splitter = new BinarySplitter(measureWKB, (bytes) => readWKBBytes(bytes, context));
  return (chunk, isLast) => splitter.push(chunk, isLast);
}

export function twkbSplitter(): Splitter {
  const splitter = new BinarySplitter(measureTWKB, readTWKB);
  return (chunk, isLast) => splitter.push(chunk, isLast);
}

/** Cuts concatenated WKB or TWKB into geometries. */
class BinarySplitter implements Arrived {
  length = 0;
  readonly #startMeasure: (input: Arrived) => Measure;
  readonly #read: (bytes: Uint8Array) => Geometry;
  #bytes: Uint8Array = new Uint8Array(0);
  /** Where the geometry in hand starts: in `#bytes`, and in the stream. */
  #start = 0;
  #offset = 0;
  #measure: Measure | undefined;

  constructor(startMeasure: (input: Arrived) => Measure, read: (bytes: Uint8Array) => Geometry) {
    this.#startMeasure = startMeasure;
    this.#read = read;
  }

  byte(at: number): number {
    return this.#bytes[this.#start + at];
  }

  push(chunk: Uint8Array, isLast: boolean): Entry[] {
    this.#append(chunk);
    const entries: Entry[] = [];
    while (this.length > 0) {
      this.#measure ??= this.#startMeasure(this);
      const { done, value } = this.#measure.next();
      if (!done && !isLast) break;
      // With no length to go by, the reader says what is wrong with the bytes that there are.
      entries.push(typeof value === "number" ? this.#take(value) : { ...this.#take(this.length), isFinal: done });
    }
    return entries;
  }

  #take(length: number): Entry {
    const bytes = this.#bytes.subarray(this.#start, this.#start + length);
    const position = { offset: this.#offset };
    this.#start += length;
    this.#offset += length;
    this.length -= length;
    this.#measure = undefined;
    try {
      return { feature: bareFeature(this.#read(bytes)), position };
    } catch (error) {
      return failedEntry(error, position);
    }
  }

  #append(chunk: Uint8Array): void {
    checkRecordSize(this.length);
    if (this.#start + this.length + chunk.length > this.#bytes.length) {
      const needed = 2 * (this.length + chunk.length);
      const fits = needed <= this.#bytes.length && 8 * needed > this.#bytes.length;
      const bytes = fits ? this.#bytes : new Uint8Array(needed);
      bytes.set(this.#bytes.subarray(this.#start, this.#start + this.length));
      this.#bytes = bytes;
      this.#start = 0;
    }
    this.#bytes.set(chunk, this.#start + this.length);
    this.length += chunk.length;
  }
}
