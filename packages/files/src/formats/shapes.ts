// The geometries of a format that holds them as WKB.
import type { Geometry } from "@planimeter/core";
import { readWKBBytes } from "@planimeter/io/internal";
import type { ReaderOptions } from "../common/options.js";

/** Reads WKB by the dataset's options, and gives each geometry the dataset's SRID. */
export function shapeReader(options: ReaderOptions, srid: number): (wkb: Uint8Array) => Geometry {
  return (wkb) => {
    const geometry = readWKBBytes(wkb, options);
    return geometry.srid === srid ? geometry : geometry.withSRID(srid);
  };
}
