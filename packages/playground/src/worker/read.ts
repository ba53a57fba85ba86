import { type Geometry, geometryCollection } from "@planimeter/core";
import { openDataset } from "@planimeter/files";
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

export async function read({ content, name = "", format }: Source): Promise<Input> {
  if (typeof content === "string" && content.trim() === "") return { reading: {} };
  try {
    // Text from the box is UTF-8 in a File, whatever an XML declaration in it says.
    const encoding = typeof content === "string" ? "utf-8" : undefined;
    const features: Feature[] = [];
    for await (const feature of await openDataset(new File([content as BlobPart], name), { format, encoding }))
      features.push(feature);
    const geometries = features.flatMap(({ geometry }) => (geometry ? [geometry] : []));
    const geometry = geometries.length === 1 ? geometries[0] : geometryCollection(geometries);
    return { reading: { ewkb: toEWKB(geometry) }, geometry, features };
  } catch (error) {
    return { reading: { problem: problemOf(error) } };
  }
}
