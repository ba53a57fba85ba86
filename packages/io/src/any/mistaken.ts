// Input that was meant for another function. It is looked for only once reading has failed.
import { viewOfBytes } from "../binary/bytes.js";
import { ParseError } from "../common/parse-error.js";

/** Longer than any likely path or header of a table. */
const TELLING_LENGTH = 1024;
const FILE_NAME =
  /^(?![{[<]).*\.(?:\w*jsonl?|e?wk[tb]|twkb|[gkx]ml|kmz|gpx|[ct]sv|txt|shp|gpkg|fgb|\w*parquet|arrows?|zip|gz)$/i;
const DATASETS: readonly [RegExp, string][] = [
  [/^SQLite format 3/, "a GeoPackage"],
  [/^\0\0'\n/, "a shapefile"],
  [/^fgb\x03/, "FlatGeobuf"],
  [/^PAR1/, "Parquet"],
  [/^ARROW1/, "Arrow"],
  [/^[^\r\n\0({[<=,;\t]+[,;\t][^\r\n\0({[<]+[\r\n]/, "a table"],
];

function adviceOn(input: unknown): string | undefined {
  const isText = typeof input === "string";
  if (isText && input.length <= TELLING_LENGTH && FILE_NAME.test(input))
    return "this looks like a file's name: give its contents, or use openDataset from planimeter/files";
  const start = isText
    ? input.slice(0, TELLING_LENGTH)
    : String.fromCharCode(...(viewOfBytes(input)?.subarray(0, TELLING_LENGTH) ?? []));
  const kind = DATASETS.find(([signature]) => signature.test(start))?.[1];
  return kind && `this looks like ${kind}: use openDataset from planimeter/files`;
}

/** The same error, which also names the mistake if the input is a file's name, or a format that only datasets have. */
export function withMistakeNamed(error: unknown, input: unknown): unknown {
  if (!(error instanceof ParseError)) return error;
  const advice = adviceOn(input);
  return advice ? new ParseError(error.code, `${error.reason} (${advice})`, error.format, error) : error;
}
