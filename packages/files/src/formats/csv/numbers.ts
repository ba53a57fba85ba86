// Numbers as spreadsheets write them.

import type { ReaderOptions } from "../../common/options.js";
import { quoted } from "./cells.js";
import { malformed } from "./faults.js";

type Mark = "point" | "comma";

const PLAIN = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
/** One mark and then three digits: a decimal in one country, and a thousand in the next. */
const EITHER_WAY = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = {
  point: /^[-+]?[1-9]\d{0,2}(?:[, '’]\d{3})+(?:\.\d*)?$/,
  comma: /^[-+]?[1-9]\d{0,2}(?:[. '’]\d{3})+(?:,\d*)?$/,
};

function tidy(cell: string): string {
  return cell.trim().replace("\u2212", "-").replace(/\s/g, " ");
}

function valueWith(text: string, mark: Mark): number | undefined {
  const ungrouped = GROUPED[mark].test(text) ? text.replace(mark === "point" ? /[, '’]/g : /[. '’]/g, "") : text;
  if (mark === "comma" && ungrouped.includes(".")) return undefined;
  const plain = mark === "comma" ? ungrouped.replace(",", ".") : ungrouped;
  return PLAIN.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

/** A cell's value with whichever mark fits, or NaN. It guesses, so it is only for checks that can afford to miss. */
export function likelyValue(cell: string): number {
  if (PLAIN.test(cell)) return Number(cell);
  return valueWith(tidy(cell), "comma") ?? valueWith(tidy(cell), "point") ?? Number.NaN;
}

/** The mark that some cell can only be read with, if the cells agree on one. */
function evidentMark(cells: readonly string[]): Mark | undefined {
  const shows = (mark: Mark, other: Mark): boolean =>
    cells.some((cell) => valueWith(cell, mark) !== undefined && valueWith(cell, other) === undefined);
  const [point, comma] = [shows("point", "comma"), shows("comma", "point")];
  return point === comma ? undefined : point ? "point" : "comma";
}

export interface NumberStyle {
  /** Cells of the columns that are to be read. */
  sample: readonly string[];
  delimiter: string;
  /** Degrees have no thousands. */
  isGeographic: boolean;
}

/** Reads a cell, or throws an error that names its column. */
export type NumberReader = (cell: string, column: string) => number;

export function numberReader(
  { sample, delimiter, isGeographic }: NumberStyle,
  { decimal: given, nameOf }: Pick<ReaderOptions, "decimal" | "nameOf">,
): NumberReader {
  const evident = evidentMark(sample.map(tidy));
  return (cell, column) => {
    if (given !== "comma" && evident !== "comma" && PLAIN.test(cell) && Number.isFinite(Number(cell)))
      return Number(cell);
    const text = tidy(cell);
    let mark = given;
    if (!mark && EITHER_WAY.test(text)) {
      mark = text.includes(",") ? "comma" : "point";
      const isUsual = mark === "point" || delimiter === ";";
      if (!isGeographic && (evident ? evident !== mark : !isUsual)) {
        throw malformed(
          `${quoted(cell)} in column ${quoted(column)} could be a decimal or thousands: give ${nameOf("decimal")} point or comma`,
        );
      }
    }
    const value = mark ? valueWith(text, mark) : (valueWith(text, "point") ?? valueWith(text, "comma"));
    if (value === undefined) throw malformed(`expected a number in column ${quoted(column)}, found ${quoted(cell)}`);
    return value;
  };
}
