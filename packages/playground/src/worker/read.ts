import { type Geometry, geometryCollection } from "@planimeter/core";
import { type Dataset, openDataset } from "@planimeter/files";
import { type Feature, ParseError, writeWKB } from "@planimeter/io";
import { packZip } from "@planimeter/io/internal";
import type { Problem, Reading, Source } from "../protocol.js";

export interface Input {
  reading: Reading;
  geometry?: Geometry;
  features: Feature[];
  dataset?: Dataset;
}

export function toEWKB(geometry: Geometry): Uint8Array {
  return writeWKB(geometry, { flavor: "ewkb" });
}

export function problemOf(error: unknown): Problem {
  const message = error instanceof Error ? error.message : String(error);
  return error instanceof ParseError && error.line !== undefined ? { message, offset: error.offset } : { message };
}

/** A browser gives no folder in which to find a shapefile's other parts, so they go into a zip. */
async function zipOf(files: File[]): Promise<File> {
  const parts = files.map(async (file) => [file.name, [new Uint8Array(await file.arrayBuffer())]] as const);
  return new File([...packZip(await Promise.all(parts))] as BlobPart[], "");
}

async function open(
  { content, name = "", format, layer }: Source,
  keyColumns: readonly string[] | undefined,
  onLoss: (message: string) => void,
): Promise<Dataset> {
  const isShapefile = Array.isArray(content);
  const file = isShapefile ? await zipOf(content) : new File([content as BlobPart], name);
  // Text from the box is UTF-8 in a File, whatever an XML declaration in it says.
  const encoding = typeof content === "string" ? "utf-8" : undefined;
  const options = { format: isShapefile ? "shp" : format, encoding, keyColumns, curves: "linearize", onLoss } as const;
  const whole = await openDataset(file, options);
  if (whole.layer !== undefined || !whole.layers) return whole;
  return { ...(await openDataset(file, { ...options, layer: layer ?? whole.layers[0] })), layers: whole.layers };
}

/** With `keyColumns`, the source may be a table that has those columns and no geometry. */
export async function read(source: Source, keyColumns?: readonly string[]): Promise<Input> {
  if (typeof source.content === "string" && source.content.trim() === "") return { reading: {}, features: [] };
  const losses = new Set<string>();
  let dataset: Dataset | undefined;
  try {
    dataset = await open(source, keyColumns, (message) => losses.add(message));
    const features: Feature[] = [];
    for await (const feature of dataset) features.push(feature);
    const geometries = features.flatMap(({ geometry }) => geometry ?? []);
    const geometry = geometries.length === 1 ? geometries[0] : geometryCollection(geometries);
    const reading = { ewkb: toEWKB(geometry), count: features.length, layers: dataset.layers, losses: [...losses] };
    return { reading, geometry, features, dataset };
  } catch (error) {
    // Another layer may still be readable.
    return { reading: { problem: problemOf(error), layers: dataset?.layers }, features: [] };
  }
}
