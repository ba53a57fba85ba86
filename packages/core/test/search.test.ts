import * as P from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geometries, gridOrdinate, layouts, shapes } from "#support/arbitraries";
import { segmentsMeet } from "../src/numeric/segments.js";
import { indexOf } from "../src/search/geometry-index.js";
import { locateInGeometry } from "../src/search/point-location.js";
import { isSmall, scanLocate } from "../src/search/scan.js";
import { distanceIfApart } from "../src/search/scan-apart.js";
import { scanMeets } from "../src/search/scan-pairs.js";

const step = fc.integer({ min: -2, max: 2 });
const position = fc.tuple(gridOrdinate(40), gridOrdinate(40));
/** Random walks: unlike scattered vertices, they give a tree tight boxes to prune by. */
const walk = (maxLength) =>
  fc.tuple(position, fc.array(fc.tuple(step, step), { minLength: 2, maxLength, size: "max" })).map(([start, steps]) => {
    const path = [start];
    for (const [dx, dy] of steps) path.push([path.at(-1)[0] + dx, path.at(-1)[1] + dy]);
    return path;
  });
const ring = (maxLength) => walk(maxLength).map((path) => [...path, path[0]]);
const many = (item, maxLength) => fc.array(item, { minLength: 1, maxLength, size: "max" });
const polygons = many(ring(160), 2).map(P.polygon);
const large = fc.oneof(
  polygons,
  walk(200).map(P.lineString),
  many(position, 80).map(P.multiPoint),
  many(walk(4), 40).map(P.multiLineString),
  many(
    ring(6).map((shell) => [shell]),
    30,
  ).map(P.multiPolygon),
);
const any = fc.oneof(large, geometries(gridOrdinate(40))).filter((g) => !g.isEmpty);

const segmentsOf = (g) =>
  [...g.sequences()].flatMap((sequence) => {
    const vertices = [...sequence];
    return vertices.map((vertex, i) => new P.LineSegment(vertex, vertices[i + 1] ?? vertex));
  });
const least = (items, measure) => items.reduce((best, item) => Math.min(best, measure(item)), Infinity);

/** By the even-odd rule, in integers, so that it is exact. */
function encloses(polygon, { x, y }) {
  const crossed = segmentsOf(polygon).filter(
    ({ p0, p1 }) =>
      p0.y > y !== p1.y > y && ((p1.x - p0.x) * (y - p0.y) - (p1.y - p0.y) * (x - p0.x)) * (p1.y - p0.y) > 0,
  );
  return crossed.length % 2 === 1;
}
const polygonsOf = (g) => [...g.components()].filter((part) => part.type === "Polygon");
const holdsPartOf = (a, b) =>
  polygonsOf(a).some((polygon) => [...b.sequences()].some((path) => path.size > 0 && encloses(polygon, path.get(0))));

function plainDistance(a, b) {
  const theirs = segmentsOf(b);
  if (holdsPartOf(a, b) || holdsPartOf(b, a)) return 0;
  return least(segmentsOf(a), (ours) => least(theirs, (segment) => ours.distance(segment)));
}

function plainLocate(g, p) {
  const isOn = segmentsOf(g).some((segment) => segment.distance(p) === 0);
  if (g.dimension === 2) return isOn ? "boundary" : holdsPartOf(g, P.point(p)) ? "interior" : "exterior";
  if (
    P.boundary(g)
      .toCoordinates()
      .some((end) => end.equals2D(p))
  )
    return "boundary";
  return isOn ? "interior" : "exterior";
}

test("locate equals brute force", () => {
  fc.assert(
    fc.property(large, many(fc.tuple(fc.nat(), step, step), 8), (g, probes) => {
      const vertices = g.toCoordinates();
      for (const [i, dx, dy] of probes) {
        const { x, y } = vertices[i % vertices.length];
        expect(P.locate(g, x + dx / 2, y + dy / 2)).toBe(plainLocate(g, [x + dx / 2, y + dy / 2]));
      }
    }),
  );
});

test.each([
  [2, 1, "interior"],
  [2, 0, "boundary"],
  [4, 1, "boundary"],
  [5, 1, "interior"],
  [6, 1, "boundary"],
  [9, 9, "interior"],
])("a collection is the union of its members at %d %d", (x, y, location) => {
  const squares = "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0)), POLYGON ((2 0, 2 2, 4 2, 4 0, 2 0))";
  expect(P.locate(readWKT(`GEOMETRYCOLLECTION (${squares}, LINESTRING (2 1, 6 1), POINT (9 9))`), x, y)).toBe(location);
});

