import * as C from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import * as T from "@planimeter/topology";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOrdinate, shapes } from "#support/arbitraries";
import { thrownBy } from "#support/errors";
import { geosShape, geosText } from "#support/geos";
import { validShapes } from "#support/valid";

const PREDICATES = {
  intersects: "isIntersects",
  disjoint: "isDisjoint",
  touches: "isTouches",
  crosses: "isCrosses",
  within: "isWithin",
  contains: "isContains",
  overlaps: "isOverlaps",
  covers: "isCovers",
  coveredBy: "isCoveredBy",
  equalsTopologically: "isEquals",
};
const { simple, any, polygon } = validShapes(5);
const SQUARE = "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))";

test.each([
  ["a line of no length is a point", "LINESTRING (1 1, 1 1)", "POINT (1 1)", "0FFFFFFF2"],
  ["an even number of ends is interior", "MULTILINESTRING ((0 0, 1 0), (1 0, 2 0))", "POINT (1 0)", "0F1FF0FF2"],
  ["empty against a line", "POINT EMPTY", "LINESTRING (0 0, 1 1)", "FFFFFF102"],
  [
    "a shared edge inside a collection",
    `GEOMETRYCOLLECTION (${SQUARE}, POLYGON ((2 0, 4 0, 4 2, 2 2, 2 0)))`,
    "LINESTRING (2 0.5, 2 1)",
    "102FF1FF2",
  ],
  [
    "a line that a member covers",
    `GEOMETRYCOLLECTION (${SQUARE}, LINESTRING (0 0, 1 1), POINT (2 2))`,
    SQUARE,
    "2FFF1FFF2",
  ],
  [
    "a gap between overlapping members",
    "GEOMETRYCOLLECTION (POLYGON ((0 0, 9 0, 9 4, 0 0)), POLYGON ((9 0, 4 9, 8 0, 9 0)), POLYGON ((0 0, 1 0, 5 9, 0 0)))",
    "POLYGON ((0 0, 9 0, 4.5 8, 0 0))",
    "2121112F2",
  ],
  [
    "three lines through a point that no double holds",
    "GEOMETRYCOLLECTION (POLYGON ((0 0, 1 1, 0 1, 0 0)), POLYGON ((1 0, -1 1, -1 0, 1 0)))",
    "LINESTRING (0 1, 0.5 0)",
    "1F2001FF2",
  ],
  ["a miss by one unit in the last place", "LINESTRING (0 0, 3 1)", "POINT (1 0.3333333333333333)", "FF1FF00F2"],
  ["huge ordinates", "LINESTRING (-1e300 -1e300, 1e300 1e300)", "LINESTRING (-1e300 1e300, 1e300 -1e299)", "0F1FF0102"],
  ["tiny ordinates", "POLYGON ((0 0, 2e-300 0, 0 2e-300, 0 0))", "POINT (1e-300 1e-300)", "FF20F1FF2"],
])("%s", (_, a, b, matrix) => {
  expect(String(T.relate(readWKT(a), readWKT(b)))).toBe(matrix);
});

test("the matrix agrees with GEOS on small grids", () => {
  fc.assert(
    fc.property(simple, simple, (a, b) => {
      const expected = [...geosText("Relate", a, b)];
      // GEOS can overlook the ends of a MultiLineString that are outside the other, so it is asked about them alone.
      const endsOutside = (lines, other) => geosText("Relate", geosShape("Boundary", lines), other)[2];
      if (a.type === "MultiLineString") expected[5] = endsOutside(a, b);
      if (b.type === "MultiLineString") expected[7] = endsOutside(b, a);
      expect(String(T.relate(a, b))).toBe(expected.join(""));
    }),
    { numRuns: 1500 },
  );
});

test("swapping the arguments transposes the matrix, and each predicate agrees with it", () => {
  fc.assert(
    fc.property(any, any, fc.stringMatching(/^[TF012*]{9}$/), fc.nat(511), (a, b, noise, mask) => {
      const matrix = T.relate(a, b);
      expect(String(T.relate(b, a).transpose())).toBe(String(matrix));
      expect(Object.keys(PREDICATES).filter((name) => T[name](a, b) !== matrix[PREDICATES[name]]())).toEqual([]);
      const pattern = [...String(matrix)]
        .map((cell, i) => ((mask >> i) & 1 ? "*" : i === mask % 9 ? noise[i] : cell))
        .join("");
      expect(T.relate(a, b, pattern)).toBe(matrix.matches(pattern));
      expect(T.equalsTopologically(a, a)).toBe(true);
    }),
    { numRuns: 1000 },
  );
});

test("the short cuts for points and small rings agree with the general search", () => {
  const point = shapes(gridOrdinate(5)).point;
  fc.assert(
    fc.property(fc.oneof(polygon, any), fc.oneof(polygon, point), (a, b) => {
      const [wrappedA, wrappedB] = [a, b].map((each) => C.geometryCollection([each]));
      expect(String(T.relate(a, b))).toBe(String(T.relate(wrappedA, wrappedB)));
      expect(T.intersects(a, b)).toBe(T.intersects(wrappedA, wrappedB));
    }),
    { numRuns: 1500 },
  );
});

test("a vertex level with a crossing's rounded form is not level with the crossing", () => {
  // The lines cross at (1, 1/3). The tip of the triangle is just under that, so the crossing is outside it.
  const members = readWKT(
    `GEOMETRYCOLLECTION (LINESTRING (1 -1, 1 1), POLYGON ((1 ${1 / 3}, 1 -2, 2 -2, 1 ${1 / 3})))`,
  );
  expect(String(T.relate(members, readWKT("LINESTRING (0 0, 3 1)")))).toBe("0F2FF1102");
});

test("no predicate throws on invalid geometry", () => {
  const wild = shapes(
    fc.oneof({ weight: 12, arbitrary: gridOrdinate(3) }, fc.constantFrom(Number.NaN, Infinity, 1e308)),
  ).any;
  fc.assert(
    fc.property(wild, wild, (a, b) => {
      expect(String(T.relate(a, b))).toMatch(/^[F012]{8}2$/);
      expect(Object.keys(PREDICATES).filter((name) => typeof T[name](a, b) !== "boolean")).toEqual([]);
    }),
  );
});

test("bad arguments are refused", () => {
  const square = readWKT(SQUARE);
  for (const name of [...Object.keys(PREDICATES), "relate"]) {
    expect(thrownBy(() => T[name](square, SQUARE)).message).toMatch(/the second geometry/);
    expect(thrownBy(() => T[name](square.withSRID(1), square.withSRID(2))).code).toBe("SRID_MISMATCH");
  }
  expect(thrownBy(() => T.relate(square, square, "TTT")).code).toBe("INVALID_ARGUMENT");
});

test("IntersectionMatrix", () => {
  const matrix = new C.IntersectionMatrix().set("interior", "exterior", 1).set(2, 2, 2);
  expect([String(matrix), matrix.get(0, "exterior"), matrix.get(1, 1)]).toEqual(["FF1FFFFF2", 1, -1]);
  expect(String(matrix.copy().transpose())).toBe("FFFFFF1F2");
  expect([matrix.matches("ff1******"), matrix.matches("**2******")]).toEqual([true, false]);
  expect(thrownBy(() => new C.IntersectionMatrix("TTTTTTTTT")).code).toBe("INVALID_ARGUMENT");
});
