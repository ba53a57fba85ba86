import { polygon } from "@planimeter/core";
import { cutAtAntimeridian, geodesicArea, geodesicLength } from "@planimeter/geodesy";
import { readWKT } from "@planimeter/io";
import { isValid, makeValid } from "@planimeter/topology";
import fc from "fast-check";
import { expect, test } from "vitest";

const cut = (text) => cutAtAntimeridian(readWKT(text));

test.each([
  ["POINT Z (190 5 1)", "POINT Z (-170 5 1)"],
  ["MULTIPOINT ((360 0), (180 0), (-181 0))", "MULTIPOINT ((0 0), (180 0), (179 0))"],
  [
    "LINESTRING ZM (170 0 0 10, -170 0 4 20)",
    "MULTILINESTRING ZM ((170 0 0 10, 180 0 2 15), (-180 0 2 15, -170 0 4 20))",
  ],
  ["LINESTRING (170 0, 190 0)", "MULTILINESTRING ((170 0, 180 0), (-180 0, -170 0))"],
  ["LINESTRING (350 0, 10 0)", "LINESTRING (-10 0, 10 0)"],
  ["LINESTRING (170 0, -180 5, 170 9)", "LINESTRING (170 0, 180 5, 170 9)"],
  ["LINESTRING (180 0, 180 5, -170 9)", "LINESTRING (-180 0, -180 5, -170 9)"],
  ["LINESTRING (170 0, 180 5, -180 5, -170 9)", "MULTILINESTRING ((170 0, 180 5), (-180 5, -170 9))"],
  ["POLYGON ((190 0, 190 5, 200 0, 190 0))", "POLYGON ((-170 0, -170 5, -160 0, -170 0))"],
  ["POLYGON ((180 0, -170 0, 180 5, 180 0))", "POLYGON ((-180 0, -170 0, -180 5, -180 0))"],
  ["GEOMETRYCOLLECTION (POINT EMPTY, POINT (181 0))", "GEOMETRYCOLLECTION (POINT EMPTY, POINT (-179 0))"],
])("%s", (text, expected) => {
  expect(String(cut(text))).toBe(expected);
});

test.each([
  "POLYGON EMPTY",
  "LINESTRING (-100 0, 0 0, 100 0)",
  "POLYGON ((-180 -90, 180 -90, 180 90, -180 90, -180 -90))",
  "POLYGON ((-180 -60, 180 -60, 180 60, -180 60, -180 -60))",
  "POLYGON ((-180 -70, -60 -70, 60 -70, 180 -70, 180 -90, -180 -90, -180 -70))",
])("%s needs no cut", (text) => {
  expect(String(cut(text))).toBe(text);
});

test("a line is cut where its geodesic crosses", () => {
  const line = readWKT("LINESTRING (140 35, -122 38)");
  expect(geodesicLength(cutAtAntimeridian(line))).toBeCloseTo(geodesicLength(line), 5);
});

const BOX = "(170 -10, -170 -10, -170 10, 170 10, 170 -10)";
test.each([
  ["a box", `POLYGON (${BOX})`, 2, 0],
  ["a hole on each side", `POLYGON (${BOX}, (172 0, 173 0, 173 1, 172 0), (-172 0, -173 0, -173 1, -172 0))`, 2, 2],
  ["a hole across", `POLYGON (${BOX}, (175 0, -175 0, -175 5, 175 0))`, 2, 0],
  ["a hole across that touches the shell", `POLYGON (${BOX}, (170 0, -175 -2, -175 5, 170 0))`, 3, 0],
  ["a hole that touches the antimeridian", `POLYGON (${BOX}, (175 0, 180 2, 175 5, 175 0))`, 2, 1],
  ["a hole along the antimeridian", `POLYGON (${BOX}, (175 0, 180 0, 180 5, 175 0))`, 2, 0],
  ["a notch that ends on it", "POLYGON ((170 -10, -170 -10, -170 10, 170 10, 180 0, 170 -10))", 3, 0],
  ["a cap", "POLYGON ((0 80, 120 80, -120 80, 0 80))", 1, 0],
  ["a cap from 0 to 360", "POLYGON ((0 -70, 120 -70, 240 -70, 360 -70, 360 -90, 0 -90, 0 -70))", 1, 0],
  ["a ring round a pole", "POLYGON ((0 60, 90 60, 180 60, -90 60, 0 60), (10 80, 130 80, -110 80, 10 80))", 1, 0],
  ["a wedge from a pole", "POLYGON ((0 90, 170 70, -170 70, 0 90))", 2, 0],
  [
    "a strip over both poles",
    "POLYGON ((10 0, 10 80, 100 85, 170 80, -170 80, -100 85, -10 80, -10 0, -10 -80, -100 -85, -170 -80, 170 -80, 100 -85, 10 -80, 10 0))",
    1,
    0,
  ],
  [
    "a sliver whose long edges cross on the map",
    "POLYGON ((120 60, -120 60, -120 61, 150 73, 120 61, 120 60), (149 72, 150 72, 150 72.5, 149 72))",
    2,
    1,
  ],
])("%s is valid, and keeps its area", (_, text, parts, holes) => {
  for (const whole of [
    readWKT(`SRID=4326;${text}`),
    readWKT(`SRID=4326;${text}`).reverse().withLayout("XYZ", { z: 3 }),
  ]) {
    const result = cutAtAntimeridian(whole);
    expect([isValid(result), result.numGeometries, [...result.sequences()].length - parts]).toEqual([
      true,
      parts,
      holes,
    ]);
    expect([result.srid, result.layout]).toEqual([4326, whole.layout]);
    expect(result.toCoordinates().every(({ x, z }) => Math.abs(x) <= 180 && (z === 3 || !whole.hasZ))).toBe(true);
    expect(geodesicArea(result) / geodesicArea(whole)).toBeCloseTo(1, 9);
    expect(cutAtAntimeridian(result).equalsExact(result)).toBe(true);
  }
});

test("cells of a grid that the antimeridian runs through, in any pattern, stay valid", () => {
  const ring = fc.array(fc.tuple(fc.integer({ min: 177, max: 183 }), fc.integer({ min: -3, max: 3 })), {
    minLength: 2,
    maxLength: 8,
  });
  fc.assert(
    fc.property(ring, (corners) => {
      // Steps along meridians and parallels make rings that touch, and run along the antimeridian.
      const steps = corners.flatMap(([x, y], i) => [
        [x, y],
        [corners[(i + 1) % corners.length][0], y],
      ]);
      const whole = makeValid(polygon([[...steps, steps[0]]]));
      if (whole.dimension < 2) return;
      const result = cutAtAntimeridian(whole);
      expect(isValid(result)).toBe(true);
      expect(geodesicArea(result) / geodesicArea(whole)).toBeCloseTo(1, 8);
    }),
    { seed: 180, numRuns: 200 },
  );
});
