import { type Geometry, geometryCollection } from "@planimeter/core";
import { type Feature, ParseError, readFeatures, writeWKB } from "@planimeter/io";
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

export function read({ content, format }: Source): Input {
  if (typeof content === "string" && content.trim() === "") return { reading: {} };
  try {
    const features = readFeatures(content, { format });
    const geometries = features.flatMap(({ geometry }) => (geometry ? [geometry] : []));
    const geometry = geometries.length === 1 ? geometries[0] : geometryCollection(geometries);
    return { reading: { ewkb: toEWKB(geometry) }, geometry, features };
  } catch (error) {
    return { reading: { problem: problemOf(error) } };
  }
}
