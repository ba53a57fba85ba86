import { distance, hausdorffDistance, lineString, locate, multiPoint, point } from "@planimeter/core";
import { orient, segmentDistanceSquared } from "@planimeter/core/internal";
import { readWKT } from "@planimeter/io";
import * as T from "@planimeter/topology";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geometries, gridOrdinate, moderateOrdinate, shapes } from "#support/arbitraries";
import { thrownBy } from "#support/errors";
import { geosMeasure, geosShape } from "#support/geos";
import { validShapes } from "#support/valid";
import { DouglasPeucker } from "../src/simplify/douglas-peucker.js";

const tangled = shapes(gridOrdinate(12), "XY", { maxVertices: 14, empties: false });
const areas = fc.oneof(tangled.multiPolygon.map(T.makeValid), validShapes(12).areas);

test.each([
  ["LINESTRING ZM (0 0 1 2, 5 0.1 3 4, 10 0 5 6)", 1, true, "LINESTRING ZM (0 0 1 2, 10 0 5 6)"],
  ["POLYGON ((5 0, 10 0, 10 10, 0 10, 0 0, 5 0))", 0, true, "POLYGON ((10 0, 10 10, 0 10, 0 0, 10 0))"],
  [
    "POLYGON ((0 0, 5 -2, 10 0, 10 10, 0 10, 0 0), (4 -1, 6 -1, 5 -0.5, 4 -1))",
    3,
    true,
    "POLYGON ((0 0, 5 -2, 10 0, 10 10, 0 10, 0 0), (4 -1, 6 -1, 5 -0.5, 4 -1))",
  ],
  [
    "POLYGON ((0 0, 5 -2, 10 0, 10 10, 0 10, 0 0), (4 -1, 6 -1, 5 -0.5, 4 -1))",
    3,
    false,
    "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))",
  ],
  ["MULTILINESTRING ((0 0, 5 2, 10 0), (5 1, 5 -9))", 3, true, "MULTILINESTRING ((0 0, 5 2, 10 0), (5 1, 5 -9))"],
  ["POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))", 9, false, "POLYGON EMPTY"],
])("simplify %s by %d", (wkt, tolerance, preserveTopology, expected) => {
  expect(String(T.simplify(readWKT(wkt), tolerance, { preserveTopology }))).toBe(expected);
});

test("simplifying keeps what is valid valid, with its rings, and within the tolerance", () => {
  fc.assert(
    fc.property(areas, fc.constantFrom(0, 0.5, 1, 3, 20), (shape, tolerance) => {
      const result = T.simplify(shape, tolerance);
      expect([T.validate(result), [...result.rings()].length]).toEqual([undefined, [...shape.rings()].length]);
      expect(hausdorffDistance(shape, result)).toBeLessThanOrEqual(tolerance + 1e-12);
      expect(T.isValid(T.simplify(shape, tolerance, { preserveTopology: false }))).toBe(true);
    }),
    { numRuns: 800 },
  );
});

test("a simple line stays simple, and any geometry keeps its type and layout", () => {
  fc.assert(
    fc.property(
      tangled.multiLine.map((lines) => T.unionAll(lines)),
      gridOrdinate(6),
      (lines, tolerance) => T.isSimple(T.simplify(T.lineMerge(lines), tolerance)) || !T.isSimple(T.lineMerge(lines)),
    ),
  );
  fc.assert(
    fc.property(geometries(moderateOrdinate), (geometry) => {
      expect(T.simplify(geometry, 30)).toMatchObject({ type: geometry.type, layout: geometry.layout });
    }),
  );
});

test("a line that makes the method go deep", () => {
  const spiral = lineString(Array.from({ length: 12_000 }, (_, i) => [i, i % 2 ? i : -i]));
  expect(T.simplify(spiral, 0.1, { preserveTopology: false }).numPoints).toBe(12_000);
});

