import { LineSegment, lineString, multiLineString } from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import { LengthIndexedLine, place, placeInOrder, splitAtLengths, splitAtPoints, stations } from "@planimeter/linearref";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOrdinate } from "#support/arbitraries";
import { thrownBy } from "#support/errors";

const route = (wkt) => new LengthIndexedLine(readWKT(wkt));

test("stations", () => {
  const lengths = (wkt, ...args) => stations(route(wkt), ...args).map(({ length }) => length);
  expect(lengths("LINESTRING (0 0, 10 0)", 4)).toEqual([0, 4, 8]);
  expect(lengths("LINESTRING (0 0, 10 0)", 4, { includeEnd: true })).toEqual([0, 4, 8, 10]);
  expect(lengths("LINESTRING (0 0, 0.3 0)", 0.1)).toEqual([0, 0.1, 0.2, 0.3]);
  expect(lengths("LINESTRING (1 1, 1 1)", 5)).toEqual([0]);
  expect([...stations(route("LINESTRING (0 0, 10 0)"), 4, { offset: 1 })[1].point]).toEqual([4, 1]);
  expect(thrownBy(() => lengths("LINESTRING (0 0, 10 0)", 0)).code).toBe("INVALID_ARGUMENT");
  expect(thrownBy(() => lengths("LINESTRING (0 0, 10 0)", 1e-12)).code).toBe("LIMIT_EXCEEDED");
});

test("splitting", () => {
  const line = route("MULTILINESTRING ((0 0, 4 0), (10 0, 16 0))");
  expect(splitAtLengths(line, [-3, 4, 0, 4, 99]).map(String)).toEqual([
    "LINESTRING (0 0, 4 0)",
    "LINESTRING (10 0, 13 0)",
    "LINESTRING (13 0, 16 0)",
  ]);
  expect(splitAtPoints(line, [[1, 5]]).map(String)).toEqual([
    "LINESTRING (0 0, 1 0)",
    "MULTILINESTRING ((1 0, 4 0), (10 0, 16 0))",
  ]);
  expect(splitAtLengths(line, [])).toEqual([line.line]);
});

test.each([
  ["MULTILINESTRING ((0 0, 4 0), EMPTY, (10 0, 16 0))", [12, -3], { length: 6, part: 2, distance: 3, side: "right" }],
  ["LINESTRING (0 0, 4 0)", [2, 0], { length: 2, distance: 0, side: "on" }],
  ["LINESTRING (0 0, 10 0, 0 1)", [12, 1], { length: 10, side: "right" }],
  ["LINESTRING (0 0, 10 0, 10 0, 0 1)", [12, -1], { length: 10, side: "right" }],
  ["LINESTRING (10 0, 0 1, 0 0, 10 0)", [12, -1], { length: 0, side: "right" }],
])("locate on %s", (wkt, position, expected) => {
  expect(place(route(wkt), position)).toMatchObject(expected);
});

test.each([
  [
    "out and back",
    "LINESTRING (0 0, 10 0, 0 0)",
    [
      [2, 1],
      [8, 1],
      [7, -1],
      [1, -1],
    ],
    [2, 8, 13, 19],
  ],
  [
    "a loop's two ends",
    "LINESTRING (0 0, 4 0, 4 4, 0 4, 0 0)",
    [
      [0, 0],
      [4, 2],
      [0, 0],
    ],
    [0, 6, 16],
  ],
  [
    "not greedy",
    "LINESTRING (0 0, 10 0, 10 1, 0 1)",
    [
      [1, 0.6],
      [5, 0],
      [9, 0],
      [5, 1],
    ],
    [1, 5, 9, 16],
  ],
  [
    "stops out of order share a place",
    "LINESTRING (0 0, 20 0)",
    [
      [12, 10],
      [2, 10],
    ],
    [7, 7],
  ],
])("in order: %s", (_, wkt, stops, lengths) => {
  expect(placeInOrder(route(wkt), stops).map(({ length }) => length)).toEqual(
    lengths.map((length) => expect.closeTo(length, 5)),
  );
});

test("no ordered choice among fine samples of the line beats the match", () => {
  const position = fc.tuple(gridOrdinate(12), gridOrdinate(12));
  const part = fc.array(position, { minLength: 2, maxLength: 9 });
  const lines = fc.oneof(
    part.map((p) => lineString(p)),
    fc.array(part, { minLength: 2, maxLength: 3 }).map((p) => multiLineString(p)),
  );
  fc.assert(
    fc.property(lines, fc.array(position, { minLength: 1, maxLength: 7 }), (line, stops) => {
      const placed = placeInOrder(new LengthIndexedLine(line), stops);
      expect(placed.map(({ length }) => length)).toEqual(placed.map(({ length }) => length).sort((a, b) => a - b));
      const segments = [...line.components()].flatMap((each) =>
        each.type === "LineString" ? Array.from(each.segments(), (ends) => new LineSegment(...ends)) : [],
      );
      const samples = segments.flatMap((segment) => Array.from({ length: 41 }, (_, i) => segment.pointAlong(i / 40)));
      let totals = samples.map(() => 0);
      for (const stop of stops) {
        let least = Infinity;
        totals = samples.map((sample, k) => {
          least = Math.min(least, totals[k]);
          return least + sample.distance(stop);
        });
      }
      expect(placed.reduce((sum, { distance }) => sum + distance, 0)).toBeLessThanOrEqual(Math.min(...totals) + 1e-7);
    }),
  );
});
