import { lineString, point } from "@planimeter/core";
import { geodesic, geodesicArea, geodesicDistance, geodesicLength } from "@planimeter/geodesy";
import { readWKT } from "@planimeter/io";
import { addMeasure, LengthIndexedLine, locateAlong, place } from "@planimeter/linearref";
import fc from "fast-check";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const A = 6_378_137;
const DEGREE = (A * Math.PI) / 180;
const QUARTER_MERIDIAN = 10_001_965.729313;
const EARTH = 510_065_621_724_088.4;
const options = { metric: geodesic };

const degrees = (limit) => fc.integer({ min: -limit * 1e4, max: limit * 1e4 }).map((n) => n / 1e4);
const anywhere = fc.tuple(
  degrees(180),
  fc.oneof(
    degrees(89),
    degrees(1).map((y) => y + 89),
  ),
);
/** A walk from anywhere, with steps from metres to thousands of kilometres. */
const routes = (maxLength) =>
  fc
    .tuple(
      anywhere,
      fc.constantFrom(1e-4, 0.01, 1),
      fc.array(fc.tuple(degrees(40), degrees(20)), { minLength: 1, maxLength, size: "max" }),
    )
    .map(([start, scale, steps]) => {
      const path = [start];
      for (const [dx, dy] of steps) {
        const [x, y] = path.at(-1);
        path.push([((x + dx * scale + 540) % 360) - 180, Math.max(-90, Math.min(90, y + dy * scale))]);
      }
      return lineString(path);
    });

test("lengths and areas that are known in closed form", () => {
  expect(geodesicLength(readWKT("LINESTRING (179 0, -179 0)"))).toBeCloseTo(2 * DEGREE, 6);
  expect(geodesicLength(readWKT("LINESTRING (0 0, 0 90, 180 0)"))).toBeCloseTo(2 * QUARTER_MERIDIAN, 4);
  const octant = readWKT("POLYGON ((0 0, 90 0, 0 90, 0 0))");
  for (const shape of [octant, octant.reverse()]) expect(geodesicArea(shape) / EARTH).toBeCloseTo(1 / 8, 12);
  const hole = "(10 10, 20 10, 10 20, 10 10)";
  const rest = geodesicArea(readWKT(`POLYGON ((0 0, 90 0, 0 90, 0 0), ${hole})`));
  expect((rest + geodesicArea(readWKT(`POLYGON (${hole})`))) / EARTH).toBeCloseTo(1 / 8, 12);
});

test("a length is refused for a vertex that is not a number", () => {
  expect(thrownBy(() => geodesicLength(readWKT("LINESTRING (0 0, 1 NaN, 2 2)"))).code).toBe("NON_FINITE");
});

test("points, offsets, sides and measures across the antimeridian", () => {
  const line = readWKT("LINESTRING Z (179 0 0, -179 0 100)");
  const route = new LengthIndexedLine(line, options);
  expect(route.extractPoint(1.5 * DEGREE).equalsWithin([-179.5, 0, 75], { x: 1e-12, z: 1e-9 })).toBe(true);
  const placed = place(route, route.extractPoint(1.5 * DEGREE, 250));
  expect(placed).toMatchObject({
    side: "left",
    distance: expect.closeTo(250, 6),
    length: expect.closeTo(1.5 * DEGREE, 6),
  });
  expect(locateAlong(addMeasure(line, 0, 4, options), 1, 0, options).geometryN(0).x).toBeCloseTo(179.5, 12);
});

test("the point at a length, offset or not, projects to that length within a millimetre", () => {
  fc.assert(
    fc.property(routes(1), fc.nat(1000), fc.constantFrom(0, 3, -5000, 2e6), (line, permille, offset) => {
      const route = new LengthIndexedLine(line, options);
      fc.pre(route.endIndex > 0);
      const length = (route.endIndex * permille) / 1000;
      expect(Math.abs(route.project(route.extractPoint(length, offset)) - length)).toBeLessThan(1e-3);
      expect(Math.abs(geodesicLength(route.extractLine(0, length)) - length)).toBeLessThan(1e-3);
    }),
    { numRuns: 500 },
  );
});

