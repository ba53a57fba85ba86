// The series for short segments, against GeographicLib. The sizes straddle each limit, so both paths are tried.
import { Coordinate, polygon } from "@planimeter/core";
import { geodesic, geodesicArea } from "@planimeter/geodesy";
import fc from "fast-check";
import geographiclib from "geographiclib-geodesic";
import { expect, test } from "vitest";

const { WGS84 } = geographiclib.Geodesic;
/** GeographicLib's own 15 nanometres, and as much again. */
const NOISE = 3e-8;
const RUNS = { numRuns: 1000 };

const between = (min, max) => fc.integer({ min: 0, max: 1e9 }).map((n) => min + ((max - min) * n) / 1e9);
const places = fc
  .tuple(
    fc.oneof(between(-180, 180), between(179.9, 180)),
    fc.oneof(between(-90, 90), between(-90, 90), between(89.8, 90), between(-90, -89.999)),
  )
  .map(([x, y]) => new Coordinate(x, y));
const coordinateOf = ({ lon2, lat2 }) => new Coordinate(lon2, lat2);
const metres = (a, b) => WGS84.Inverse(a.y, a.x, b.y, b.x).s12;

const steps = fc.tuple(between(-0.14, 0.14), between(-0.14, 0.14), fc.constantFrom(1, 1, 1e-2, 1e-5));
const stepped = ({ x, y }, [east, north, scale]) =>
  new Coordinate(((x + east * scale + 540) % 360) - 180, Math.max(-90, Math.min(90, y + north * scale)));

/** A geodesic, and a place on it. */
const arcs = fc
  .tuple(places, between(0, 360), fc.oneof(between(1, 100), between(100, 11_000)), between(0, 1))
  .map(([a, azimuth, length, fraction]) => {
    const line = WGS84.DirectLine(a.y, a.x, azimuth, length);
    return { a, b: coordinateOf(line.Position(length)), length, fraction, on: line.Position(fraction * length) };
  });

test("a length is GeographicLib's, from either end", () => {
  fc.assert(
    fc.property(places, steps, (a, step) => {
      const b = stepped(a, step);
      expect(Math.abs(geodesic.length(a, b) - metres(a, b))).toBeLessThan(NOISE);
      expect(Math.abs(geodesic.length(b, a) - metres(a, b))).toBeLessThan(NOISE);
    }),
    RUNS,
  );
});

test("an area is out by less than moving its edges 8 micrometres would make it", () => {
  fc.assert(
    fc.property(places, fc.array(steps, { minLength: 2, maxLength: 5 }), (first, others) => {
      const ring = [first, ...others.map((step) => stepped(first, step))];
      const reference = WGS84.Polygon(false);
      for (const { x, y } of ring) reference.AddPoint(y, x);
      const { area, perimeter } = reference.Compute(false, true);
      // GeographicLib sums areas from the equator, which rounds off about this much.
      const rounding = 1e-4;
      expect(Math.abs(geodesicArea(polygon([[...ring, first]])) - Math.abs(area))).toBeLessThan(
        8e-6 * perimeter + rounding,
      );
    }),
    RUNS,
  );
});

test.each([80, -80, 10])("a ring of short edges along latitude %d encloses the cap", (y) => {
  const ring = Array.from({ length: 3601 }, (_, i) => [((i / 10 + 180) % 360) - 180, y]);
  const reference = WGS84.Polygon(false);
  for (const [x] of ring.slice(1)) reference.AddPoint(y, x);
  const expected = Math.abs(reference.Compute(false, true).area);
  for (const path of [ring, ring.toReversed()]) expect(geodesicArea(polygon([path])) / expected).toBeCloseTo(1, 11);
});

test("a point at a fraction is GeographicLib's", () => {
  fc.assert(
    fc.property(arcs, ({ a, b, fraction, on }) => {
      expect(metres(geodesic.interpolate(a, b, fraction), coordinateOf(on))).toBeLessThan(NOISE);
    }),
    RUNS,
  );
});

test("a point that is set off at a right angle projects back, and is on that side", () => {
  fc.assert(
    fc.property(arcs, fc.oneof(between(-50, 50), between(-60_000, 60_000)), ({ a, b, length, fraction, on }, right) => {
      const point = coordinateOf(WGS84.Direct(on.lat2, on.lon2, on.azi2 + 90, right));
      // Rounding an end turns the segment, which tells at a distance.
      const tolerance = NOISE + Math.abs(right) * (5e-10 + NOISE / length);
      expect(Math.abs(geodesic.project(a, b, point) - fraction) * length).toBeLessThan(tolerance);
      if (Math.abs(right) > 1e-6) expect(geodesic.side(a, b, point)).toBe(-Math.sign(right));
    }),
    RUNS,
  );
});

test("ends, meridians and the equator are exact", () => {
  const [a, b] = [new Coordinate(10.1, 50), new Coordinate(10.1, 50.01)];
  expect(geodesic.interpolate(a, b, 0.3).x).toBe(10.1);
  expect(geodesic.interpolate(new Coordinate(3, 0), new Coordinate(3.01, 0), 0.3).y).toBe(0);
  expect([a, b].map((end) => geodesic.project(a, b, end))).toEqual([0, 1]);
  expect([0, 1].map((fraction) => geodesic.interpolate(a, b, fraction))).toEqual([a, b]);
  expect(geodesic.side(a, b, new Coordinate(10.1, 50.3))).toBe(0);
});
