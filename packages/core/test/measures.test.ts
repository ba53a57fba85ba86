import * as P from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOrdinate, moderateOrdinate, shapes } from "#support/arbitraries";
import { geosMeasure, geosShape, geosTest } from "#support/geos";

test.each([
  ["POLYGON EMPTY", "POINT EMPTY"],
  ["GEOMETRYCOLLECTION (POINT (9 9), LINESTRING (0 0, 2 0))", "POINT (1 0)"],
  ["POLYGON ((0 0, 4 0, 2 0, 0 0))", "POINT (2 0)"],
  ["GEOMETRYCOLLECTION (POINT (0 0), LINESTRING (3 0, 3 0), POLYGON ((0 3, 0 3, 0 3, 0 3)))", "POINT (1 1)"],
  ["POLYGON (EMPTY, (1 1, 1 1, 1 1))", "POINT (1 1)"],
])("centroid of %s", (text, result) => expect(String(P.centroid(readWKT(text)))).toBe(result));

test.each([
  ["MULTIPOINT ((0 0))", "GEOMETRYCOLLECTION EMPTY"],
  ["LINESTRING (0 0, 1 1, 0 0)", "MULTIPOINT EMPTY"],
  ["MULTILINESTRING Z ((0 0 1, 1 1 2), (1 1 3, 2 0 4))", "MULTIPOINT Z ((0 0 1), (2 0 4))"],
  ["POLYGON ((0 0, 1 0, 1 1, 0 0))", "LINESTRING (0 0, 1 0, 1 1, 0 0)"],
  ["POLYGON EMPTY", "MULTILINESTRING EMPTY"],
])("boundary of %s", (text, result) => expect(String(P.boundary(readWKT(text)))).toBe(result));

test("area and centroid stay accurate far from the origin", () => {
  const far = readWKT("POLYGON ((0 0, 6 0, 0 3, 0 0))").mapCoordinates(({ x, y }) => [x + 1e15, y - 1e15]);
  expect([far.area, ...P.centroid(far).coordinate]).toEqual([9, 1e15 + 2, 1 - 1e15]);
});

test.each([
  ["MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 NaN, 6 6, 5 5)))", "vertex 5 of geometry is (6, NaN)"],
  ["GEOMETRYCOLLECTION (POLYGON ((0 0, 1 0, 1 1, 0 0)), POINT (1e151 0))", "must be within"],
  ["LINESTRING (1e151 0, 1e151 0)", "must be within"],
])("the centroid of %s is refused", (wkt, message) => {
  expect(() => P.centroid(readWKT(wkt))).toThrow(message);
});

test("a whole distance comes out whole", () => {
  for (let size = 2; size < 200; size++) {
    expect(
      P.distance(
        P.lineString([
          [0, 0],
          [size, 0],
        ]),
        P.point([1, 3]),
      ),
    ).toBe(3);
    expect(
      P.distance(
        P.lineString([
          [0, 0],
          [3 * size, 4 * size],
        ]),
        P.point([-9, 13]),
      ),
    ).toBe(15);
  }
});

test("empty geometries are infinitely far away", () => {
  const pair = [P.point([0, 0]), P.polygon()];
  const measures = [P.distance, P.hausdorffDistance, P.frechetDistance, P.nearestPoints];
  expect(measures.map((measure) => measure(...pair))).toEqual([Infinity, Infinity, Infinity, undefined]);
  expect(P.isWithinDistance(...pair, Infinity)).toBe(false);
});

test("densify samples between the vertices", () => {
  const pair = [readWKT("LINESTRING (0 0, 8 0)"), readWKT("MULTIPOINT ((0 0), (8 0))")];
  expect([P.hausdorffDistance(...pair), P.hausdorffDistance(...pair, { densify: 0.5 })]).toEqual([0, 4]);
});

const kinds = [gridOrdinate(), moderateOrdinate].map((ordinate) => shapes(ordinate, "XY", { empties: false }));
const valid = fc.oneof(...kinds.map((kind) => kind.any)).filter((g) => geosTest("isValid", g));
const lines = fc.oneof(...kinds.map((kind) => kind.line));

test("area, length, centroid and boundary agree with GEOS", () => {
  fc.assert(
    fc.property(valid, (g) => {
      expect(g.area).toBeCloseTo(geosMeasure("Area", g), 8);
      expect(g.length).toBeCloseTo(geosMeasure("Length", g), 8);
      expect(P.distance(P.centroid(g), readWKT(geosShape("GetCentroid", g)))).toBeLessThan(1e-7);
      if (g.type === "GeometryCollection") return;
      expect(
        P.boundary(g)
          .normalize()
          .equalsExact(readWKT(geosShape("Boundary", g)).normalize(), 1e-12),
      ).toBe(true);
    }),
  );
});

test("distances agree with GEOS", () => {
  fc.assert(
    fc.property(valid, valid, lines, lines, (a, b, p, q) => {
      expect(P.distance(a, b)).toBeCloseTo(geosMeasure("Distance", a, b), 9);
      expect(P.hausdorffDistance(p, q)).toBeCloseTo(geosMeasure("HausdorffDistance", p, q), 9);
      expect(P.frechetDistance(p, q)).toBeCloseTo(geosMeasure("FrechetDistance", p, q), 9);
    }),
  );
});
