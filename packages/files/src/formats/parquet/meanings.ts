// What the values of a leaf stand for.
import type { SchemaElement } from "hyparquet";
import { viewOf } from "../columnar/bytes.js";
import { dateText, durationText, timestampMeaning, timestampText, timeText } from "../columnar/times.js";
import * as values from "../columnar/values.js";
import { annotationOf } from "./schema.js";

type Whole = number | bigint;

const DIGITS: Readonly<Record<string, number>> = { MILLIS: 3, MICROS: 6, NANOS: 9 };
const JULIAN_DAY_OF_1970 = 2_440_588;
const DAY_NANOSECONDS = 86_400_000_000_000n;
const INT96_CLOCK = { digits: DIGITS.NANOS, isUTC: false };

/** The timestamp of Hive and Spark: nanoseconds of the day, and a Julian day. It does not say its zone. */
function int96Text(bytes: Uint8Array): string {
  const view = viewOf(bytes);
  const days = BigInt(view.getInt32(8, true) - JULIAN_DAY_OF_1970);
  return timestampText(days * DAY_NANOSECONDS + view.getBigInt64(0, true), INT96_CLOCK.digits, INT96_CLOCK.isUTC);
}

function intervalText(bytes: Uint8Array): string {
  const [months, days, milliseconds] = [0, 4, 8].map((at) => viewOf(bytes).getUint32(at, true));
  return durationText(months, days, milliseconds, DIGITS.MILLIS);
}

function bytesMeaning(element: SchemaElement, place: values.Place): values.Meaning {
  switch (annotationOf(element)) {
    case "STRING":
    case "UTF8":
    case "ENUM":
      return values.textMeaning();
    case "JSON":
      return values.jsonMeaning(place);
    case "UUID":
      return { type: "text", convert: values.uuidText };
    case "INTERVAL":
      return { type: "text", convert: intervalText };
    case "FLOAT16":
      return { type: "real", convert: (bytes: Uint8Array) => values.halfFloat(viewOf(bytes).getUint16(0, true)) };
    default:
      return values.binaryMeaning(place);
  }
}

function integerMeaning(element: SchemaElement): values.Meaning {
  const { logical_type: logical, type } = element;
  const [kind, unit] = (annotationOf(element) ?? "").split("_");
  const clock = logical?.type === "TIME" || logical?.type === "TIMESTAMP" ? logical : { unit, isAdjustedToUTC: true };
  const digits = DIGITS[clock.unit];
  if (kind === "DATE") return { type: "date", convert: (days: Whole) => dateText(Number(days)) };
  if (kind === "TIME") return { type: "text", convert: (ticks: Whole) => timeText(ticks, digits) };
  if (kind === "TIMESTAMP") return timestampMeaning({ digits, isUTC: clock.isAdjustedToUTC });
  const [isUnsigned, width] =
    logical?.type === "INTEGER" ? [!logical.isSigned, logical.bitWidth] : [kind === "UINT", Number(unit)];
  if (type === "INT64") return { type: "integer64", convert: isUnsigned ? values.unsigned64 : undefined };
  return isUnsigned && width === 32
    ? { type: "integer64", convert: (value: number) => value >>> 0 }
    : { type: "integer" };
}

export function meaningOf(element: SchemaElement, place: values.Place): values.Meaning {
  const { type, logical_type: logical, scale = 0 } = element;
  if (type === "BOOLEAN") return { type: "boolean" };
  if (type === "FLOAT" || type === "DOUBLE") return { type: "real" };
  if (type === "INT96") return { type: "datetime", clock: INT96_CLOCK, convert: int96Text };
  if (annotationOf(element) === "DECIMAL") {
    const unscaled = (stored: Whole | Uint8Array): Whole =>
      typeof stored === "object" ? values.signedOf(stored) : stored;
    return values.decimalMeaning(logical?.type === "DECIMAL" ? logical.scale : scale, unscaled, place);
  }
  return type === "INT32" || type === "INT64" ? integerMeaning(element) : bytesMeaning(element, place);
}
