// The layout of a dBASE table: a header, a description of each field, and then rows of text in cells of fixed width.

/** The length of the header's fixed part, and of each field's description. */
export const BLOCK_BYTES = 32;
export const HEADER = { count: 4, length: 8, rowLength: 10, languageDriver: 29 };
export const FIELD = { type: 11, width: 16, decimals: 17 };
export const END_OF_FIELDS = 0x0d;
export const END_OF_FILE = 0x1a;
export const SPACE = 0x20;
/** The first byte of a row, which is otherwise a space. */
export const DELETED = 0x2a;
/** The widest fields of whole numbers in which every value fits 32 bits, and 64. */
export const [INTEGER_WIDTH, INTEGER64_WIDTH] = [9, 18];

export interface Column {
  name: string;
  /** C for text, N or F for a number, L for a boolean and D for a date. */
  type: string;
  /** In bytes. */
  width: number;
  decimals: number;
}
