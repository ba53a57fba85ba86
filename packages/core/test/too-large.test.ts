import { geometryCollection, lineString, multiLineString, polygon } from "@planimeter/core";
import { expect, test } from "vitest";

const TOO_LARGE = expect.objectContaining({ code: "LIMIT_EXCEEDED" });
const ring = Array.from({ length: 10_001 }, (_, i) => [Math.cos(i % 10_000), Math.sin(i % 10_000)]);

// The parts are one object, so these have 50 million vertices and take no memory.
test.each([
  ["lines", () => multiLineString(new Array(5000).fill(lineString(ring)))],
  ["polygons", () => geometryCollection(new Array(5000).fill(polygon([ring])))],
])("text and JSON of too large a set of %s are refused", (_, make) => {
  expect(() => String(make())).toThrow(TOO_LARGE);
  expect(() => make().toJSON()).toThrow(TOO_LARGE);
});

test.each([4095, 4096, 4097, 8192])("a line of %d vertices is written whole", (count) => {
  const vertices = Array.from({ length: count }, (_, i) => [i, 1]);
  expect(String(lineString(vertices))).toBe(`LINESTRING (${vertices.map((vertex) => vertex.join(" ")).join(", ")})`);
});
