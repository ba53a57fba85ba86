// Choosing the output format, and its encoder.
import { extname } from "node:path";
import { type Feature, writeSVG } from "@planimeter/io";
import { type Encoder, encoderFor } from "@planimeter/io/internal";
import { tableEncoder } from "../csv/writer.js";
import { UsageError } from "../errors.js";
import { OUTPUT_FORMATS, type OutputFormat, type OutputOptions } from "../options.js";

const OTHER_EXTENSIONS = new Map<string, OutputFormat>([
  ["json", "geojson"],
  ["jsonl", "geojsonl"],
  ["ndjson", "geojsonl"],
  ["rss", "georss"],
  ["part", "georss"],
  ["hex", "ewkb"],
]);

export function extensionOf(path: string | undefined): string {
  return extname(path ?? "")
    .slice(1)
    .toLowerCase();
}

export function formatOfExtension(extension: string): OutputFormat | undefined {
  return OUTPUT_FORMATS.find((format) => format === extension) ?? OTHER_EXTENSIONS.get(extension);
}

/** What `--to` or the name of the output file asks for, if either does. */
export function requestedFormat({ to, output }: OutputOptions): OutputFormat | undefined {
  const extension = extensionOf(output);
  const format = to ?? formatOfExtension(extension);
  if (format || ["", "txt", "out"].includes(extension)) return format;
  throw new UsageError(`.${extension} is not a format that can be written: choose one with --to`);
}

export function holdsProperties(format: OutputFormat): boolean {
  return !/wk[tb]$/.test(format);
}

export function featureEncoder(format: OutputFormat, options: OutputOptions, isUniform: () => boolean): Encoder {
  const { decimals, binary, hex, output, xy = false } = options;
  if (decimals !== undefined && (format === "twkb" ? decimals > 7 : decimals < 0 || format.endsWith("wkb"))) {
    throw new UsageError(
      format.endsWith("wkb") && format !== "twkb"
        ? "WKB has no decimals to set"
        : `--decimals ${decimals} is out of range for ${format}`,
    );
  }
  if (format === "svg") return pictureEncoder();
  if (format === "csv" || format === "tsv")
    return tableEncoder({ delimiter: format === "csv" ? "," : "\t", decimals, xy, isUniform });
  const asBytes = binary ?? (!hex && extensionOf(output).endsWith("wkb"));
  return encoderFor({ format, hex: !asBytes, ...(format === "twkb" ? { precision: decimals } : { decimals }) });
}

function pictureEncoder(): Encoder {
  const features: Feature[] = [];
  return {
    isBinary: false,
    write(feature) {
      features.push(feature);
      return "";
    },
    end: () => [writeSVG({ content: features })],
  };
}
