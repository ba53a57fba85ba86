import type { BBox } from "@planimeter/core";
import { readWKB } from "@planimeter/io";

const MAGIC = 0x4750;
/** Flags. */
const [LITTLE_ENDIAN, HAS_ENVELOPE, IS_EMPTY] = [0x01, 0x02, 0x10];
const [SHORT_BYTES, LONG_BYTES] = [8, 40];

/** Gives a function that makes what goes before a geometry's WKB. Each result is good until the next. */
export function blobHeaders(srsId: number): (wkb: Uint8Array, bbox: BBox | undefined) => Uint8Array {
  const long = new Uint8Array(LONG_BYTES);
  const [short, view] = [long.subarray(0, SHORT_BYTES), new DataView(long.buffer)];
  view.setUint16(0, MAGIC);
  view.setInt32(4, srsId, true);
  return (wkb, bbox) => {
    // A point is its own envelope.
    if (!bbox || (bbox[0] === bbox[2] && bbox[1] === bbox[3])) {
      long[3] = LITTLE_ENDIAN | (!bbox && readWKB(wkb).isEmpty ? IS_EMPTY : 0);
      return short;
    }
    long[3] = LITTLE_ENDIAN | HAS_ENVELOPE;
    for (let axis = 0; axis < 2; axis++) {
      view.setFloat64(SHORT_BYTES + 16 * axis, bbox[axis], true);
      view.setFloat64(SHORT_BYTES + 16 * axis + 8, bbox[axis + 2], true);
    }
    return long;
  };
}
