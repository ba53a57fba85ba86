import { readWKT } from "@planimeter/io";
import * as L from "@planimeter/linearref";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BEND, DOTS, GAP, lines, STUTTER, share } from "./lines.js";

const at = (...values) => new L.LinearLocation(...values);

test.each([
  [BEND, 11, true, [0, 1, 0.5]],
  [BEND, 99, true, [0, 2, 0]],
  [BEND, -12, true, [0, 0, 0.25]],
  [GAP, 0, true, [1, 0, 0]],
  [GAP, 4, true, [1, 1, 0]],
  [GAP, 4, false, [3, 0, 0]],
  [GAP, 8, false, [3, 1, 0]],
  [DOTS, 0, false, [1, 0, 0]],
  [DOTS, 4, false, [3, 0, 0]],
  [STUTTER, 5, true, [0, 3, 0.25]],
  ["LINESTRING EMPTY", 1, false, []],
])("%s at %d, resolving lower: %s", (text, length, lower, expected) => {
  expect(L.LengthLocationMap.getLocation(readWKT(text), length, lower)).toEqual(at(...expected));
});

test("a location knows its place on a line", () => {
  const line = readWKT(GAP);
  const end = L.LinearLocation.getEndLocation(line);
  expect(end).toEqual(at(3, 0, 1));
  expect(String(end.toLowest(line))).toBe("LinearLocation[3, 0, 1]");
  expect([end.isVertex, end.isEndpoint(line), end.getSegmentLength(line)]).toEqual([true, true, 4]);
  expect([...at(3, 0, 0.25).getCoordinate(line)]).toEqual([10, 1]);
  expect([end, at(), at(3, 1, 0.5), at(9, 0, 0)].map((l) => l.isValid(line))).toEqual([true, false, false, false]);
  expect([at(), at(1, 7, 0.5), at(9, 0, 0)].map((l) => l.clamp(line))).toEqual([at(1, 0, 0), at(1, 1, 0), end]);
  expect([1, 1.5].map((d) => at(3, 0, 0.75).snapToVertex(line, d))).toEqual([at(3, 0, 0.75), end]);
  expect([at(1, 0), at(1, 0.5)].map((l) => l.isOnSameSegment(at(0, 0.5)))).toEqual([true, false]);
  expect([at(), end.copy(), at(4, 0, 0)].map((l) => l.compareTo(end))).toEqual([-1, 0, 1]);
  expect([...L.LinearLocation.pointAlongSegmentByFraction([0, 0], [2, 2], 3)]).toEqual([2, 2]);
});

test("length to location to length", () => {
  fc.assert(
    fc.property(lines, share, fc.boolean(), (line, f, lower) => {
      const map = new L.LengthLocationMap(line);
      const location = map.getLocation(f * line.length, lower);
      expect(location.isValid(line)).toBe(true);
      expect(map.getLength(location)).toBeCloseTo(f * line.length, 9);
    }),
  );
});
