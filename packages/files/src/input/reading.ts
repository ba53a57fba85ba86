// From a source in any format to rows.
import { GeometryError } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { hasTimesInM, isZip, refuseForeignStart, timesToM, unknownFormat } from "@planimeter/io/internal";
import { extensionOf } from "../common/extension.js";
import type { ReaderOptions } from "../common/options.js";
import type { Contents, FileFormat, Reader, Row } from "../formats/format.js";
import { readLayer } from "../formats/layers.js";
import { formatNamed, formatOfExtension } from "../formats/lookup.js";
import { FOREIGN_FORMATS, FORMATS } from "../formats/table.js";
import { areaOf, contentsIn } from "./area.js";
import { Input } from "./input.js";
import type { Member } from "./packed.js";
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
const NEVER_EMPTY = ["geojson", "topojson", "kml", "gpx", "georss", "gml", "gpkg", "fgb", "arrows"];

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
  remarkOnEmpty(input.source, input, options);
  if (!asked?.hasNoSignature) refuseForeign(input);
  return asked ?? detectedFormat(input, options);
}

/** Any other folder is left for the file system to refuse. */
async function folderFormat(source: Source, asked: FileFormat | undefined): Promise<FileFormat | undefined> {
  const folder = source.isFolder ? await source.folder?.() : undefined;
  return folder && (asked ? [asked] : FORMATS).find((format) => format.recognisesFolder?.(folder.names));
}

/** An archive can be made to hold itself. */
const MOST_PACKINGS = 3;

/** A file that is named for gzip and ends within the signature was cut short. */
function isGzip({ signature, source }: Input): boolean {
  const isNamed = extensionOf(source.name) === "gz";
  return signature.startsWith("\x1f\x8b") || (isNamed && "\x1f\x8b".startsWith(signature));
}

/** Where a zip has one dataset, `layer` is left for that. Where it has several, they are the layers. */
async function readingOfZip(
  members: Map<string, Member>,
  input: Input,
  options: ReaderOptions,
  depth: number,
): Promise<Reading> {
  const [first] = members.values();
  if (members.size === 1) return readingOf(await first.open(), options, depth);
  const unchosen = { format: formatOfExtension(extensionOf(first.name)) ?? formatNamed("csv", "read"), input };
  const chosen = await readLayer([...members.keys()], options, async (layer) =>
    readingOf(await (members.get(layer) as Member).open(), { ...options, layer: undefined }, depth),
  );
  return { ...unchosen, ...chosen };
}

/** The reading of what gzip or a zip holds. Undefined for any other input, and for a zip that is a format of its own. */
async function unpackedReading(input: Input, options: ReaderOptions, depth: number): Promise<Reading | undefined> {
  if (!isGzip(input) && !isZip(input.head)) return undefined;
  if (depth > MOST_PACKINGS) throw new GeometryError("LIMIT_EXCEEDED", `archives nest at most ${MOST_PACKINGS} deep`);
  const { gunzipped, membersOfZip } = await import("./packed.js");
  if (isGzip(input)) return readingOf(gunzipped(input), options, depth);
  const asked = options.format === undefined ? undefined : formatNamed(options.format, "read").name;
  if (asked === "kml" || asked === "shp" || extensionOf(input.source.name) === "kmz") return undefined;
  const members = await membersOfZip(input);
  return members.size > 0 ? readingOfZip(members, input, options, depth) : undefined;
}

/** `depth` counts the archives that the source is in. */
async function readingOf(source: Source, options: ReaderOptions, depth: number): Promise<Reading> {
  const asked = askedFormat(source, options);
  const input = new Input(source, options.encoding);
  try {
    const ofFolder = await folderFormat(source, asked);
    if (!ofFolder) await input.readStart();
    const inner = ofFolder ? undefined : await unpackedReading(input, options, depth + 1);
    if (inner && inner.input !== input) inner.input.closeLast(input);
    if (inner) return inner;
    const format = ofFolder ?? (await fileFormat(input, asked, options));
    const read = (await format.loadReader?.()) as Reader;
    return { ...(await read(input, { ...options, format: asked?.name })), format, input };
  } catch (error) {
    await input.close();
    throw error;
  }
}

export async function startReading(source: Source, options: ReaderOptions): Promise<Reading> {
  const area = options.bbox && areaOf(options.bbox);
  const whole = await readingOf(source, { ...options, area }, 0);
  try {
    const reading = { ...(area ? contentsIn(whole, area) : whole), format: whole.format, input: whole.input };
    return withTimes(withSRID(reading, options), options);
  } catch (error) {
    await whole.input.close();
    throw error;
  }
}
