import { lineString, multiLineString } from "@planimeter/core";
import { toGeoJSON, writeGeoJSON, writeHexWKB, writeWKT } from "@planimeter/io";
import { expect, test } from "vitest";

// The parts are one object, so this has 50 million vertices and takes no memory.
const line = lineString(Array.from({ length: 10_000 }, (_, i) => [i / 7, i / 3]));
const huge = multiLineString(new Array(5000).fill(line));

test.each([
  ["WKT", writeWKT],
  ["rounded WKT", (geometry) => writeWKT(geometry, { decimals: 6 })],
  ["hex WKB", writeHexWKB],
  ["GeoJSON text", writeGeoJSON],
  ["a GeoJSON object", toGeoJSON],
])("%s that is too large is refused", (_, write) => {
  expect(() => write(huge)).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
});