/** As a collection, which is never scanned. */
const indexed = (g) => P.geometryCollection([g]);
const smallShapes = (size) =>
  layouts.chain((layout) => {
    const { polygon, line } = shapes(gridOrdinate(size), layout, { maxVertices: 9 });
    return fc.oneof(polygon, line);
  });

test("scanning for a point is exact where products underflow or overflow", () => {
  const point = fc.tuple(gridOrdinate(6), gridOrdinate(6));
  fc.assert(
    fc.property(smallShapes(6), point, fc.constantFrom(2 ** -1000, 2 ** -540, 2 ** 600), (g, [x, y], scale) => {
      const scaled = g.mapCoordinates((vertex) => [vertex.x * scale, vertex.y * scale]);
      expect(scanLocate(scaled, x * scale, y * scale)).toBe(scanLocate(g, x, y));
    }),
    { numRuns: 300 },
  );
});

test("scanning for a point equals searching the index", () => {
  const point = fc.tuple(gridOrdinate(6), gridOrdinate(6));
  fc.assert(
    fc.property(smallShapes(6), point, (g, [x, y]) => {
      expect(isSmall(g)).toBe(true);
      expect(scanLocate(g, x, y)).toBe(locateInGeometry(indexOf(g), x, y));
      expect(P.distance(g, P.point([x, y]))).toBe(P.distance(indexed(g), P.point([x, y])));
    }),
    { numRuns: 500 },
  );
});

test("scanning two geometries equals searching their indexes", () => {
  fc.assert(
    fc.property(smallShapes(12), smallShapes(4), gridOrdinate(14), (a, near, shift) => {
      const b = near.mapCoordinates(({ x, y }) => [x + shift, y + shift / 2]);
      const distance = P.distance(indexed(a), indexed(b));
      expect([P.distance(a, b), P.distance(b, a)]).toEqual([distance, distance]);
      expect([scanMeets(a, b), scanMeets(b, a)]).toEqual([distance === 0, distance === 0]);
      expect(P.hausdorffDistance(a, b, { densify: 0.5 })).toBe(
        P.hausdorffDistance(indexed(a), indexed(b), { densify: 0.5 }),
      );
    }),
    { numRuns: 500 },
  );
});

test.each([
  ["on a grid", (n) => n],
  ["that round", (n) => 0.1 * n],
  ["far from the origin", (n) => 1e15 + n / 8],
  ["too small to square", (n) => n * 1e-160],
  ["very large", (n) => n * 1e140],
])("two paths with ordinates %s are as far apart, and meet, as a plain search says", (_, place) => {
  const shift = fc.integer({ min: -12, max: 12 });
  fc.assert(
    fc.property(smallShapes(6), smallShapes(6), shift, shift, (first, second, dx, dy) => {
      const a = first.mapCoordinates(({ x, y }) => [place(x), place(y)]);
      const b = second.mapCoordinates(({ x, y }) => [place(x + dx), place(y + dy)]);
      const distance = P.distance(indexed(a), indexed(b));
      expect([distance, Number.NaN]).toContainEqual(distanceIfApart(a, b));
      const [p, q] = [segmentsOf(a), segmentsOf(b)];
      const cross = p.some(({ p0, p1 }) => q.some((other) => segmentsMeet(...p0, ...p1, ...other.p0, ...other.p1)));
      const holds = (area, g) => g.toCoordinates().some((vertex) => P.locate(indexed(area), vertex) !== "exterior");
      expect(scanMeets(a, b)).toBe(cross || holds(a, b) || holds(b, a));
    }),
    { numRuns: 300 },
  );
});

test("a point is no distance from a long line exactly when it is on it", () => {
  fc.assert(
    fc.property(
      walk(200),
      fc.nat(),
      fc.nat(10),
      fc.constantFrom(0.1, 1 / 8, 1e-170, 1e100),
      (path, n, tenths, scale) => {
        const line = P.multiLineString([path.map(([x, y]) => [x * scale * 10, y * scale * 10])]);
        const [from, to] = path.slice(n % (path.length - 1));
        const probe = from.map((start, axis) => (10 * start + tenths * (to[axis] - start)) * scale);
        expect(P.distance(line, P.point(probe)) === 0).toBe(P.locate(line, probe) !== "exterior");
      },
    ),
  );
});

