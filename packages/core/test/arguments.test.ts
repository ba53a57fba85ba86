import * as P from "@planimeter/core";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const ring = [
  [0, 0],
  [4, 0],
  [4, 4],
  [0, 0],
];
const nonsense = [Symbol("s"), "text", true, 1n, () => {}];
const values = () => [
  ...nonsense,
  undefined,
  null,
  NaN,
  -1,
  1,
  Infinity,
  {},
  Object.create(null),
  [],
  [null],
  [1, 2],
  ["1", "2"],
  ring,
  { srid: Symbol("s"), layout: "XY", densify: "1", z: "1" },
  P.point([1, 1], { srid: 7 }),
  P.polygon([ring]),
  new P.Envelope(0, 1, 0, 1),
  new P.LineSegment(0, 0, 1, 1),
];
const instances = [
  () => new P.Coordinate(1, 2),
  () => new P.Envelope(0, 1, 0, 1),
  () => new P.LineSegment(0, 0, 1, 1),
  () => new P.Triangle(...ring),
  () => new P.OctagonalEnvelope(ring),
  () => new P.PrecisionModel(10),
  () => new P.GeometryFactory(),
  () => new P.SpatialIndex([P.point([0, 0])]),
  () => new P.CoordinateSequence([0, 0, 1, 1], "XYZM"),
  () => P.point([0, 0]),
  () => P.lineString(ring),
  () => P.linearRing(ring),
  () => P.polygon([ring, ring]),
  () => P.multiPoint(ring),
  () => P.geometryCollection([P.lineString(ring)]),
];

function* methodsOf(object) {
  for (
    let owner = object;
    owner !== Object.prototype && owner !== Function.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === "function" && name !== "constructor" && value.length > 0) yield name;
    }
  }
}

const exported = Object.entries(P).filter(([name]) => !["BaseGeometry", "GeometryError", "isGeometry"].includes(name));
const calls = [
  ...exported.map(([name, f]) => [name, /^[A-Z]/.test(name) ? (...args) => new f(...args) : f]),
  ...exported.flatMap(([name, f]) => [...methodsOf(f)].map((key) => [`${name}.${key}`, (...args) => f[key](...args)])),
  ...instances.flatMap((make) =>
    [...new Set(methodsOf(make()))].map((key) => [
      `${make().constructor.name}#${key}`,
      (...args) => make()[key](...args),
    ]),
  ),
];

test.each(calls)("%s throws only GeometryError", (_name, call) => {
  for (const value of nonsense) thrownBy(() => call(value, value));
  const pool = values();
  const [g, p] = [P.polygon([ring]), [1, 2]];
  const lists = pool.flatMap((a) => [...pool.map((b) => [a, b]), [g, g, a], [g, 1, a], [p, p, a], [1, 1, a, a]]);
  for (const args of lists) {
    try {
      const result = call(...args);
      // A NaN may be passed through, but never made.
      if (Number.isNaN(result)) expect(args.some(Number.isNaN)).toBe(true);
    } catch (error) {
      if (!(error instanceof P.GeometryError)) throw error;
    }
  }
});

test.each(
  [
    P.point([NaN, 0]),
    P.multiPoint([
      [0, 0],
      [0, NaN],
    ]),
    P.lineString([
      [0, 0],
      [Infinity, 0],
    ]),
    P.geometryCollection([
      P.polygon([
        [
          [0, 0],
          [NaN, 1],
          [1, 1],
          [0, 0],
        ],
      ]),
    ]),
  ].map((g) => [String(g), g]),
)("%s can be built but not measured", (_text, g) => {
  const origin = P.point([0, 0]);
  for (const measure of [P.centroid, P.distance, P.nearestPoints, P.hausdorffDistance, P.frechetDistance, P.locate]) {
    expect(thrownBy(() => measure(g, origin)).code).toBe("NON_FINITE");
  }
});

test("ordinates too large to square can be located but not measured", () => {
  const huge = P.lineString([
    [0, 0],
    [1e300, 1e300],
  ]);
  expect(P.locate(huge, 1, 1)).toBe("interior");
  expect(thrownBy(() => P.distance(huge, huge)).code).toBe("LIMIT_EXCEEDED");
});

test("options and missing arguments are checked", () => {
  thrownBy(() => P.compareCoordinates(ring, ring, true));
  thrownBy(() => new P.OctagonalEnvelope(ring).intersects());
  thrownBy(() => new P.PrecisionModel(Number.MIN_VALUE));
  thrownBy(() => P.Envelope.intersects([0, 0], [NaN, 1], [0, 0]));
});

test("says what to do with GeoJSON or a feature that is given as a geometry", () => {
  const advice = (value) => thrownBy(() => P.centroid(value)).message.split(": ")[1];
  const geoJSON = { type: "Point", coordinates: [7, 50] };
  expect(advice(geoJSON)).toBe("readGeometry converts GeoJSON");
  expect(advice({ type: "Feature", geometry: geoJSON })).toBe("readGeometry converts GeoJSON");
  expect(advice({ geometry: P.point([7, 50]), properties: {} })).toBe("pass the feature's geometry");
  for (const other of [null, undefined, "POINT (7 50)", [7, 50]]) expect(advice(other)).toBeUndefined();
});
