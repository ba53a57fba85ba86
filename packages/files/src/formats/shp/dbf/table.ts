// Reading a .dbf file.
import { describe } from "@planimeter/core/internal";
import type { ReaderOptions } from "../../../common/options.js";
import type { RandomAccess } from "../../../input/random-access.js";
import { Window } from "../../../input/window.js";
import type { Field } from "../../../schema/field.js";
import { uniqueNames } from "../../../schema/names.js";
import { cutShort, damage } from "../faults.js";
import { type CellReader, cellsOf, textIn } from "./cells.js";
import { type Decode, decoderFor } from "./code-pages.js";
import { BLOCK_BYTES, type Column, DELETED, END_OF_FIELDS, FIELD, HEADER } from "./layout.js";

interface Cell {
  field: Required<Field>;
  /** From the start of its row. */
  offset: number;
  read: CellReader;
}

function columnsIn(header: Uint8Array, rowLength: number, decode: Decode): Column[] {
  const columns: Column[] = [];
  for (let at = BLOCK_BYTES; at + BLOCK_BYTES <= header.length && header[at] !== END_OF_FIELDS; at += BLOCK_BYTES) {
    const [name, type] = [textIn(header, at, at + FIELD.type, decode), String.fromCharCode(header[at + FIELD.type])];
    columns.push({
      name,
      type: type.toUpperCase(),
      width: header[at + FIELD.width],
      decimals: header[at + FIELD.decimals],
    });
  }
  // Some programs make text wider than 255 bytes by counting on into the byte for decimals.
  const wide = columns.map((each) => (each.type === "C" ? { ...each, width: each.width + 256 * each.decimals } : each));
  const lengthOf = (all: Column[]): number => all.reduce((sum, { width }) => sum + width, 1);
  if (lengthOf(wide) === rowLength) return wide;
  if (lengthOf(columns) <= rowLength) return columns;
  throw damage("dbf", HEADER.rowLength, `the fields take ${lengthOf(columns)} bytes, but a row has ${rowLength}`);
}

function cellsIn(columns: readonly Column[], decode: Decode, { onLoss }: ReaderOptions): Cell[] {
  const names = uniqueNames(columns.map(({ name }) => name));
  let end = 1;
  return columns.flatMap((column, i) => {
    const [name, { width }, cells] = [names[i], column, cellsOf(column, decode)];
    end += width;
    if (!cells) onLoss(`the field ${describe(name)} has the type ${describe(column.type)}, which is not read`);
    else if (name !== column.name)
      onLoss(`two fields are called ${describe(column.name)}, so one is read as ${describe(name)}`);
    return cells ? [{ field: { name, type: cells.type, width }, offset: end - width, read: cells.read }] : [];
  });
}

export class Table {
  readonly #window: Window;
  readonly #start: number;
  readonly #cells: readonly Cell[];
  /** Each row starts as a copy, which is quick, and has even a field called `__proto__` as its own. */
  readonly #blank: Record<string, unknown>;

  /** `count` includes the rows that are marked as deleted. */
  private constructor(
    readonly file: RandomAccess,
    readonly count: number,
    readonly rowLength: number,
    start: number,
    cells: readonly Cell[],
  ) {
    this.#window = new Window(file);
    this.#start = start;
    this.#cells = cells;
    this.#blank = Object.fromEntries(cells.map(({ field }) => [field.name, null]));
  }

  /** `cpg` is the text of the .cpg file. */
  static async open(file: RandomAccess, cpg: string, options: ReaderOptions): Promise<Table> {
    const fixed = await file.read(0, BLOCK_BYTES);
    if (fixed.length < BLOCK_BYTES) throw cutShort("dbf", file.size, "a header");
    const view = new DataView(fixed.buffer, fixed.byteOffset, BLOCK_BYTES);
    const count = view.getUint32(HEADER.count, true);
    const [start, rowLength] = [view.getUint16(HEADER.length, true), view.getUint16(HEADER.rowLength, true)];
    if (start < BLOCK_BYTES) throw damage("dbf", HEADER.length, `a header cannot be ${start} bytes long`);
    if (start + count * rowLength > file.size) throw cutShort("dbf", file.size, `${count} rows of ${rowLength} bytes`);
    const decode = decoderFor(cpg, fixed[HEADER.languageDriver], options);
    const columns = columnsIn(await file.read(0, start), rowLength, decode);
    return new Table(file, count, rowLength, start, cellsIn(columns, decode, options));
  }

  get fields(): Field[] {
    return this.#cells.map(({ field }) => field);
  }

  /** Makes a row ready to be read. It gives a promise only if it has to wait. */
  reach(row: number): Promise<void> | undefined {
    const offset = this.#start + row * this.rowLength;
    return this.#window.has(offset, this.rowLength) ? undefined : this.#load(offset);
  }

  isDeleted(row: number): boolean {
    return this.#window.bytes[this.#placeOf(row)] === DELETED;
  }

  row(row: number): Record<string, unknown> {
    const [{ bytes }, at, properties] = [this.#window, this.#placeOf(row), { ...this.#blank }];
    for (const cell of this.#cells) {
      const value = cell.read(bytes, at + cell.offset, at + cell.offset + cell.field.width);
      if (value === undefined) throw this.#badCell(row, cell);
      properties[cell.field.name] = value;
    }
    return properties;
  }

  /** The number of rows that are not deleted. */
  async countKept(): Promise<number> {
    let kept = 0;
    for (let row = 0; row < this.count; row++) {
      const loading = this.reach(row);
      if (loading) await loading;
      if (!this.isDeleted(row)) kept++;
    }
    return kept;
  }

  #placeOf(row: number): number {
    return this.#start + row * this.rowLength - this.#window.start;
  }

  async #load(offset: number): Promise<void> {
    if (!(await this.#window.load(offset, this.rowLength))) throw cutShort("dbf", offset, "a row");
  }

  #badCell(row: number, { field, offset }: Cell): Error {
    const at = this.#placeOf(row) + offset;
    const found = describe(String.fromCharCode(...this.#window.bytes.subarray(at, at + field.width)).trim());
    const expected = `${field.type === "boolean" ? "T or F" : "a number"} in the field ${describe(field.name)}`;
    return damage("dbf", this.#window.start + at, `record ${row + 1}: expected ${expected}, found ${found}`);
  }
}
