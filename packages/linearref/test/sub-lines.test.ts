import * as P from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import * as L from "@planimeter/linearref";
import fc from "fast-check";
import { expect, test } from "vitest";
import { moderateOrdinate } from "#support/arbitraries";
import { BACK, BEND, DOTS, GAP, indexed, LOOP, lines, STUTTER, share, shortLines } from "./lines.js";

test.each([
  [BEND, 2, 11, "LINESTRING (2 0, 8 0, 8 3)"],
  [BEND, -3, 2, "LINESTRING (8 3, 8 0, 2 0)"],
  [BEND, 3, 3, "LINESTRING (3 0, 3 0)"],
  [BEND, 8 - 1e-15, 11, "LINESTRING (8 0, 8 3)"],
  [GAP, 4, 6, "LINESTRING (10 0, 10 2)"],
  [GAP, 4, 2, "LINESTRING (4 0, 2 0)"],
  [GAP, 6, 2, "MULTILINESTRING ((10 2, 10 0), (4 0, 2 0))"],
  [DOTS, 0, 8, "MULTILINESTRING ((0 0, 4 0), (10 0, 10 4))"],
  [STUTTER, 4, 6, "LINESTRING (4 0, 4 2)"],
  ["SRID=27700;LINESTRING ZM (0 0 0 8, 4 0 4 0)", 1, 2, "SRID=27700;LINESTRING ZM (1 0 1 6, 2 0 2 4)"],
])("%s from %d to %d", (text, from, to, expected) => {
  expect(indexed(text).extractLine(from, to)).toEqual(readWKT(expected));
});

test("a cut at a repeated end makes no zero-length part", () => {
  const road = new L.LocationIndexedLine(readWKT("MULTILINESTRING ((0 0, 4 0, 4 0), (5 5, 9 5))"));
  expect(String(road.extractLine(new L.LinearLocation(1, 0), road.endIndex))).toBe("LINESTRING (5 5, 9 5)");
});

test("a sub-line has the length asked for, either way round", () => {
  fc.assert(
    fc.property(lines, share, share, (line, f, g) => {
      const road = new L.LengthIndexedLine(line);
      const [from, to] = [f * road.endIndex, g * road.endIndex];
      expect(road.extractLine(from, to).length).toBeCloseTo(Math.abs(to - from), 8);
      expect(road.extractLine(to, from).toCoordinates()).toEqual(road.extractLine(from, to).toCoordinates().reverse());
    }),
  );
});

test("a cut at a projected vertex does not repeat it", () => {
  const rising = fc.array(moderateOrdinate, { minLength: 3, maxLength: 40 });
  fc.assert(
    fc.property(rising, fc.constantFrom(0, 5e6), share, (ys, far, f) => {
      const vertices = ys.map((y, i) => [far + i / 7, far + y]);
      const road = new L.LengthIndexedLine(P.lineString(vertices));
      const i = 1 + Math.round(f * (ys.length - 3));
      for (const nudge of [1, 1 - Number.EPSILON, 1 + Number.EPSILON]) {
        const index = road.project(vertices[i]) * nudge;
        expect([road.extractLine(0, index).numPoints, road.extractLine(index, Infinity).numPoints]).toEqual([
          i + 1,
          ys.length - i,
        ]);
      }
    }),
  );
});

test.each([
  [BEND, "LINESTRING (8 3, 8 0, 2 0)", [11, 2]],
  [BACK, "LINESTRING (6 0, 2 0)", [10, 14]],
  [LOOP, LOOP, [0, 12]],
  [LOOP, "LINESTRING (0 0, 4 3)", [12, 7]],
  [BEND, "LINESTRING (2 0, 8 3)", [2, 11]],
  ["LINESTRING (0 0, 4 0, 4 3, 0 3, 0 0, 4 3)", "LINESTRING (0 0, 4 3)", [14, 19]],
  ["LINESTRING (0 0, 4 0, 4 3, 4 0, 0 0, 4 0, 8 0)", "LINESTRING (2 0, 4 0, 6 0)", [16, 20]],
  ["LINESTRING (0 0, 10 0)", "LINESTRING (2 1, 5 1, 6 1)", [2, 6]],
])("%s holds %s", (text, part, expected) => {
  expect(indexed(text).indicesOf(readWKT(part))).toEqual(expected);
});

test("indicesOf finds a stretch as long as the sub-line", () => {
  fc.assert(
    fc.property(shortLines, share, share, (line, f, g) => {
      const road = new L.LengthIndexedLine(line);
      const part = road.extractLine(f * road.endIndex, g * road.endIndex);
      const [from, to] = road.indicesOf(part);
      expect(Math.abs(to - from)).toBeCloseTo(part.length, 6);
    }),
  );
});

test("indicesOf finds the last of many passes through one depot", () => {
  const trips = Array.from({ length: 100 }, (_, i) => `0 0, ${i + 1} 1`);
  const road = indexed(`LINESTRING (${trips.join(", ")})`);
  const part = readWKT(`LINESTRING (${trips[99]})`);
  expect(road.extractLine(...road.indicesOf(part)).equalsExact(part, 1e-9)).toBe(true);
});
