import { LineSegment, Triangle } from "@planimeter/core";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const s = (...ends) => new LineSegment(...ends);
const base = s(0, 0, 10, 0);
const dot = s(1, 1, 1, 1);

test.each([
  [base, "distance", [[13, 4]], "5"],
  [base, "distance", [s(5, 2, 5, 9)], "2"],
  [base, "distance", [s(5, -2, 5, 9)], "0"],
  [dot, "distance", [[4, 5]], "5"],
  [dot, "closestPoint", [[4, 5]], "(1, 1)"],
  [base, "closestPoints", [s(5, 9, 5, 2)], "(5, 0),(5, 2)"],
  [base, "distancePerpendicular", [[13, 4]], "4"],
  [base, "project", [[13, 4]], "(13, 0)"],
  [base, "reflect", [[13, 4]], "(13, -4)"],
  [base, "projectionFactor", [[-5, 4]], "-0.5"],
  [dot, "projectionFactor", [[4, 5]], "NaN"],
  [base, "segmentFraction", [[13, 4]], "1"],
  [base, "project", [s(5, 1, 20, 2)], "LINESTRING (5 0, 10 0)"],
  [base, "project", [s(10, 1, 20, 2)], "LINESTRING (10 0, 10 0)"],
  [base, "project", [s(11, 1, 20, 2)], "undefined"],
  [base, "orientationIndex", [[3, -1]], "-1"],
  [base, "orientationIndex", [s(3, 0, 3, 1)], "1"],
  [base, "orientationIndex", [s(3, -1, 3, 1)], "0"],
  [base, "intersection", [s(3, -1, 5, 1)], "(4, 0)"],
  [base, "intersection", [s(8, 0, 20, 0)], "(8, 0)"],
  [base, "intersection", [s(3, 1e-300, 5, 1)], "undefined"],
  [base, "lineIntersection", [s(20, 1, 21, 2)], "(19, 0)"],
  [base, "lineIntersection", [base], "undefined"],
  [base, "pointAlong", [1.5], "(15, 0)"],
  [base, "pointAlongOffset", [0.5, 2], "(5, 2)"],
  [base, "offset", [-1], "LINESTRING (0 -1, 10 -1)"],
  [base, "equals", [s(10, 0, 0, 0)], "false"],
  [base, "equalsTopologically", [s(10, 0, 0, 0)], "true"],
  [s(10, 0, 0, 0), "normalize", [], "LINESTRING (0 0, 10 0)"],
  [s([0, 0, 10, 0], [4, 0, 20, 8]), "intersection", [s(1, -1, 1, 1)], "(1, 0, 12.5, m=2)"],
])("%s %s %j", (segment, method, args, result) => expect(String(segment[method](...args))).toBe(result));

test.each([2 ** -600, 2 ** 600])("works at a scale of %d, where squares leave the range of doubles", (unit) => {
  const segment = s(0, 0, 8 * unit, 0);
  const p = [2 * unit, 3 * unit];
  expect([segment.projectionFactor(p), segment.distance(p), segment.distancePerpendicular(p)]).toEqual([
    0.25,
    p[1],
    p[1],
  ]);
});

test("refuses what has no answer", () => {
  expect(thrownBy(() => dot.offset(1)).code).toBe("ZERO_LENGTH");
  for (const method of ["distance", "intersection", "lineIntersection", "orientationIndex", "project"]) {
    expect(thrownBy(() => s(0, 0, NaN, 0)[method](base)).code).toBe("NON_FINITE");
  }
});

test("a triangle's measures", () => {
  const t = new Triangle([0, 0, 0], [0, 3, 3], [4, 0, 8]);
  expect([t.area, t.signedArea, t.longestSideLength, t.isAcute, t.interpolateZ([1, 1])]).toEqual([6, -6, 5, false, 3]);
  expect([...t.centroid, ...t.incentre, ...t.circumcentre]).toEqual([4 / 3, 1, 1, 1, 2, 1.5]);
  expect(new Triangle([0, 0], [1, 1], [2, 2]).circumcentre).toBeUndefined();
});

test.each([2 ** 450, 2 ** -700])("the circumcentre of a triangle of size %d", (size) => {
  expect([...new Triangle([0, 0], [0, 3 * size], [4 * size, 0]).circumcentre]).toEqual([2 * size, 1.5 * size]);
});
