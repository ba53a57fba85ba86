// From staged records to the row groups or batches of a writer.
import type { Span } from "../../common/span.js";
import type { Value } from "../../schema/cell.js";
import type { Cursor } from "../staging/cursor.js";
import type { Staged } from "../staging/staged.js";
import { type Presence, presenceOf, type Run } from "./packing.js";
import { type StoredColumn, storedValue } from "./stored-columns.js";

/** It is good only until the next group is asked for. */
export interface StoredGroup {
  length: number;
  /** WKB, which is empty for a null geometry. */
  shapes: Run;
  hasShape: Presence;
  /** West, south, east and north for each row, and NaN for a null or empty geometry. */
  boxes: Float64Array;
  /** For each column, its values. */
  values: Value[][];
}

/** Small enough for a modest heap and for skipping by box, and large enough to compress well. */
const GROUP_ROWS = 1 << 14;
const GROUP_BYTES = 1 << 23;
/** About what a value takes in memory, besides its text or bytes. */
const VALUE_BYTES = 16;

/** Geometries are copied into storage that every group uses, since an object for each would cost more to collect. */
class GroupBuilder {
  length = 0;
  readonly #columns: readonly StoredColumn[];
  readonly #offsets = new Int32Array(GROUP_ROWS + 1);
  readonly #boxes = new Float64Array(4 * GROUP_ROWS);
  #shapes = new Uint8Array(0);
  #values: Value[][];
  #valueBytes = 0;

  constructor(columns: readonly StoredColumn[]) {
    this.#columns = columns;
    this.#values = columns.map(() => []);
  }

  get isFull(): boolean {
    return this.length === GROUP_ROWS || this.#offsets[this.length] + this.#valueBytes >= GROUP_BYTES;
  }

  add(record: Cursor): void {
    const row = this.length++;
    this.#offsets[row + 1] = this.#addShape(record.wkb, this.#offsets[row]);
    for (let i = 0; i < 4; i++) this.#boxes[4 * row + i] = record.box[i];
    for (let i = 0; i < this.#columns.length; i++) {
      const value = record.value(i);
      this.#values[i].push(storedValue(value, this.#columns[i]));
      this.#valueBytes += VALUE_BYTES + (typeof value === "string" || value instanceof Uint8Array ? value.length : 0);
    }
  }

  take(): StoredGroup {
    const [length, values, offsets] = [this.length, this.#values, this.#offsets.subarray(0, this.length + 1)];
    [this.length, this.#valueBytes, this.#values] = [0, 0, values.map(() => [])];
    const hasShape = presenceOf(length, (i) => offsets[i + 1] > offsets[i]);
    return {
      length,
      values,
      hasShape,
      boxes: this.#boxes,
      shapes: { offsets, bytes: this.#shapes.subarray(0, offsets[length]) },
    };
  }

  #addShape(wkb: Span, at: number): number {
    if (at + wkb.length > this.#shapes.length) {
      const larger = new Uint8Array(2 * at + wkb.length);
      larger.set(this.#shapes);
      this.#shapes = larger;
    }
    wkb.copyTo(this.#shapes, at);
    return at + wkb.length;
  }
}

export function* storedGroups({ cursor }: Staged, columns: readonly StoredColumn[]): Generator<StoredGroup> {
  const group = new GroupBuilder(columns);
  for (const record = cursor(); record.next(); ) {
    group.add(record);
    if (group.isFull) yield group.take();
  }
  if (group.length > 0) yield group.take();
}
