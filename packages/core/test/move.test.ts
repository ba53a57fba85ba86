import { affine, lineString, orientRings, point, rotate, scale, translate } from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import fc from "fast-check";
import { expect, test } from "vitest";

const FRAME = "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 1, 2 2, 1 1))";

test("a move keeps the structure, Z, M and the SRID", () => {
  const text = (x, y) => `GEOMETRYCOLLECTION ZM (POINT ZM (${x} ${y} 3 4), LINESTRING ZM EMPTY)`;
  const moved = translate(readWKT(`SRID=27700;${text(1, 2)}`), 10, 20);
  expect([String(moved), moved.srid]).toEqual([text(11, 22), 27700]);
});

test("quarter turns are exact, far from zero too", () => {
  const origin = [500_000, 5_000_000];
  const turned = [-1, 1, 2, 3, 4].map((turns) =>
    String(rotate(point([500_003, 5_000_000.5]), (turns * Math.PI) / 2, origin)),
  );
  expect(turned).toEqual([
    "POINT (500000.5 4999997)",
    "POINT (499999.5 5000003)",
    "POINT (499997 4999999.5)",
    "POINT (500000.5 4999997)",
    "POINT (500003 5000000.5)",
  ]);
});

test("a tiny turn is not taken for none", () => {
  expect(rotate(point([1, 0]), 1e-20).y).toBe(1e-20);
});

test("a matrix multiplies area by its determinant, and a turn keeps length and its origin", () => {
  const small = fc.integer({ min: -20, max: 20 });
  fc.assert(
    fc.property(fc.array(small, { minLength: 6, maxLength: 6 }), (matrix) => {
      const [a, b, c, d, e, f] = matrix;
      expect(affine(readWKT(FRAME), matrix).area).toBe(80.5 * Math.abs(a * e - b * d));
      const line = lineString([
        [c, f],
        [a, b],
      ]);
      const turned = rotate(line, d / 7, [c, f]);
      expect(turned.length).toBeCloseTo(line.length, 12);
      expect([...turned.toCoordinates()[0]]).toEqual([c, f]);
    }),
  );
});

test.each([
  [() => affine(point([1, 2]), [1, 0, 0, 1]), "INVALID_ARGUMENT"],
  [() => affine(point([1, 2]), [1, 0, 0, 0, 1, Number.NaN]), "INVALID_ARGUMENT"],
  [() => scale(point([1e200, 2]), 1e200, 1), "NON_FINITE"],
  [() => scale(point([1, 2]), 2), "INVALID_ARGUMENT"],
  [() => orientRings(point([1, 2]), "ccw"), "INVALID_ARGUMENT"],
])("%s is refused", (action, code) => {
  expect(action).toThrow(expect.objectContaining({ code }));
});

test("holes run against their shell, and lines are left alone", () => {
  const both = readWKT(`GEOMETRYCOLLECTION (${FRAME}, LINESTRING (0 0, 1 0, 1 1, 0 0))`);
  expect(orientRings(both, "clockwise").geometries.map(String)).toEqual([
    "POLYGON ((0 0, 0 9, 9 9, 9 0, 0 0), (1 1, 2 1, 2 2, 1 1))",
    "LINESTRING (0 0, 1 0, 1 1, 0 0)",
  ]);
  expect(String(orientRings(readWKT(FRAME), "counter-clockwise"))).toBe(
    "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 2, 2 1, 1 1))",
  );
});
