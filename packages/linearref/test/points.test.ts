import { Coordinate } from "@planimeter/core";
import * as L from "@planimeter/linearref";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BACK, BEND, DOTS, GAP, indexed, LOOP, longLines, probe, STUTTER, segmentsOf, shortLines } from "./lines.js";

test.each([
  [BEND, 11, 0, 8, 3],
  [BEND, -1, 0, 8, 5],
  [BEND, Infinity, 0, 8, 6],
  [BEND, -99, 0, 0, 0],
  [BEND, 2, 1, 2, 1],
  [BEND, 2, -1, 2, -1],
  [BEND, 14, 1, 7, 6],
  [GAP, 4, 0, 4, 0],
  [GAP, 4, 1, 4, 1],
  [GAP, 5, 0, 10, 1],
  [STUTTER, 0, 1, 0, 1],
  [STUTTER, 8, 1, 3, 4],
  [DOTS, 0, 1, 0, 1],
  [LOOP, 12, 0, 0, 0],
  [BACK, 10, 1, 6, -1],
])("%s at %d, offset %d", (text, index, offset, x, y) => {
  expect([...indexed(text).extractPoint(index, offset)]).toEqual([x, y]);
});

test("Z and M are interpolated, with or without an offset", () => {
  const line = indexed("LINESTRING ZM (0 0 10 100, 4 0 18 60)");
  expect([...line.extractPoints([1, 4])]).toEqual([1, 0, 12, 90, 4, 0, 18, 60]);
  expect(line.extractPoint(1, 2)).toEqual(new Coordinate(1, 2, 12, 90));
});

test("planar3D measures and projects in space", () => {
  const line = indexed("LINESTRING Z (0 0 0, 3 0 4, 3 0 10)", { metric: L.planar3D });
  expect([line.endIndex, line.project([4, 0, 7]), line.project([1.5, 1])]).toEqual([11, 8, 2.5]);
  expect(String(line.extractLine(8, 11))).toBe("LINESTRING Z (3 0 7, 3 0 10)");
});

test("a custom metric needs no index", () => {
  const metric = { ...L.planar, index: undefined, length: (a, b) => 10 * a.distance(b) };
  const line = indexed(GAP, { metric });
  expect([line.endIndex, line.project([11, 1]), ...line.extractPoint(20, 1)]).toEqual([80, 50, 2, 1]);
});

test("the bucket table agrees with a plain walk", () => {
  fc.assert(
    fc.property(longLines, (line) => {
      const road = new L.LengthIndexedLine(line);
      const inner = segmentsOf(line)
        .filter(({ length }) => length > 0)
        .flatMap((s) => [1e-6, s.length - 1e-6].map((d) => [s.start + d, s.at(d)]));
      expect(inner.filter(([index, point]) => road.extractPoint(index).distance(point) > 1e-9)).toEqual([]);
    }),
    { numRuns: 30 },
  );
});

test("batches equal single calls", () => {
  fc.assert(
    fc.property(shortLines, fc.array(probe), (line, points) => {
      for (const road of [new L.LengthIndexedLine(line), new L.LocationIndexedLine(line)]) {
        const indexes = points.map((p) => road.project(p));
        expect([...road.projectPoints(points.flat())]).toEqual(indexes);
        expect([...road.extractPoints(indexes)]).toEqual(indexes.flatMap((i) => [...road.extractPoint(i)]));
      }
    }),
  );
});
