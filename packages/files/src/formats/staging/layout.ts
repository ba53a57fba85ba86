// How a feature waits: its length, its box, its WKB, its id and then its cells. All numbers are little-endian.

/** Places in a record. The box is NaN for a null or empty geometry, and a null one has no bytes of WKB. */
export const [BOX_AT, WKB_LENGTH_AT, WKB_AT] = [4, 36, 40];

/** The byte that starts a cell. From `TEXT` on, a length and so many bytes follow. All but `BINARY` are UTF-8. */
export const [NULL, FALSE, TRUE, INT32, REAL, TEXT, DATETIME, JSON_TEXT, BIGINT, BINARY] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9,
];

/** A tag and a length. */
export const SPAN_HEAD_BYTES = 5;

/** The bytes that a cell takes, with its tag. */
export function cellBytes(view: DataView, at: number): number {
  const tag = view.getUint8(at);
  if (tag >= TEXT) return SPAN_HEAD_BYTES + view.getUint32(at + 1, true);
  return tag === REAL ? 9 : tag === INT32 ? 5 : 1;
}
