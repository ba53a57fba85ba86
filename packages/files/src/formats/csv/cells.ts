// What the cells of a table hold, and how they are shown in messages.

const NO_VALUE = /^\s*(?:null|none|\\N|#?N\/?A|[-+]?NaN|[-–—])?\s*$/i;

export function isMissing(cell: string | undefined): boolean {
  return NO_VALUE.test(cell ?? "");
}

/** The cells of one column that hold a value. */
export function valuesIn(rows: readonly string[][], column: number): string[] {
  return rows.map((row) => row[column]).filter((cell) => !isMissing(cell));
}

export function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 40));
}

/** Whether a cell has digits and no words, however its number is punctuated. */
export function looksNumeric(cell: string): boolean {
  return /^\W*\d[\W\de]*$/i.test(cell);
}
