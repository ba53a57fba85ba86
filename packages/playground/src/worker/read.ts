import { type Geometry, geometryCollection } from "@planimeter/core";
import { type OpenDatasetOptions, openDataset } from "@planimeter/files";
import { type Feature, ParseError, writeWKB } from "@planimeter/io";
import type { Problem, Reading, Source } from "../protocol.js";

export interface Input {
  reading: Reading;
  geometry?: Geometry;
  features?: Feature[];
}

export function toEWKB(geometry: Geometry): Uint8Array {
  return writeWKB(geometry, { flavor: "ewkb" });
}

export function problemOf(error: unknown): Problem {
  const message = error instanceof Error ? error.message : String(error);
  return error instanceof ParseError && error.line !== undefined ? { message, offset: error.offset } : { message };
}

/** Those of every layer, since the page has no way to choose one. */
async function featuresIn(file: File, options: OpenDatasetOptions): Promise<Feature[]> {
  const whole = await openDataset(file, options);
  const features: Feature[] = [];
  for (const layer of whole.layers ?? [undefined]) {
    const dataset = layer === whole.layer ? whole : await openDataset(file, { ...options, layer });
    for await (const feature of dataset) features.push(feature);
  }
  return features;
}

export async function read({ content, name = "", format }: Source): Promise<Input> {
  if (typeof content === "string" && content.trim() === "") return { reading: {} };
  try {
    // Text from the box is UTF-8 in a File, whatever an XML declaration in it says.
    const encoding = typeof content === "string" ? "utf-8" : undefined;
    const features = await featuresIn(new File([content as BlobPart], name), { format, encoding });
    const geometries = features.flatMap(({ geometry }) => (geometry ? [geometry] : []));
    const geometry = geometries.length === 1 ? geometries[0] : geometryCollection(geometries);
    return { reading: { ewkb: toEWKB(geometry) }, geometry, features };
  } catch (error) {
    return { reading: { problem: problemOf(error) } };
  }
}
