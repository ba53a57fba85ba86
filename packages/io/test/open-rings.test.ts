import * as IO from "@planimeter/io";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const CLOSED = "POLYGON Z ((0 0 1, 4 0 2, 4 4 3, 0 0 1))";
const line = IO.writeWKB(IO.readWKT("LINESTRING Z (0 0 1, 4 0 2, 4 4 3)"));
const wkb = Buffer.concat([Buffer.from("01eb03000001000000", "hex"), line.subarray(5)]);
const polygon = '{"type":"Polygon","coordinates":[[[0,0,1],[4,0,2],[4,4,3]]]}';

test.each([
  ["WKT", "POLYGON Z ((0 0 1, 4 0 2, 4 4 3))", IO.readWKT, IO.WKTReader],
  ["WKB", wkb, IO.readWKB, IO.WKBReader],
  ["hex", wkb.toString("hex"), IO.readWKB, IO.WKBReader],
  ["GeoJSON", polygon, IO.readGeoJSON, IO.GeoJSONReader],
  ["a GeoJSON list", `[${polygon}]`, IO.readGeoJSON, IO.GeoJSONReader],
])("an open ring in %s is closed on request, and the error says how", async (_, input, read, Reader) => {
  const options = { closeRings: true };
  const geometries = [
    read(input, options),
    new Reader(options).read(input),
    IO.readGeometry(input, options),
    IO.readFeatures(input, options)[0].geometry,
    (await IO.readGeometryStream([input], options).next()).value,
  ];
  expect(geometries.map(String)).toEqual(Array(5).fill(CLOSED));
  const refusal = { code: "RING_NOT_CLOSED", message: expect.stringContaining("closeRings") };
  expect(thrownBy(() => read(input))).toMatchObject(refusal);
  await expect(IO.readGeometryStream([input]).next()).rejects.toMatchObject(refusal);
  expect(thrownBy(() => read(input, { closeRings: "yes" })).code).toBe("INVALID_ARGUMENT");
  expect(thrownBy(() => new Reader({ closeRings: 1 })).code).toBe("INVALID_ARGUMENT");
});

test.each([
  ["POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 7 1, 7 3))", "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 7 1, 7 3, 5 1))"],
  ["LINEARRING (0 0, 9 0, 9 9)", "LINEARRING (0 0, 9 0, 9 9, 0 0)"],
  ["LINESTRING (0 0, 9 0, 9 9)", "LINESTRING (0 0, 9 0, 9 9)"],
])("%s gains only what is missing", (text, closed) => {
  expect(String(IO.readWKT(text, { closeRings: true }))).toBe(closed);
});

test("TWKB may always leave out the last point", () => {
  for (const closeRings of [false, true])
    expect(String(IO.readTWKB("03000103000008000008", { closeRings }))).toBe("POLYGON ((0 0, 4 0, 4 4, 0 0))");
});
