import { type Database, quoted } from "./database.js";
import type { Statement } from "./statement.js";

/** Starting a statement costs more than adding a row does, so each one adds many. */
const MOST_ROWS = 32;
const MOST_PARAMETERS = 1024;

/** Adds so many rows to a table. `bindRow` is called for each in turn, with the number of its first parameter. */
export function insertRows(
  database: Database,
  { table, width, count }: { table: string; width: number; count: number },
  bindRow: (statement: Statement, first: number, row: number) => void,
): void {
  const values = `(${Array(width).fill("?")})`;
  let row = 0;
  for (const length of [Math.min(MOST_ROWS, Math.ceil(MOST_PARAMETERS / width)), 1]) {
    // With no journal a statement cannot be undone, and OR FAIL spares it getting ready for that.
    const statement = database.prepare(`INSERT OR FAIL INTO ${quoted(table)} VALUES ${Array(length).fill(values)}`);
    while (row + length <= count) {
      for (let i = 0; i < length; i++) bindRow(statement, i * width, row++);
      statement.step();
    }
  }
}
