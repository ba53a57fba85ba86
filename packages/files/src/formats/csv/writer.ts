import { type Geometry, GeometryError } from "@planimeter/core";
import { type Feature, WKTWriter } from "@planimeter/io";
import { roundToDecimals, stringify } from "@planimeter/io/internal";
import type { WriterOptions } from "../../common/options.js";
import { reportLoneSurrogates } from "../../common/utf8.js";
import type { FileEncoder, Writer } from "../format.js";
import { Spool } from "../spool.js";
import { quoted } from "./cells.js";
import { guarded } from "./formulas.js";
import { reportLosses } from "./losses.js";

function cellText(value: unknown, delimiter: string): string {
  if (value === null || value === undefined) return "";
  // JSON's digits are the same, and `String` would keep each text in a cache that the collector then has to copy.
  if (typeof value === "number") return Number.isFinite(value) ? JSON.stringify(value) : String(value);
  if (value instanceof Date) return cellText(value.toJSON(), delimiter);
  const text =
    typeof value === "string" ? guarded(value) : typeof value === "object" ? stringify(value) : String(value);
  // Every likely delimiter is quoted, since a spreadsheet may guess another than the one meant.
  return /[",;\t\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function writer(delimiter: string): Writer {
  return (options) => tableEncoder(delimiter, options);
}

/** The header needs every column, so unless the features are uniform, rows wait until the last is known. */
function tableEncoder(delimiter: string, options: WriterOptions): FileEncoder {
  const { decimals, xy, isUniform, nameOf, onLoss } = options;
  const wkt = new WKTWriter({ decimals });
  /** Each column's position, by a key that keeps a property apart from a geometry column of the same name. */
  const columns = new Map<string, number>((xy ? ["x", "y"] : ["WKT"]).map((name, i) => [name, i]));
  const waiting = new Spool<string[]>();
  let writtenColumns = 0;

  const line = (cells: readonly (string | undefined)[]): string => {
    let text = cells[0] ?? "";
    for (let i = 1; i < columns.size; i++) text += delimiter + (cells[i] ?? "");
    return `${text || '""'}\n`;
  };
  const header = (): string => {
    writtenColumns = columns.size;
    const names = new Set<string>();
    for (const key of columns.keys()) {
      const wanted = key.replace(/^\./, "");
      let name = wanted;
      while (names.has(name)) name += "_";
      if (name !== wanted) onLoss(`two columns would be called ${quoted(wanted)}, so the second is ${quoted(name)}`);
      reportLoneSurrogates(name, onLoss);
      names.add(name);
    }
    return line([...names].map((name) => cellText(name, delimiter)));
  };
  const geometryCells = (geometry: Geometry | null): [string, unknown][] => {
    if (!xy || !geometry) return xy ? [] : [["WKT", geometry && wkt.write(geometry)]];
    if (geometry.type !== "Point")
      throw new GeometryError("WRONG_TYPE", `${nameOf("xy")} takes only points, found a ${geometry.type}`);
    const cell = (value: number): number | null =>
      Number.isNaN(value) ? null : decimals === undefined ? value : roundToDecimals(value, decimals);
    return (["x", "y", "z", "m"] as const)
      .filter((axis) => geometry.layout.includes(axis.toUpperCase()))
      .map((axis) => [axis, cell(geometry[axis])]);
  };

  return {
    isBinary: false,
    write(feature: Feature): string {
      const { geometry, properties, id } = feature;
      const fields = geometryCells(geometry);
      reportLosses(feature, options);
      if (id !== undefined && String(properties.id) !== String(id)) fields.push(["id", id]);
      for (const [name, value] of Object.entries(properties)) fields.push([`.${name}`, value]);
      const cells: string[] = [];
      for (const [key, value] of fields) {
        if (!columns.has(key) && writtenColumns > 0)
          throw new GeometryError("NOT_REPRESENTABLE", `the table has no column for ${key.replace(/^\./, "")}`);
        if (!columns.has(key)) columns.set(key, columns.size);
        if (typeof value === "string" && key !== "WKT") reportLoneSurrogates(value, onLoss);
        cells[columns.get(key) as number] = cellText(value, delimiter);
      }
      if (writtenColumns > 0) return line(cells);
      if (isUniform() && !xy) return header() + line(cells);
      waiting.add(cells);
      return "";
    },
    *end(): Iterable<string> {
      if (writtenColumns === 0) yield header();
      for (const cells of waiting) yield line(cells);
    },
    close: () => waiting.close(),
    isSettled: () => writtenColumns > 0,
  };
}
