// Writing a .dbf file, in UTF-8.
import { GeometryError } from "@planimeter/core";
import type { LossReporter } from "@planimeter/io/internal";
import type { Column as Source } from "../../../schema/column.js";
import { uniqueNames } from "../../../schema/names.js";
import type { Cursor } from "../../staging/cursor.js";
import { checkFileSize } from "../faults.js";
import { BLOCK_BYTES, type Column, END_OF_FIELDS, END_OF_FILE, FIELD, HEADER, SPACE } from "./layout.js";
import { DBF_NAME } from "./names.js";
import { type CellWriter, cellWriter } from "./write-cells.js";

const DBASE_III = 3;
/** The lengths of the header and of a row have 16 bits. */
const LONGEST = 0xffff;
const MOST_PORTABLE_FIELDS = 255;
const CHUNK_BYTES = 1 << 18;

const headerLength = (columns: readonly unknown[]): number => BLOCK_BYTES * (columns.length + 1) + 1;

function headerOf(columns: readonly Column[], count: number, rowLength: number): Uint8Array {
  const bytes = new Uint8Array(headerLength(columns));
  const [view, today] = [new DataView(bytes.buffer), new Date()];
  bytes.set([DBASE_III, today.getFullYear() - 1900, today.getMonth() + 1, today.getDate()]);
  view.setUint32(HEADER.count, count, true);
  view.setUint16(HEADER.length, bytes.length, true);
  view.setUint16(HEADER.rowLength, rowLength, true);
  for (const [i, { name, type, width, decimals }] of columns.entries()) {
    const at = BLOCK_BYTES * (i + 1);
    bytes.set(new TextEncoder().encode(name), at);
    bytes[at + FIELD.type] = type.charCodeAt(0);
    bytes.set([width, decimals], at + FIELD.width);
  }
  bytes[bytes.length - 1] = END_OF_FIELDS;
  return bytes;
}

/** The rows of a table, one at a time. */
export type Rows = Pick<Cursor, "next" | "raw">;

/** It is shown every row twice: first to measure the cells, and then to write them. */
export class TableWriter {
  readonly #names: string[];
  readonly #cells: CellWriter[];
  #count = 0;

  constructor(sources: readonly Source[], onLoss: LossReporter) {
    if (headerLength(sources) > LONGEST)
      throw new GeometryError("LIMIT_EXCEEDED", `a shapefile cannot have ${sources.length} fields`);
    if (sources.length > MOST_PORTABLE_FIELDS)
      onLoss(`many programs read no more than ${MOST_PORTABLE_FIELDS} fields of a shapefile`);
    this.#names = uniqueNames(
      sources.map(({ name }) => name),
      DBF_NAME,
    );
    this.#cells = sources.map((source) => cellWriter(source, onLoss));
    const changes = sources.flatMap(({ name }, i) =>
      name === this.#names[i] ? [] : `${JSON.stringify(name)} becomes ${JSON.stringify(this.#names[i])}`,
    );
    if (changes.length > 0)
      onLoss(`a shapefile's field names have up to 10 bytes and differ in more than case, so ${changes.join(", ")}`);
  }

  measure(row: Rows): void {
    this.#count++;
    for (let i = 0; i < this.#cells.length; i++) {
      const value = row.raw(i);
      if (value !== null) this.#cells[i].measure(value);
    }
  }

  /** A table that is too large is refused at once, before any chunk is asked for. */
  chunks(rows: Rows): Iterable<Uint8Array> {
    const columns = this.#cells.map((cells, i) => ({ name: this.#names[i], ...cells.layout() }));
    const rowLength = columns.reduce((sum, { width }) => sum + width, 1);
    if (rowLength > LONGEST)
      throw new GeometryError(
        "LIMIT_EXCEEDED",
        `a shapefile's rows have up to ${LONGEST} bytes, and these need ${rowLength}`,
      );
    checkFileSize("dbf", headerLength(columns) + this.#count * rowLength + 1);
    return this.#chunks(rows, columns, rowLength);
  }

  *#chunks(rows: Rows, columns: readonly Column[], rowLength: number): Generator<Uint8Array> {
    yield headerOf(columns, this.#count, rowLength);
    const most = Math.ceil(CHUNK_BYTES / rowLength);
    const chunk = new Uint8Array(Math.min(this.#count, most) * rowLength);
    for (let left = this.#count; left > 0; left -= most)
      yield this.#filled(chunk.subarray(0, Math.min(left, most) * rowLength).fill(SPACE), rows, columns);
    yield Uint8Array.of(END_OF_FILE);
  }

  #filled(chunk: Uint8Array, rows: Rows, columns: readonly Column[]): Uint8Array {
    for (let at = 0; at < chunk.length && rows.next(); ) {
      // A row starts with the mark of whether it is deleted.
      at++;
      for (let i = 0; i < columns.length; at += columns[i++].width) this.#cells[i].put(rows.raw(i), chunk, at);
    }
    return chunk;
  }
}
