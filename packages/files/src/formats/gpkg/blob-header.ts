import { readWKB } from "@planimeter/io";
import { Span } from "../../common/span.js";
import type { Cursor } from "../staging/cursor.js";

const MAGIC = 0x4750;
/** Flags. */
const [LITTLE_ENDIAN, HAS_ENVELOPE, IS_EMPTY] = [0x01, 0x02, 0x10];
const [SHORT_BYTES, LONG_BYTES] = [8, 40];

/** Gives a function that makes what goes before a geometry's WKB. Each result is good until the next. */
export function blobHeaders(srsId: number): (record: Cursor) => Span {
  const bytes = new Uint8Array(LONG_BYTES);
  const view = new DataView(bytes.buffer);
  const [short, long] = [SHORT_BYTES, LONG_BYTES].map((length) => new Span().moveTo(bytes, 0, length));
  view.setUint16(0, MAGIC);
  view.setInt32(4, srsId, true);
  return ({ wkb, box, hasBox }) => {
    // A point is its own envelope.
    if (!hasBox || (box[0] === box[2] && box[1] === box[3])) {
      bytes[3] = LITTLE_ENDIAN | (!hasBox && readWKB(wkb.toBytes()).isEmpty ? IS_EMPTY : 0);
      return short;
    }
    bytes[3] = LITTLE_ENDIAN | HAS_ENVELOPE;
    for (let axis = 0; axis < 2; axis++) {
      view.setFloat64(SHORT_BYTES + 16 * axis, box[axis], true);
      view.setFloat64(SHORT_BYTES + 16 * axis + 8, box[axis + 2], true);
    }
    return long;
  };
}