test("hulls, rectangles, circles and clearance agree with GEOS", () => {
  fc.assert(
    fc.property(fc.oneof(tangled.multiPoint, tangled.line, validShapes(9).areas), (geometry) => {
      expect(T.convexHull(geometry).equalsNormalized(readWKT(geosShape("ConvexHull", geometry)))).toBe(true);
      expect(T.minimumRotatedRectangle(geometry).area).toBeCloseTo(
        readWKT(geosShape("MinimumRotatedRectangle", geometry)).area,
        8,
      );
      const { centre, radius } = T.minimumBoundingCircle(geometry);
      const onEdge = geometry.toCoordinates().filter((vertex) => vertex.distance(centre) > radius - 1e-9);
      expect(Math.max(...onEdge.map((vertex) => vertex.distance(centre)))).toBe(radius);
      // A circle is the smallest just if its centre is in the hull of the points on it.
      expect(distance(T.convexHull(multiPoint(onEdge)), point(centre))).toBeLessThan(1e-9);
    }),
    { numRuns: 500 },
  );
  fc.assert(
    fc.property(validShapes(9).areas, (shape) => {
      const clearance = T.minimumClearance(shape);
      expect(clearance).toBeCloseTo(geosMeasure("Length", geosShape("MinimumClearanceLine", shape)), 9);
    }),
  );
});

test("the hull is exact", () => {
  expect(T.convexHull(readWKT("MULTIPOINT (0 0, 3 1, 1 0.3333333333333333)")).type).toBe("Polygon");
  expect(String(T.convexHull(readWKT("MULTIPOINT Z (0 0 1, 2 2 3, 1 1 2)")))).toBe("LINESTRING Z (0 0 1, 2 2 3)");
});

const turn = (a, b, c) => orient(a[0], a[1], b[0], b[1], c[0], c[1]);

/** Andrew's monotone chain, over the first of the vertices in each place. */
function plainHull(vertices) {
  const sorted = vertices.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const distinct = sorted.filter(([x, y], i) => i === 0 || x !== sorted[i - 1][0] || y !== sorted[i - 1][1]);
  const chain = (list) => {
    const kept = [];
    for (const vertex of list) {
      while (kept.length > 1 && turn(kept.at(-2), kept.at(-1), vertex) <= 0) kept.pop();
      kept.push(vertex);
    }
    return kept.slice(0, -1);
  };
  const corners = distinct.length === 1 ? distinct : [...chain(distinct), ...chain(distinct.toReversed())];
  return corners.length > 2 ? [...corners, corners[0]] : corners;
}

test.each([
  ["on a grid", (i, j) => [i, j]],
  ["all but in line", (i, j) => [0.1 * (7 * i + j), 0.3 * (7 * i + j) + 0.7]],
  ["too small to multiply", (i, j) => [i * 1e-310, j * 1e-310]],
  ["too large to multiply", (i, j) => [i * 1e200, j * 1e200]],
])("the hull of points %s is that of a plain sort, with the Z of the first in each place", (_, place) => {
  const cells = fc.array(fc.tuple(gridOrdinate(7), gridOrdinate(7)), { minLength: 1, maxLength: 150, size: "max" });
  fc.assert(
    fc.property(cells, (list) => {
      const vertices = list.map(([i, j], z) => [...place(i, j), z]);
      const hull = T.convexHull(multiPoint(vertices)).toCoordinates();
      expect(hull.map(({ x, y, z }) => [x, y, z])).toEqual(plainHull(vertices));
    }),
  );
});

test("an interior point is inside", () => {
  fc.assert(
    fc.property(fc.oneof(validShapes(9).any, tangled.line), (geometry) => {
      const found = T.interiorPoint(geometry);
      if (geometry.isEmpty) expect(found.isEmpty).toBe(true);
      else expect(locate(geometry, found)).toMatch(geometry.area > 0 ? /interior/ : /interior|boundary/);
    }),
  );
});

