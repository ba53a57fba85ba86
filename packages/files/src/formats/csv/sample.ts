import type { ReaderOptions } from "../../common/options.js";
import type { TableSample } from "../format.js";
import { columnNamed } from "./columns.js";
import { type NumberReader, numberReader } from "./numbers.js";

/** The decimal mark is judged from the given columns. */
export function numbersInSample(
  { names, sample, delimiter }: TableSample,
  columns: readonly string[],
  options: Pick<ReaderOptions, "decimal" | "nameOf">,
): NumberReader {
  const cells = columns.map((name) => columnNamed(names, name)).flatMap((i) => sample.map((row) => row[i] ?? ""));
  return numberReader({ sample: cells, delimiter, isGeographic: false }, options);
}
