// The options that commands share.
import type { BBox } from "@planimeter/core";
import type { OpenDatasetOptions } from "@planimeter/files";
import { ANGLE_STYLES, formatsTo, type OptionNamer, PAIR_ORDERS, packingIn } from "@planimeter/files/internal";
import { InvalidArgumentError, Option } from "commander";
import { numberList, oneOf, wholeNumber } from "./arguments.js";

interface CSVOptions {
  geometryColumn?: string;
  xColumn?: string;
  yColumn?: string;
  zColumn?: string;
  mColumn?: string;
  lineId?: string;
  ringId?: string;
  orderBy?: string;
  angles?: OpenDatasetOptions["angles"];
  pairOrder?: OpenDatasetOptions["pairOrder"];
  delimiter?: string;
  decimal?: "point" | "comma";
}

export interface InputOptions extends CSVOptions {
  format?: string;
  encoding?: string;
  layer?: string;
  bbox?: BBox;
  srid?: number;
  skipInvalid?: boolean;
  closeRings?: boolean;
  curves?: "linearize";
  jobs?: number;
  times?: "m";
  /** No flag: it is set where the run is one job of a queue, and says what that job reads. */
  part?: { input: string; rowGroup?: number };
}

export interface OutputOptions {
  to?: string;
  output?: string;
  outputLayer?: string;
  json?: boolean;
  binary?: boolean;
  hex?: boolean;
  decimals?: number;
  xy?: boolean;
  times?: "m";
}

/** The flag for an option of planimeter/files. */
export const flagOf: OptionNamer = (name) =>
  /^(?:geometry|[xyzm])$/.test(name) ? `--${name}-column` : `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

/** The flags as options of planimeter/files. */
export function datasetOptions(flags: InputOptions): OpenDatasetOptions {
  const { geometryColumn: geometry, xColumn: x, yColumn: y, zColumn: z, mColumn: m } = flags;
  return { ...flags, geometry, x, y, z, m };
}

function formatChoice(use: "read" | "write"): { names: string; parse(text: string): string } {
  const formats = formatsTo(use);
  const names = formats.map(({ name }) => name);
  const aliases = formats.flatMap(({ name, aliases }) => aliases?.[use]?.map((alias) => [alias, name]) ?? []);
  const parseBare = oneOf(names, Object.fromEntries(aliases));
  const parse = (text: string): string => {
    const packing = packingIn(text.toLowerCase());
    return packing ? `${parseBare(text.slice(0, -packing.length - 1))}.${packing}` : parseBare(text);
  };
  return { names: names.join(", "), parse };
}

export function option<T>(flags: string, description: string, parse?: (text: string, earlier: T) => T): Option {
  return parse ? new Option(flags, description).argParser(parse) : new Option(flags, description);
}

function delimiter(text: string): string {
  const character = /^(?:tab|\\t)$/i.test(text) ? "\t" : text;
  if (/^[^"\r\n]$/.test(character)) return character;
  throw new InvalidArgumentError('Expected one character, or "tab".');
}

function box(text: string): number[] {
  const sides = numberList(text);
  if (sides.length === 4 && sides[1] <= sides[3]) return sides;
  throw new InvalidArgumentError("Expected west,south,east,north.");
}

function layerName(text: string): string {
  if (text !== "") return text;
  throw new InvalidArgumentError("Expected the name of a layer.");
}

function fileName(text: string): string {
  if (text !== "") return text;
  throw new InvalidArgumentError("Expected the name of a file.");
}

function group(heading: string, options: Option[]): Option[] {
  return options.map((each) => each.helpGroup(heading));
}

export function jobsOption(): Option {
  return option("--jobs <count>", "work on this many threads; the output is the same", wholeNumber(1, 256));
}

export function inputOptions(): Option[] {
  const formats = formatChoice("read");
  return [
    ...group("Input:", [
      option("--format <format>", `${formats.names}; all but twkb are detected by default`, formats.parse),
      option("--encoding <name>", "the encoding of text that is not UTF-8 and does not declare its own"),
      option("--layer <name>", "the layer to read, where there are several", layerName),
      option("--bbox <box>", "read only the features that meet west,south,east,north", box),
      option(
        "--srid <number>",
        "the EPSG code of the input's coordinate system, in place of the one that it names",
        wholeNumber(0, 2 ** 31 - 1),
      ),
      option("--close-rings", "close a ring that does not end where it starts"),
      option("--curves <how>", "linearize: turn circular arcs into lines", oneOf(["linearize"])),
      option("--times <m>", "read times into M, as seconds since 1970, and write M as times", oneOf(["m"])),
      option("--skip-invalid", "report each bad row and skip it"),
    ]),
    ...group("CSV and TSV input:", [
      option("--geometry-column <name>", "the column of WKT, hex WKB or pairs of coordinates"),
      option("--x-column <name>", "the column of X or longitude"),
      option("--y-column <name>", "the column of Y or latitude"),
      option("--z-column <name>", "the column of Z"),
      option("--m-column <name>", "the column of M"),
      option("--line-id <name>", "join consecutive rows with the same value in this column into a line"),
      option(
        "--ring-id <name>",
        "join consecutive rows with the same value in this column into a ring; --line-id then says which polygon it is in",
      ),
      option("--order-by <name>", "sort rows by this column before joining them, so that they need not be consecutive"),
      option("--angles <style>", `how degrees are written: ${ANGLE_STYLES.join(", ")}`, oneOf(ANGLE_STYLES)),
      option("--pair-order <order>", "lat-lon or lon-lat, where one cell holds both coordinates", oneOf(PAIR_ORDERS)),
      option("--delimiter <character>", "what separates cells; detected by default", delimiter),
      option("--decimal <mark>", "the decimal mark, point or comma; detected by default", oneOf(["point", "comma"])),
    ]),
  ];
}

export function outputOptions(kind: "features" | "report" | "answer" | "picture"): Option[] {
  const file = option("-o, --output <file>", "write to a file, which is replaced only if all goes well", fileName);
  const json = option("--json", "write JSON").conflicts("to");
  if (kind === "picture" || kind === "answer") return group("Output:", kind === "answer" ? [file, json] : [file]);
  const formats = formatChoice("write");
  return group("Output:", [
    file,
    ...(kind === "report" ? [json] : []),
    option(
      "--to <format>",
      `${formats.names}, each also with .gz or .zip; by default, the output file's extension decides`,
      formats.parse,
    ),
    option("--output-layer <name>", "the name of the layer; by default, the input's or the file's", layerName),
    option("--binary", "write WKB and TWKB as bytes, as is the default for .wkb and .twkb files").conflicts("hex"),
    option("--hex", "write WKB and TWKB as hex, one to a line"),
    option(
      "--decimals <count>",
      "round coordinates to this many decimals; for TWKB, this sets the precision",
      wholeNumber(-7, 20),
    ),
    option("--xy", "in CSV and TSV, write points as x and y columns"),
  ]);
}