test.each([
  ["a few doubles wide", ({ x, y }) => [1 + x * Number.EPSILON, y]],
  ["a few doubles high", ({ x, y }) => [x, 1 + y * Number.EPSILON]],
  ["thin and on a slant", ({ x, y }) => [y + x * 2 ** -48, y]],
  ["tiny", ({ x, y }) => [x * Number.MIN_VALUE, y]],
])("in an area that is %s, an interior point is inside or else a vertex", (_, squeeze) => {
  fc.assert(
    fc.property(validShapes(9).areas, (area) => {
      const thin = area.mapCoordinates(squeeze);
      const found = T.interiorPoint(thin);
      if (!thin.isEmpty && !thin.toCoordinates().some((vertex) => vertex.equals2D(found)))
        expect(locate(thin, found)).toBe("interior");
    }),
  );
});

test("densify makes the fewest equal pieces", () => {
  expect(String(T.densify(readWKT("LINESTRING M (0 0 0, 6 0 30, 6 0 31)"), 2))).toBe(
    "LINESTRING M (0 0 0, 2 0 10, 4 0 20, 6 0 30, 6 0 31)",
  );
  expect(T.densify(readWKT("LINESTRING (0 0, 1.1 0)"), 0.1).numPoints).toBe(12);
  expect(thrownBy(() => T.densify(readWKT("LINESTRING (0 0, 1 0)"), 1e-12)).code).toBe("LIMIT_EXCEEDED");
});

test.each([
  "simplify",
  "densify",
  "convexHull",
  "interiorPoint",
  "minimumClearance",
  "minimumRotatedRectangle",
  "minimumBoundingCircle",
])("%s refuses bad input", (name) => {
  expect(thrownBy(() => T[name]("POINT (0 0)", 1)).code).toBe("INVALID_ARGUMENT");
  expect(thrownBy(() => T[name](readWKT("LINESTRING (0 0, NaN 1)"), 1)).code).toBe("NON_FINITE");
  expect(thrownBy(() => T[name](readWKT("POLYGON ((0 0, 1 0, NaN 1, 0 0))"), 1)).code).toBe("NON_FINITE");
});

test("a long zigzag that widens is simplified in far less than quadratic time", () => {
  const zigzag = lineString(Array.from({ length: 100_000 }, (_, i) => [i, (i % 2) * (1 + i / 1000)]));
  expect(T.simplify(zigzag, 0.1, { preserveTopology: false }).numPoints).toBe(100_000);
});

test.each([
  ["short", 3, 20, 500],
  ["long", 100, 400, 60],
])(
  "the furthest vertex of a %s span is that of a plain search, ties going to the middle",
  (_, minLength, maxLength, numRuns) => {
    const paths = (ordinate) => fc.array(fc.tuple(ordinate, ordinate), { minLength, maxLength, size: "max" });
    const walked = (steps) => {
      const path = [];
      for (const [dx, dy] of steps) path.push([(path.at(-1)?.[0] ?? 0) + dx - 2, (path.at(-1)?.[1] ?? 0) + dy - 2]);
      return path;
    };
    const either = fc.oneof(paths(gridOrdinate(4)), paths(moderateOrdinate), paths(gridOrdinate(4)).map(walked));
    fc.assert(
      fc.property(either, fc.constantFrom(1, 1e-100, 1e100), (unscaled, scale) => {
        const path = unscaled.map(([x, y]) => [x * scale, y * scale]);
        const last = path.length - 1;
        const squared = (i) => segmentDistanceSquared(...path[i], ...path[0], ...path[last]);
        const [furthest] = [...path.keys()]
          .slice(1, -1)
          .sort((i, j) => squared(j) - squared(i) || Math.abs(i - last / 2) - Math.abs(j - last / 2));
        const simplifier = new DouglasPeucker(Float64Array.from(path.flat()), -1);
        expect([simplifier.stray(0, last), simplifier.deviation(0, last)]).toEqual([
          furthest,
          Math.sqrt(squared(furthest)),
        ]);
        const strayBeyond = (share) =>
          new DouglasPeucker(simplifier.xy, share * Math.sqrt(squared(furthest))).stray(0, last);
        expect([strayBeyond(1), strayBeyond(1 - 1e-15)]).toEqual([-1, squared(furthest) > 0 ? furthest : -1]);
      }),
      { numRuns },
    );
  },
);
