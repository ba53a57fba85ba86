// The spatial index. SQLite keeps an R-tree in three plain tables, and filling those with a packed tree is many times
// quicker than inserting the boxes one by one.
import { Boxes, levelsOver } from "../packed-tree.js";
import type { Names } from "./names.js";
import { type Database, quoted } from "./sqlite/database.js";
import { insertRows } from "./sqlite/insert.js";

/** A node is the depth of the tree (in the root alone) and a count, and then cells: an id and four floats. */
const [NODE_HEADER_BYTES, CELL_BYTES] = [4, 24];
/** A float is off by at most 2^-24 of its size, or by its smallest step, so these take a side safely outward. */
const [FLOAT_MARGIN, SMALLEST_FLOAT] = [2 ** -23, 2 ** -149];
const LARGEST_FLOAT = 3.4028234663852886e38;

/** A float that is not more than the number. */
function floatBelow(value: number): number {
  const nearest = Math.fround(value);
  if (nearest <= value) return nearest;
  return Math.min(LARGEST_FLOAT, value - Math.abs(value) * FLOAT_MARGIN - SMALLEST_FLOAT);
}

function setBox(node: DataView, at: number, sides: Float64Array, box: number): void {
  for (let axis = 0; axis < 2; axis++) {
    node.setFloat32(at + 8 * axis, sides[4 * box + axis]);
    node.setFloat32(at + 8 * axis + 4, sides[4 * box + axis + 2]);
  }
}

/** Programs that edit the file supply these functions, and the triggers keep the index in step. */
function addTriggers(database: Database, index: string, names: Names): void {
  const [table, key, geometry] = [names.table, names.key, names.geometry].map(quoted);
  const hasBox = `(NEW.${geometry} NOT NULL AND NOT ST_IsEmpty(NEW.${geometry}))`;
  const isSameRow = `OLD.${key} = NEW.${key}`;
  const sides = ["MinX", "MaxX", "MinY", "MaxY"].map((side) => `ST_${side}(NEW.${geometry})`);
  const put = `INSERT OR REPLACE INTO ${quoted(index)} VALUES (NEW.${key}, ${sides});`;
  const drop = (row: string): string => `DELETE FROM ${quoted(index)} WHERE id = ${row}.${key};`;
  const triggers = {
    insert: ["INSERT", hasBox, put],
    update1: [`UPDATE OF ${geometry}`, `${isSameRow} AND ${hasBox}`, put],
    update2: [`UPDATE OF ${geometry}`, `${isSameRow} AND NOT ${hasBox}`, drop("OLD")],
    update3: ["UPDATE", `NOT ${isSameRow} AND ${hasBox}`, drop("OLD") + put],
    update4: ["UPDATE", `NOT ${isSameRow} AND NOT ${hasBox}`, drop("OLD") + drop("NEW")],
    delete: ["DELETE", `OLD.${geometry} NOT NULL`, drop("OLD")],
  };
  for (const [name, [event, condition, action]] of Object.entries(triggers))
    database.run(
      `CREATE TRIGGER ${quoted(`${index}_${name}`)} AFTER ${event} ON ${table} WHEN ${condition} BEGIN ${action} END`,
    );
}

/** The boxes of the features that have one, with their ids. */
export class RTree {
  readonly #boxes: Boxes;
  readonly #ids: BigInt64Array;
  readonly #widened = new Float64Array(4);
  #count = 0;

  constructor(capacity: number) {
    this.#boxes = new Boxes(capacity);
    this.#ids = new BigInt64Array(capacity);
  }

  add(id: number | bigint, box: Float64Array): void {
    for (let axis = 0; axis < 2; axis++) {
      this.#widened[axis] = floatBelow(box[axis]);
      this.#widened[axis + 2] = -floatBelow(-box[axis + 2]);
    }
    this.#boxes.add(this.#widened);
    this.#ids[this.#count++] = BigInt(id);
  }

  write(database: Database, names: Names): void {
    const index = `rtree_${names.table}_${names.geometry}`;
    database.run(`CREATE VIRTUAL TABLE ${quoted(index)} USING rtree(id, minx, maxx, miny, maxy)`);
    if (this.#count > 0) this.#fill(database, index);
    addTriggers(database, index, names);
  }

  /** Nodes are numbered from 1 at the root, level by level. */
  #fill(database: Database, index: string): void {
    const [[nodeBytes]] = database.select(
      1,
      `DELETE FROM ${quoted(`${index}_node`)} RETURNING length(data)`,
    ) as number[][];
    const nodeSize = Math.floor((nodeBytes - NODE_HEADER_BYTES) / CELL_BYTES);
    const order = this.#boxes.order();
    const levels = levelsOver(this.#boxes, order, nodeSize);
    const bytes = new Uint8Array(nodeBytes);
    const node = new DataView(bytes.buffer);
    let firstNode = 1;
    for (const [depth, level] of levels.entries()) {
      const [count, below] = [level.length / 4, levels.at(depth + 1)];
      const [firstChild, cells] = [firstNode + count, below ? below.length / 4 : order.length];
      insertRows(database, { table: `${index}_node`, width: 2, count }, (statement, first, row) => {
        const length = Math.min(nodeSize, cells - row * nodeSize);
        bytes.fill(0);
        node.setUint16(0, depth === 0 ? levels.length - 1 : 0);
        node.setUint16(2, length);
        for (let i = 0, cell = row * nodeSize; i < length; i++, cell++) {
          const at = NODE_HEADER_BYTES + i * CELL_BYTES;
          node.setBigInt64(at, below ? BigInt(firstChild + cell) : this.#ids[order[cell]]);
          setBox(node, at + 8, below ?? this.#boxes.sides, below ? cell : order[cell]);
        }
        statement.bind(first, firstNode + row);
        statement.bind(first + 1, bytes);
      });
      const holderOf = (cell: number): number => firstNode + Math.floor(cell / nodeSize);
      if (below) addPairs(database, `${index}_parent`, cells, (cell) => firstChild + cell, holderOf);
      else this.#placeIds(database, index, order, holderOf);
      firstNode = firstChild;
    }
  }

  /** They go in as the features came, since a table grows quickest at its end. */
  #placeIds(database: Database, index: string, order: Int32Array, holderOf: (cell: number) => number): void {
    const cells = new Int32Array(order.length);
    for (let cell = 0; cell < order.length; cell++) cells[order[cell]] = cell;
    addPairs(
      database,
      `${index}_rowid`,
      order.length,
      (i) => this.#ids[i],
      (i) => holderOf(cells[i]),
    );
  }
}

function addPairs(
  database: Database,
  table: string,
  count: number,
  keyOf: (row: number) => number | bigint,
  nodeOf: (row: number) => number,
): void {
  insertRows(database, { table, width: 2, count }, (statement, first, row) => {
    statement.bind(first, keyOf(row));
    statement.bind(first + 1, nodeOf(row));
  });
}
