// The geometries of a format that holds them as WKB.
import type { Geometry } from "@planimeter/core";
import { readWKB } from "@planimeter/io";
import type { ReaderOptions } from "../common/options.js";

/** Reads WKB by the dataset's options, and gives each geometry the dataset's SRID. */
export function shapeReader(options: ReaderOptions, srid: number): (wkb: Uint8Array) => Geometry {
  // These two are no options of a dataset, and so must have no effect.
  const wkbOptions = { ...options, expect: undefined, transform: undefined };
  return (wkb) => {
    const geometry = readWKB(wkb, wkbOptions);
    return geometry.srid === srid ? geometry : geometry.withSRID(srid);
  };
}