test("no sample of a segment is nearer than its projection, from anywhere on Earth", () => {
  fc.assert(
    fc.property(anywhere, anywhere, anywhere, (a, b, p) => {
      const route = new LengthIndexedLine(lineString([a, b]), options);
      const { distance } = place(route, p);
      for (let i = 0; i <= 20; i++) {
        expect(geodesicDistance(point(route.extractPoint((route.endIndex * i) / 20)), point(p))).toBeGreaterThan(
          distance - 1e-3,
        );
      }
    }),
  );
});

test("the index finds what trying every segment finds", () => {
  fc.assert(
    fc.property(routes(40), anywhere, fc.boolean(), (line, far, isNear) => {
      const p = isNear ? [line.coordinateN(1).x + far[0] / 1e3, line.coordinateN(1).y * 0.999] : far;
      const plain = place(new LengthIndexedLine(line, { metric: { ...geodesic, index: undefined } }), p);
      expect(place(new LengthIndexedLine(line, options), p).distance).toBeCloseTo(plain.distance, 5);
      expect(geodesicDistance(point(p), line)).toBeCloseTo(plain.distance, 5);
    }),
    { numRuns: 100 },
  );
});

test.each([
  ["crossing lines", "LINESTRING (170 -5, -170 5)", "LINESTRING (180 -9, 180 9)", 0],
  [
    "arcs that cross only on the far side",
    "LINESTRING (-1 0, 1 0)",
    "LINESTRING (180 -89, 180 89)",
    geodesicDistance(point([1, 0]), point([180, 89])),
  ],
  ["a line that bulges north of its ends", "LINESTRING (-60 60, 60 60)", "LINESTRING (0 70, 0 80)", 0],
  ["a polygon over the antimeridian", "POLYGON ((170 -5, -170 -5, -170 5, 170 5, 170 -5))", "POINT (-179 0)", 0],
  ["beside that polygon", "POLYGON ((170 -5, -170 -5, -170 5, 170 5, 170 -5))", "POINT (169 0)", DEGREE],
  ["a cap round a pole", "POLYGON ((0 80, 120 80, -120 80, 0 80))", "POINT (33 89)", 0],
  [
    "a cap closed along the antimeridian",
    "POLYGON ((-180 -70, -60 -70, 60 -70, 180 -70, 180 -90, -180 -90, -180 -70))",
    "POINT (179 -85)",
    0,
  ],
  [
    "in a hole",
    "POLYGON ((-9 -9, 9 -9, 9 9, -9 9, -9 -9), (-1 -5, 1 -5, 1 5, -1 5, -1 -5))",
    "MULTIPOINT (0 0, 50 50)",
    DEGREE,
  ],
  ["an empty geometry", "POINT EMPTY", "POINT (0 0)", Infinity],
])("distance: %s", (_, a, b, expected) => {
  const [there, back] = [geodesicDistance(readWKT(a), readWKT(b)), geodesicDistance(readWKT(b), readWKT(a))];
  expect(there).toBe(back);
  expect(there).toBeCloseTo(expected, 3);
});

test.each([
  ["POINT (35 139)", /latitude 139 is beyond ±90.*swapped/],
  ["POINT (500000 4000000)", /metres/],
  ["SRID=3857;POINT (1 2)", /SRID 3857 is not longitude and latitude.*projected/],
])("%s is refused", (wkt, message) => {
  expect(thrownBy(() => geodesicLength(readWKT(wkt)))).toMatchObject({
    code: "NOT_GEOGRAPHIC",
    message: expect.stringMatching(message),
  });
  expect(
    thrownBy(() => new LengthIndexedLine(readWKT("SRID=4326;LINESTRING (0 0, 1 1)"), options).project(readWKT(wkt)))
      .code,
  ).toMatch(/NOT_GEOGRAPHIC|SRID_MISMATCH/);
});

