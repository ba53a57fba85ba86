// Long texts are read in windows and written in pieces.
import { lineString, multiLineString } from "@planimeter/core";
import { readFeatures, readWKT, writeGeoJSON, writeWKT } from "@planimeter/io";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const verticesOf = (count, vertex) => Array.from({ length: count }, (_, i) => vertex(i)).join(", ");

test.each([
  ["of even length", (i) => `${i % 10} 0.5`],
  ["that get shorter", (i) => (i < 66_000 ? `${i} 0.0625` : "1 2")],
  ["that get longer", (i) => (i < 66_000 ? "1 2" : `${i} 0.0625`)],
])("a line with vertices %s is its own, whatever is read next", (_, vertex) => {
  const text = `LINESTRING (${verticesOf(90_000, vertex)})`;
  const line = readWKT(text);
  readWKT(text.replaceAll("2", "3"));
  expect(writeWKT(line)).toBe(text);
});

test("a window may end at any comma", () => {
  const member = "POINT Z (1 2 3), POLYGON Z ((0 0 1, 1 0 1, 1 1 1, 0 0 1)), MULTIPOINT Z (EMPTY, (4 5 6))";
  const members = `${member}, ${member})`;
  for (let shift = 0; shift < member.length; shift += 3) {
    const read = readWKT(`GEOMETRYCOLLECTION Z (${" ".repeat(59_900 + shift)}${members}`);
    expect(writeWKT(read)).toBe(`GEOMETRYCOLLECTION Z (${members}`);
  }
});

test("errors have their place in the whole text", () => {
  const start = `POINT (0 0)\nLINESTRING (${verticesOf(20_000, (i) => `${i} 1`)})\nPOLYGON (`;
  const ring = `(${verticesOf(20_000, (i) => `${i} 2`)}`;
  const placeOf = (rest) => thrownBy(() => readFeatures(start + ring + rest));
  expect(placeOf("))")).toMatchObject({ code: "RING_NOT_CLOSED", offset: start.length, line: 3 });
  expect(placeOf(", 1 x))")).toMatchObject({ offset: start.length + ring.length + 4, line: 3 });
  expect(placeOf(",")).toMatchObject({ code: "UNEXPECTED_END", offset: start.length + ring.length + 1 });
});

test("pieces join up", () => {
  const line = lineString(Array.from({ length: 7 }, (_, i) => [i / 7, i / 3]));
  const count = 100_000;
  const lines = multiLineString(new Array(count).fill(line));
  const repeated = (text, separator) => new Array(count).fill(text).join(separator);
  const [wkt, json] = [String(line).replace("LINESTRING ", ""), JSON.stringify(line.toJSON().coordinates)];
  expect(writeGeoJSON(lines)).toBe(`{"type":"MultiLineString","coordinates":[${repeated(json, ",")}]}`);
  const text = writeWKT(lines);
  expect(text).toBe(`MULTILINESTRING (${repeated(wkt, ", ")})`);
  expect(text.length).toBeGreaterThan(2 ** 24);
});
