// How a feature waits: its length, its box, its WKB, its id and then its cells. All numbers are little-endian.

/** Places in a record. The box is NaN for a null or empty geometry, and a null one has no bytes of WKB. */
export const [BOX_AT, WKB_LENGTH_AT, WKB_AT] = [4, 36, 40];

/** The byte that starts a cell. From `text` on, a length and so many bytes follow. All but `binary` are UTF-8. */
export const TAG = {
  null: 0,
  false: 1,
  true: 2,
  int32: 3,
  real: 4,
  text: 5,
  datetime: 6,
  json: 7,
  bigint: 8,
  binary: 9,
} as const;

/** A tag and a length. */
export const SPAN_HEAD_BYTES = 5;

/** The bytes that a cell takes, with its tag. */
export function cellBytes(view: DataView, at: number): number {
  const tag = view.getUint8(at);
  if (tag >= TAG.text) return SPAN_HEAD_BYTES + view.getUint32(at + 1, true);
  return tag === TAG.real ? 9 : tag === TAG.int32 ? 5 : 1;
}
