import * as P from "@planimeter/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geometries, gridOrdinate } from "#support/arbitraries";

/** Overwrites every number and empties every list that can be reached. */
function spoil(value) {
  if (typeof value !== "object" || value === null || P.isGeometry(value)) return;
  for (const key of Object.keys(value)) {
    spoil(value[key]);
    Reflect.set(value, key, -99);
  }
  if (Array.isArray(value)) Reflect.set(value, "length", 0);
}

const probe = P.lineString([
  [-3, 1],
  [-1, 9],
]);
const observe = (g) => [g, g.envelope, g.length, g.area, g.holes, g.geometries, P.nearestPoints(g, probe)].join();

test("nothing handed out can change a geometry", () => {
  fc.assert(
    fc.property(geometries(gridOrdinate()), (g) => {
      const before = observe(g);
      for (const part of g.components()) {
        spoil([
          part.envelope,
          part.toCoordinates(),
          part.toJSON(),
          part.getOrdinates("x"),
          P.nearestPoints(part, probe),
        ]);
        spoil([part.coordinate, part.holes, part.geometries, [...(part.segments?.() ?? [])]]);
        for (const sequence of part.sequences()) spoil([sequence.toFloat64Array(), [...sequence]]);
        part.mapCoordinates((coordinate) => coordinate.setOrdinate(0, -99)).normalize();
      }
      expect(observe(g)).toBe(before);
    }),
  );
});

test.each([
  [P.point, new P.Coordinate(1, 2)],
  [
    P.polygon,
    [
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 0],
      ],
    ],
  ],
  [(flat) => new P.LineString(new P.CoordinateSequence(flat)), [0, 0, 1, 1]],
  [(flat) => new P.LineString(new P.CoordinateSequence(flat)), new Float64Array(600)],
  [(rings) => new P.Polygon(rings), [new P.CoordinateSequence([0, 0, 1, 0, 1, 1, 0, 0])]],
  [(members) => new P.MultiLineString(members), [probe]],
  [P.toGeometry, new P.LineSegment(0, 0, 1, 1)],
])("nothing handed in can change a geometry (%#)", (build, input) => {
  const g = build(input);
  const before = observe(g);
  spoil(input);
  expect(observe(g)).toBe(before);
});

test("a SpatialIndex keeps its own list", () => {
  const list = [probe];
  const index = new P.SpatialIndex(list);
  spoil([list, index.query(probe)]);
  expect(index.nearest(probe)).toEqual([0]);
});