test("paths that are plainly apart are measured with no boxes, but are still checked", () => {
  const [a, b] = ["POLYGON ((0 0, 2 0, 2 2, 0 0))", "LINESTRING (5 -1, 5 9)"].map((wkt) => readWKT(wkt));
  expect(distanceIfApart(a, b)).toBe(3);
  expect(() => P.distance(a.withSRID(1), b.withSRID(2))).toThrow("SRID 1 does not match");
  expect(() => P.distance(a, readWKT("LINESTRING (5 0, NaN 1, 6 6)"))).toThrow("vertex 1 of the second geometry");
  expect(() => P.distance(a, readWKT("LINESTRING (5 0, 1e151 1)"))).toThrow("must be within");
});

test("distance, nearestPoints and isWithinDistance equal brute force", () => {
  fc.assert(
    fc.property(any, any, (a, b) => {
      const distance = P.distance(a, b);
      expect(distance).toBe(plainDistance(a, b));
      expect(P.distance(b, a)).toBe(distance);
      expect(distance).toBeGreaterThanOrEqual(a.envelope.distance(b.envelope));
      const limits = [distance, distance + 1, Infinity, distance - 1e-12];
      expect(limits.map((limit) => P.isWithinDistance(a, b, limit))).toEqual([true, true, true, false]);
      const [p, q] = P.nearestPoints(a, b);
      expect(p.distance(q)).toBeCloseTo(distance, 10);
      expect(P.distance(a, P.point(p)) + P.distance(b, P.point(q))).toBeLessThan(1e-10);
    }),
  );
});

test("the Hausdorff distance equals brute force", () => {
  const furthest = (from, segments) => -least(from.toCoordinates(), (p) => -least(segments, (s) => s.distance(p)));
  fc.assert(
    fc.property(
      any,
      any,
      (a, b) => P.hausdorffDistance(a, b) === Math.max(furthest(a, segmentsOf(b)), furthest(b, segmentsOf(a))),
    ),
  );
});

test("SpatialIndex equals a pass over the list", () => {
  const small = fc.oneof(position.map(P.point), walk(4).map(P.lineString), geometries(gridOrdinate(40)));
  const lists = fc.array(small, { maxLength: 40, size: "max" });
  fc.assert(
    fc.property(lists, small, fc.oneof(fc.nat(12), fc.constant(Infinity)), (list, probe, n) => {
      const index = new P.SpatialIndex(list);
      const distances = list.map((g) => P.distance(g, probe));
      const present = [...list.keys()].filter((i) => distances[i] < Infinity);
      expect(index.query(probe.envelope)).toEqual(present.filter((i) => list[i].envelope.intersects(probe.envelope)));
      expect(index.withinDistance(probe, n)).toEqual(present.filter((i) => distances[i] <= n));
      expect(index.nearest(probe, n)).toEqual(present.toSorted((i, j) => distances[i] - distances[j]).slice(0, n));
    }),
  );
});

test("SpatialIndex finds any number of geometries in one place", () => {
  const list = Array.from({ length: 20_000 }, () => P.point([3, 4]));
  expect(new P.SpatialIndex(list).query(list[0])).toEqual([...list.keys()]);
});

test.each([
  ["spread evenly", (n) => n],
  ["in clusters within clusters", (n) => 1e-12 * 3 ** n],
  ["all in one place", () => 7],
])("SpatialIndex finds boxes that are %s", (_, place) => {
  const corner = position.map((xy) => xy.map(place));
  const list = fc.sample(fc.oneof(corner.map(P.point), fc.tuple(corner, corner).map(P.lineString)), {
    numRuns: 700,
    seed: 1,
  });
  const index = new P.SpatialIndex(list);
  fc.assert(
    fc.property(corner, corner, (a, b) => {
      const box = new P.Envelope(a, b);
      expect(index.query(box)).toEqual([...list.keys()].filter((i) => list[i].envelope.intersects(box)));
      const distances = list.map((g) => P.distance(g, P.point(a)));
      expect(distances[index.nearest(P.point(a))[0]]).toBe(Math.min(...distances));
    }),
    { numRuns: 30 },
  );
});
