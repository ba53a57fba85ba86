// From a source in any format to rows.
import { GeometryError } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { hasTimesInM, refuseForeignStart, timesToM, unknownFormat } from "@planimeter/io/internal";
import { extensionOf } from "../common/extension.js";
import type { ReaderOptions } from "../common/options.js";
import type { Contents, FileFormat, Reader, Row } from "../formats/format.js";
import { formatNamed, formatOfExtension } from "../formats/lookup.js";
import { FOREIGN_FORMATS, FORMATS } from "../formats/table.js";
import { areaOf, contentsIn } from "./area.js";
import { Input } from "./input.js";
import type { Source } from "./source.js";

/** One pass over a dataset. Whoever starts it must close its input. */
export interface Reading extends Contents {
  format: FileFormat;
  input: Input;
}

function askedFormat(source: Source, { format }: ReaderOptions): FileFormat | undefined {
  if (format !== undefined) return formatNamed(format, "read");
  const named = formatOfExtension(extensionOf(source.name));
  return named?.trustsExtension ? named : undefined;
}

function refuseForeign({ signature, text }: Input): void {
  refuseForeignStart(text || signature);
  const foreign = FOREIGN_FORMATS.find(([pattern]) => pattern.test(signature));
  if (foreign) throw new GeometryError("UNKNOWN_FORMAT", `this is ${foreign[1]}`);
}

/** These write a document even for no features, so an empty file is more likely a download that failed. */
const NEVER_EMPTY = ["geojson", "kml", "gpx", "georss", "gml"];

function remarkOnEmpty({ name }: Source, { head }: Input, { onLoss }: ReaderOptions): void {
  const format = head.length === 0 ? formatOfExtension(extensionOf(name)) : undefined;
  if (format && NEVER_EMPTY.includes(format.name))
    onLoss(`the file is empty, which ${format.holds?.title} never is, and is read as no features`);
}

async function detectedFormat(input: Input, options: ReaderOptions): Promise<FileFormat> {
  for (const test of ["recognises", "resembles"] as const) {
    for (const format of FORMATS) if (await format[test]?.(input, options)) return format;
  }
  throw unknownFormat(input.text);
}

async function* changed(batches: Contents["batches"], change: (feature: Feature) => Feature): AsyncGenerator<Row[]> {
  for await (const rows of batches)
    yield rows.map((row) => ("feature" in row ? { ...row, feature: change(row.feature) } : row));
}

function withSRID(reading: Reading, { srid }: ReaderOptions): Reading {
  if (srid === undefined) return reading;
  const change = (feature: Feature): Feature => ({ ...feature, geometry: feature.geometry?.withSRID(srid) ?? null });
  return { ...reading, srid, definition: undefined, batches: changed(reading.batches, change) };
}

function withTimes(reading: Reading, options: ReaderOptions): Reading {
  if (!hasTimesInM(options)) return reading;
  const batches = changed(reading.batches, (feature) => timesToM(feature, options.onLoss));
  return { ...reading, hasMoreProperties: true, batches };
}

async function fileFormat(input: Input, asked: FileFormat | undefined, options: ReaderOptions): Promise<FileFormat> {
  await input.readStart();
  remarkOnEmpty(input.source, input, options);
  if (!asked?.hasNoSignature) refuseForeign(input);
  return asked ?? detectedFormat(input, options);
}

/** Any other folder is left for the file system to refuse. */
async function folderFormat(source: Source, asked: FileFormat | undefined): Promise<FileFormat | undefined> {
  const folder = source.isFolder ? await source.folder?.() : undefined;
  return folder && (asked ? [asked] : FORMATS).find((format) => format.recognisesFolder?.(folder.names));
}

export async function startReading(source: Source, options: ReaderOptions): Promise<Reading> {
  const asked = askedFormat(source, options);
  const input = new Input(source, options.encoding);
  try {
    const format = (await folderFormat(source, asked)) ?? (await fileFormat(input, asked, options));
    const read = (await format.loadReader?.()) as Reader;
    const { bbox } = options;
    const area = bbox && areaOf(bbox);
    const whole = await read(input, { ...options, format: asked?.name, area });
    const reading = { ...(area ? contentsIn(whole, area) : whole), format, input };
    return withTimes(withSRID(reading, options), options);
  } catch (error) {
    await input.close();
    throw error;
  }
}
