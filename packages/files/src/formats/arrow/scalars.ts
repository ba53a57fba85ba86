// The kinds that have no children: how their values are stored, and what they stand for.
import { int64At, sliceOf } from "../columnar/bytes.js";
import { checkCount, malformed } from "../columnar/faults.js";
import { DAY_MILLISECONDS, dateText, durationText, timestampMeaning, timeText } from "../columnar/times.js";
import * as values from "../columnar/values.js";
import type { FlatTable } from "./flat-table.js";
import { EXTENSION_NAME } from "./protocol.js";
import type { ArrowField } from "./schema.js";
import { bitAt } from "./vectors.js";

type Whole = number | bigint;
export type Load<T> = (buffers: readonly DataView[], index: number) => T;

export interface Scalar extends values.Meaning {
  load: Load<unknown>;
}

/** A view of so many bytes or fewer holds them itself. */
const LONGEST_INLINE = 12;
const VIEW_BYTES = 16;

export const int32: Load<number> = (buffers, i) => buffers[0].getInt32(4 * i, true);
const int64: Load<Whole> = (buffers, i) => int64At(buffers[0], 8 * i);

const INTEGERS: Readonly<Record<string, Load<Whole>>> = {
  int8: (buffers, i) => buffers[0].getInt8(i),
  uint8: (buffers, i) => buffers[0].getUint8(i),
  int16: (buffers, i) => buffers[0].getInt16(2 * i, true),
  uint16: (buffers, i) => buffers[0].getUint16(2 * i, true),
  int32,
  uint32: (buffers, i) => buffers[0].getUint32(4 * i, true),
  int64,
  uint64: (buffers, i) => values.unsigned64(int64(buffers, i)),
};

/** By their precision. */
const FLOATS: readonly Load<number>[] = [
  (buffers, i) => values.halfFloat(buffers[0].getUint16(2 * i, true)),
  (buffers, i) => buffers[0].getFloat32(4 * i, true),
  (buffers, i) => buffers[0].getFloat64(8 * i, true),
];

/** By their unit: months; days and milliseconds; months, days and nanoseconds. */
const INTERVALS: readonly Load<string>[] = [
  (buffers, i) => durationText(int32(buffers, i), 0, 0, 0),
  (buffers, i) => durationText(0, int32(buffers, 2 * i), int32(buffers, 2 * i + 1), 3),
  (buffers, i) => durationText(int32(buffers, 4 * i), int32(buffers, 4 * i + 1), int64(buffers, 2 * i + 1), 9),
];

export function integer(type: FlatTable): Scalar {
  const name = `${type.int(1, 1) ? "" : "u"}int${type.int(0, 4)}`;
  if (!INTEGERS[name]) throw malformed(`there is no type ${name}`);
  return { type: /64|uint32/.test(name) ? "integer64" : "integer", load: INTEGERS[name] };
}

/** Reads a buffer of the offsets or sizes of a kind. */
export function offsetReader({ kind }: ArrowField): (offsets: DataView, index: number) => number {
  if (kind.startsWith("Large")) return (offsets, i) => Number(int64At(offsets, 8 * i));
  return (offsets, i) => offsets.getInt32(4 * i, true);
}

function fixedBytes(width: number): Load<Uint8Array> {
  return (buffers, i) => sliceOf(buffers[0], width * i, width);
}

const viewedBytes: Load<Uint8Array> = (buffers, i) => {
  const length = int32(buffers, 4 * i);
  if (length <= LONGEST_INLINE) return sliceOf(buffers[0], VIEW_BYTES * i + 4, length);
  const buffer = checkCount(int32(buffers, 4 * i + 2), buffers.length - 2, "a buffer");
  return sliceOf(buffers[1 + buffer], int32(buffers, 4 * i + 3), length);
};

function bytesLoader(field: ArrowField): Load<Uint8Array> {
  if (field.kind === "FixedSizeBinary") return fixedBytes(field.type.int(0, 4));
  if (field.kind.endsWith("View")) return viewedBytes;
  const offsetAt = offsetReader(field);
  return (buffers, i) => {
    const start = offsetAt(buffers[0], i);
    return sliceOf(buffers[1], start, offsetAt(buffers[0], i + 1) - start);
  };
}

function bytesMeaning({ kind, metadata }: ArrowField, place: values.Place): values.Meaning {
  const extension = metadata.get(EXTENSION_NAME);
  if (kind.includes("Utf8")) return extension === "arrow.json" ? values.jsonMeaning(place) : values.textMeaning();
  return extension === "arrow.uuid" ? { type: "text", convert: values.uuidText } : values.binaryMeaning(place);
}

function temporal({ kind, type }: ArrowField): Scalar {
  const unit = checkCount(type.int(0, 2, kind === "Timestamp" ? 0 : 1), 3, "a unit of time");
  const digits = 3 * unit;
  if (kind === "Date" && unit === 0) return { type: "date", load: int32, convert: dateText };
  if (kind === "Date")
    return {
      type: "date",
      load: int64,
      convert: (ticks: Whole) => dateText(Math.floor(Number(ticks) / DAY_MILLISECONDS)),
    };
  if (kind === "Time")
    return { type: "text", load: digits > 3 ? int64 : int32, convert: (ticks: Whole) => timeText(ticks, digits) };
  if (kind === "Duration")
    return { type: "text", load: int64, convert: (ticks: Whole) => durationText(0, 0, ticks, digits) };
  return { ...timestampMeaning({ digits, isUTC: type.text(1) !== "" }), load: int64 };
}

/** Undefined for a kind with children. */
export function scalarOf(field: ArrowField, place: values.Place): Scalar | undefined {
  const { kind, type } = field;
  switch (kind) {
    case "Null":
      return { type: "text", load: () => null };
    case "Bool":
      return { type: "boolean", load: (buffers, i) => bitAt(buffers[0], i) };
    case "Int":
      return field.metadata.get(EXTENSION_NAME) === "arrow.bool8"
        ? { ...integer(type), type: "boolean", convert: Boolean }
        : integer(type);
    case "Float":
      return { type: "real", load: FLOATS[checkCount(type.int(0, 2), FLOATS.length - 1, "a precision")] };
    case "Interval":
      return { type: "text", load: INTERVALS[checkCount(type.int(0, 2), INTERVALS.length - 1, "a unit")] };
    case "Decimal": {
      const unscaled = (bytes: Uint8Array): bigint => values.signedOf(bytes.toReversed());
      return { ...values.decimalMeaning(type.int(1, 4), unscaled, place), load: fixedBytes(type.int(2, 4, 128) / 8) };
    }
    case "Date":
    case "Time":
    case "Timestamp":
    case "Duration":
      return temporal(field);
    default:
      return /Binary|Utf8/.test(kind) ? { ...bytesMeaning(field, place), load: bytesLoader(field) } : undefined;
  }
}