test.each([
  ["POLYGON ((0 0, 20 0, 20 20, 10.000000000000002 20, 10 30, 0 30, 0 0))", [10, 5], true],
  ["POLYGON ((0 0, 20 0, 20 20, 10.000000000000002 20, 10 30, 0 30, 0 0))", [10, -5], false],
  ["POLYGON ((0 80, 180 80, 90 60, 0 80))", [0, 10], false],
  ["POLYGON ((0 80, 180 80, 90 60, 0 80))", [90, 80], true],
  ["POLYGON ((-180 80, 0 80, -90 60, -180 80))", [180, 10], false],
  ["POLYGON ((0 -80, 180 -80, 90 -60, 0 -80))", [0, -10], false],
  ["POLYGON ((0 -80, 180 -80, 90 -60, 0 -80))", [90, -80], true],
  // Over the South Pole, from an end that is north of the place.
  ["POLYGON ((180 -60, 0 10, -90 -5, 180 -60))", [180, -30], false],
  // To the South Pole, written all but half a turn away: the place is in line with the edge, but beyond the pole.
  ["POLYGON ((0 -60, 179.99999999999 -90, 40 -60, 0 -60))", [179.99999999998, -89], false],
])("an edge of %s in line with the meridian of %j does not mislead", (wkt, at, isInside) => {
  expect(geodesicDistance(readWKT(wkt), point(at)) === 0).toBe(isInside);
});

// An edge to a pole runs along the meridian of its other end, whatever longitude the pole is written with.
test.each([90, -90])(
  "a sector with its tip at latitude %d holds the same places however the tip is written",
  (pole) => {
    const latitude = (degrees) => Math.sign(pole) * degrees;
    for (const tip of [-170, -100, -30, 0, 20, 40, 70, 140, 180]) {
      const sector = readWKT(`POLYGON ((0 ${latitude(60)}, 40 ${latitude(60)}, ${tip} ${pole}, 0 ${latitude(60)}))`);
      for (let x = -175; x < 180; x += 10) {
        for (const y of [-70, 30, 70, 89]) {
          const isInside = geodesicDistance(sector, point([x, latitude(y)])) === 0;
          expect(isInside, `(${x}, ${latitude(y)}) with the tip at ${tip}`).toBe(x > 0 && x < 40 && y > 60);
        }
      }
    }
  },
);

test.each([80, -80])("an edge over the pole from latitude %d has its polygon on one side", (y) => {
  for (const half of [`0 ${y}, 180 ${y}, 90 ${0.75 * y}, 0 ${y}`, `180 ${y}, 0 ${y}, 90 ${0.75 * y}, 180 ${y}`]) {
    const area = readWKT(`POLYGON ((${half}))`);
    for (let x = -180; x <= 180; x += 30) {
      for (const far of [-y, 0, y / 2]) expect(geodesicDistance(area, point([x, far]))).toBeGreaterThan(0);
      expect(geodesicDistance(area, point([x, 1.1 * y])) === 0).toBe(x >= 0 || x === -180);
    }
  }
});

test("a point near the pole of an arc's great circle is projected to the nearest place", () => {
  const arc = new LengthIndexedLine(readWKT("LINESTRING (0 -32.04, 156.37 20.43)"), options);
  const far = point([39.3, 51.2]);
  const distanceAt = (length) => geodesicDistance(point(arc.extractPoint(length)), far);
  const samples = Array.from({ length: 201 }, (_, i) => distanceAt((arc.endIndex * i) / 200));
  expect(distanceAt(arc.project(far))).toBeLessThanOrEqual(Math.min(...samples));
});

test("detailed outlines on opposite sides of the Earth are not compared pair by pair", () => {
  const round = (x) =>
    lineString(
      Array.from({ length: 3000 }, (_, i) => [x + Math.cos((i * Math.PI) / 1500), Math.sin((i * Math.PI) / 1500)]),
    );
  expect(geodesicDistance(round(0), round(150))).toBeCloseTo(148 * DEGREE, 3);
});
