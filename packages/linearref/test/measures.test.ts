import * as P from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import * as L from "@planimeter/linearref";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { BEND, GAP, LOOP } from "./lines.js";

const HILL = "LINESTRING M (0 0 0, 4 0 8, 8 0 0)";
const STALL = "LINESTRING M (0 0 0, 2 0 4, 4 0 4, 6 0 8)";

test.each([
  [HILL, 4, 0, "MULTIPOINT M ((2 0 4), (6 0 4))"],
  [HILL, 8, 1, "MULTIPOINT M ((4 1 8))"],
  [HILL, 9, 0, "MULTIPOINT M EMPTY"],
  [STALL, 4, 0, "MULTIPOINT M ((2 0 4), (4 0 4))"],
  ["SRID=3857;LINESTRING ZM (0 0 0 8, 4 0 4 0)", 2, 0, "SRID=3857;MULTIPOINT ZM ((3 0 3 2))"],
])("locateAlong(%s, %d, %d)", (text, measure, offset, expected) => {
  expect(L.locateAlong(readWKT(text), measure, offset)).toEqual(readWKT(expected));
});

test.each([
  [HILL, 4, 2, "MULTILINESTRING M ((1 0 2, 2 0 4), (6 0 4, 7 0 2))"],
  [HILL, 4, Infinity, "MULTILINESTRING M ((2 0 4, 4 0 8, 6 0 4))"],
  [HILL, 8, 9, "GEOMETRYCOLLECTION M (POINT M (4 0 8))"],
  [STALL, 4, 4, "MULTILINESTRING M ((2 0 4, 4 0 4))"],
])("locateBetween(%s, %d, %d)", (text, from, to, expected) => {
  expect(L.locateBetween(readWKT(text), from, to)).toEqual(readWKT(expected));
});

test("addMeasure skips gaps, and measureAt reads it back", () => {
  const line = L.addMeasure(readWKT(`SRID=3857;${GAP}`), 80, 0);
  expect([line.srid, line.numGeometries, ...line.getOrdinates("m")]).toEqual([3857, 5, 80, 40, 40, 0]);
  expect(L.measureAt(line, [11, 1])).toBe(30);
  expect(
    L.measureAt(
      P.lineString(
        [
          [0, 0, NaN],
          [1, 0, 1],
        ],
        { layout: "XYM" },
      ),
      [0.5, 0],
    ),
  ).toBeUndefined();
});

test.each([
  [BEND, [[2, 1, 10]], [8, 10, 16, 22]],
  [
    BEND,
    [
      [8, 3, 2],
      [2, 0, 20],
    ],
    [24, 20, 8, 2, -4],
  ],
  [
    LOOP,
    [
      [0, 0, 0],
      [0, 0, 24],
    ],
    [0, 8, 14, 24],
  ],
  [
    GAP,
    [
      [0, 0, 0],
      [4, 0, 8],
      [10, 0, 50],
      [10, 4, 54],
    ],
    [0, 8, 50, 54],
  ],
  [
    GAP,
    [
      [4, 0, 8],
      [10, 0, 50],
    ],
    [4, 8, 50, 54],
  ],
])("calibrate(%s, %j)", (text, controls, expected) => {
  expect([...L.calibrate(readWKT(text), controls).getOrdinates("m")]).toEqual(
    expected.map((m) => expect.closeTo(m, 12)),
  );
});

test.each([0, -500])("one place cannot have two measures, seen from y = %d", (y) => {
  expect(
    thrownBy(() =>
      L.calibrate(readWKT(BEND), [
        [2, y, 1],
        [2, y, 5],
      ]),
    ).code,
  ).toBe("INVALID_ARGUMENT");
});
