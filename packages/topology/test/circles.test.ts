import * as P from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import * as T from "@planimeter/topology";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { geosShape } from "#support/geos";
import { validShapes } from "#support/valid";

const SQUARE = readWKT("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))");
const grid = validShapes(8);
const holds = (...args) => fc.assert(fc.property(...args), { numRuns: Number(process.env.RUNS ?? 60) });

describe("maximumInscribedCircle", () => {
  test.each([
    ["POLYGON ((0 0, 12 0, 0 5, 0 0))", 2],
    ["POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1))", 2 - Math.SQRT2],
    ["MULTIPOLYGON (((0 0, 90 0, 90 1, 0 1, 0 0)), ((0 5, 3 5, 3 8, 0 8, 0 5)))", 1.5],
    ["GEOMETRYCOLLECTION (POLYGON ((0 0, 2 0, 2 4, 0 4, 0 0)), POLYGON ((2 0, 4 0, 4 4, 2 4, 2 0)), POINT (2 2))", 2],
  ])("%s", (text, radius) => expect(T.maximumInscribedCircle(readWKT(text), 1e-12).radius).toBeCloseTo(radius, 11));

  test("a long thin strip is settled at once, however fine the tolerance", () => {
    const strip = P.rotate(P.toGeometry(new P.Envelope(0, 1e6, 0, 0.01)), 0.5);
    expect(T.maximumInscribedCircle(strip, 1e-300).radius).toBeCloseTo(0.005, 7);
  });

  test("with no area there is none", () => {
    for (const text of ["POLYGON EMPTY", "LINESTRING (0 0, 1 1)", "POLYGON ((0 0, 1 1, 2 2, 0 0))"])
      expect(T.maximumInscribedCircle(readWKT(text))).toBeUndefined();
  });

  test("it fits, and is as large as that of GEOS", () =>
    holds(grid.areas, (area) => {
      const { centre, radius } = T.maximumInscribedCircle(area, 1e-9);
      expect(P.locate(area, centre)).toBe("interior");
      expect(P.distance(P.boundary(area), P.point(centre))).toBeCloseTo(radius, 12);
      expect(radius).toBeGreaterThan(readWKT(geosShape("MaximumInscribedCircle", area, 0.01)).length - 2e-9);
    }));
});

describe("largestEmptyCircle", () => {
  test.each([
    ["MULTIPOINT (0 0, 6 8)", undefined, 5],
    ["POINT (1 1)", undefined, 0],
    ["POINT (1 0)", SQUARE, 5],
    ["LINESTRING (-9 -1, 9 -1)", SQUARE, 5],
    ["MULTILINESTRING ((0 0, 3000 4000), (8 -6, 3008 3994))", undefined, 5],
    ["POLYGON ((-9 -9, 9 -9, 9 3, -9 3, -9 -9))", SQUARE, 1],
    [String(SQUARE), undefined, 0],
    ["POINT (0 0)", readWKT("MULTIPOINT (1 1, 3 4)"), 5],
  ])("%s within %s", (text, boundary, radius) => {
    expect(T.largestEmptyCircle(readWKT(text), { boundary, tolerance: 1e-10 }).radius).toBeCloseTo(radius, 9);
  });

  test("with no obstacle or no boundary there is none", () => {
    expect(T.largestEmptyCircle(P.multiPoint([]), { boundary: SQUARE })).toBeUndefined();
    expect(T.largestEmptyCircle(SQUARE, { boundary: P.polygon([]) })).toBeUndefined();
  });

  test("it is clear, and no point of the boundary is clearer", () =>
    holds(grid.simple, grid.simple, (obstacles, boundary) => {
      const { centre, radius } = T.largestEmptyCircle(obstacles, { boundary, tolerance: 1e-9 });
      expect(P.distance(boundary, P.point(centre))).toBeLessThan(1e-12);
      expect(P.distance(obstacles, P.point(centre))).toBeCloseTo(radius, 11);
      const samples = [...T.densify(boundary, 0.5).coordinates(), T.interiorPoint(boundary)];
      expect(Math.max(...samples.map((at) => P.distance(obstacles, P.point(at))))).toBeLessThan(radius + 2e-9);
    }));

  test("it is as large as that of GEOS", () =>
    holds(grid.lines, (lines) => {
      const theirs = readWKT(geosShape("LargestEmptyCircle", lines, SQUARE, 0.01)).pointN(0);
      const { radius } = T.largestEmptyCircle(lines, { boundary: SQUARE, tolerance: 1e-9 });
      expect(radius).toBeGreaterThan(P.distance(lines, theirs) - P.distance(SQUARE, theirs) - 2e-9);
    }));
});

describe("minimumWidth", () => {
  test("it keeps the SRID and the Z and M of its vertex, and makes up none for the hull", () => {
    const line = T.minimumWidth(readWKT("SRID=3857;LINESTRING ZM (0 0 0 0, 4 3 7 7, 8 0 2 4)"));
    expect([String(line), line.srid]).toEqual(["LINESTRING ZM (4 0 NaN NaN, 4 3 7 7)", 3857]);
  });

  test("it is as long as that of GEOS", () =>
    holds(fc.oneof(grid.simple, validShapes(8, 7).simple), (shape) => {
      const width = T.minimumWidth(shape);
      expect(T.isValid(width)).toBe(true);
      expect(width.length).toBeCloseTo(readWKT(geosShape("MinimumWidth", shape)).length, 12);
    }));

  test("edges that are all but parallel do not mislead it", () => {
    const turned = P.rotate(T.densify(P.toGeometry(new P.Envelope(0, 9, 0, 4)), 0.01), 0.3);
    expect(T.minimumWidth(turned).length).toBeCloseTo(4, 12);
  });
});

test("a tolerance must be positive", () => {
  for (const call of [() => T.maximumInscribedCircle(SQUARE, 0), () => T.largestEmptyCircle(SQUARE, { tolerance: -1 })])
    expect(thrownBy(call).message).toMatch(/tolerance must be greater than 0/);
});
