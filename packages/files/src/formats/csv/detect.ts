import { isText } from "@planimeter/io/internal";
import { type Input, SAMPLE_BYTES } from "../../input/input.js";
import type { Detector } from "../format.js";

const NOT_A_TABLE =
  /^\s*(?:[<{[\x1e]|srid\s*=|[a-z]+\s*(?:zm?|m)?\s*(?:\(\s*(?:[-+.\d(]|(?:empty|nan|inf|infinity)\b)|empty\b)|geometrycollection|(?:[\\0]x)?[\da-f]{8,}\s)/i;

function mayBeTable({ head, text }: Input): boolean {
  return isText(head) && !NOT_A_TABLE.test(text);
}

/** Anything that may be a table is read well ahead, a chunk at a time, in case it turns out to be a live stream of WKT. */
export const isTable: Detector = async (input, options) => {
  while (mayBeTable(input) && !input.isWhole && input.head.length < SAMPLE_BYTES)
    await input.readAhead(input.head.length + 1);
  if (!mayBeTable(input)) return false;
  const { geometry, x, lineId, ringId, orderBy, keyColumns } = options;
  if ((geometry ?? x ?? lineId ?? ringId ?? orderBy ?? keyColumns) !== undefined) return true;
  return (await import("./dialect.js")).findHeader(input.text, options) !== undefined;
};
