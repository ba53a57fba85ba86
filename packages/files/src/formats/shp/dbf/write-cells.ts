// From the values of a column to the text of its cells.
import { describe } from "@planimeter/core/internal";
import { type LossReporter, toHex } from "@planimeter/io/internal";
import type { Value } from "../../../schema/cell.js";
import type { Column as Source } from "../../../schema/column.js";
import { type Column, INTEGER_WIDTH, INTEGER64_WIDTH } from "./layout.js";
import { utf8Length } from "./names.js";

const LONGEST_TEXT = 254;
/** The most that dBASE lets a field declare. A value that needs more digits still gets them. */
const MOST_DECIMALS = 15;
const WIDEST_REAL = 24;

/** Sees every value of a column, and then lays it out and gives the text of each cell. */
export interface CellWriter {
  measure(value: NonNullable<Value>): void;
  layout(): Omit<Column, "name">;
  text(value: Value): string;
}

function textWriter({ name, width: declared = 1 }: Source, onLoss: LossReporter): CellWriter {
  const text = (value: Value): string => (value instanceof Uint8Array ? toHex(value) : String(value ?? ""));
  let width = declared;
  return {
    measure(value) {
      const own = text(value);
      const length = utf8Length(own);
      width = Math.max(width, length);
      if (length > LONGEST_TEXT)
        onLoss(`a shapefile holds ${LONGEST_TEXT} bytes of text, so values of ${describe(name)} are cut`);
      if (own === "") onLoss("a shapefile cannot tell empty text from null");
      if (own.endsWith(" ") || own.includes("\0"))
        onLoss("a shapefile loses spaces at the end of text, and what follows a zero byte");
    },
    layout: () => ({ type: "C", width: Math.min(width, LONGEST_TEXT), decimals: 0 }),
    text,
  };
}

/** Readers tell the two kinds of integer apart by width. */
function integerWriter({ type, width: declared = Infinity }: Source): CellWriter {
  let width = Math.min(declared, INTEGER_WIDTH);
  if (type === "integer64") width = Math.max(INTEGER_WIDTH + 1, Math.min(declared, INTEGER64_WIDTH));
  return {
    measure(value) {
      width = Math.max(width, String(value).length);
    },
    layout: () => ({ type: "N", width, decimals: 0 }),
    text: (value) => String(value ?? "").padStart(width),
  };
}

/** Each number has the fewest digits that read back exactly, and then zeros up to the column's decimals. */
function realWriter({ width: declared = 0 }: Source): CellWriter {
  let [width, wholeWidth, decimals] = [Math.min(declared, WIDEST_REAL), 1, 1];
  return {
    measure(value) {
      if (!Number.isFinite(value)) return;
      const text = String(value);
      const point = text.indexOf(".");
      if (text.includes("e")) decimals = MOST_DECIMALS;
      else {
        wholeWidth = Math.max(wholeWidth, point < 0 ? text.length : point);
        if (point >= 0) decimals = Math.min(MOST_DECIMALS, Math.max(decimals, text.length - point - 1));
      }
      width = Math.max(width, text.length);
    },
    layout() {
      width = Math.max(width, wholeWidth + 1 + decimals);
      return { type: "N", width, decimals };
    },
    text(value) {
      if (!Number.isFinite(value)) return "";
      const text = String(value);
      if (text.includes("e")) return text.padStart(width);
      const pointed = text.includes(".") ? text : `${text}.`;
      return pointed.padEnd(pointed.indexOf(".") + 1 + decimals, "0").padStart(width);
    },
  };
}

function fixedWriter(type: string, width: number, text: CellWriter["text"]): CellWriter {
  return { measure() {}, layout: () => ({ type, width, decimals: 0 }), text };
}

export function cellWriter(source: Source, onLoss: LossReporter): CellWriter {
  switch (source.type) {
    case "integer":
    case "integer64":
      return integerWriter(source);
    case "real":
      return realWriter(source);
    case "boolean":
      return fixedWriter("L", 1, (value) => (value === null ? "?" : value ? "T" : "F"));
    case "date":
      return fixedWriter("D", 8, (value) => String(value ?? "00000000").replaceAll("-", ""));
    default:
      return textWriter(source, onLoss);
  }
}
