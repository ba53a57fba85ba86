import * as P from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import * as L from "@planimeter/linearref";
import fc from "fast-check";
import { expect, test } from "vitest";
import { moderateOrdinate, shapes } from "#support/arbitraries";
import { geosNumber, geosShape } from "#support/geos";
import { BACK, BEND, DOTS, GAP, indexed, LOOP, lines, plainProject, probe, share, shortLines } from "./lines.js";

test.each([
  [BEND, [5, 3], 0, 5],
  [BEND, [5, 3], 6, 11],
  [BEND, [1, 0], 3, 3],
  [BEND, [1, 0], 99, 14],
  [BEND, [1, 0], -1, 1],
  [LOOP, [0, 0], 0, 0],
  [LOOP, [0, 0], 1, 12],
  [BACK, [3, 1], 0, 3],
  [BACK, [3, 1], 4, 13],
  [GAP, [7, 0], 0, 4],
  [DOTS, [7, 6], 0, 4],
])("%s nearest to %j from %d", (text, point, minimum, expected) => {
  expect(indexed(text).indexOfAfter(point, minimum)).toBe(expected);
});

test.each([
  ["planar", L.planar],
  ["a copy of planar", { ...L.planar }],
  ["no index", { ...L.planar, index: undefined }],
  ["planar3D", L.planar3D],
])("%s agrees with trying every segment, and takes the lowest of a tie", (_name, metric) => {
  fc.assert(
    fc.property(lines, probe, share, (line, point, f) => {
      const road = new L.LengthIndexedLine(line, { metric });
      const minimum = f * 0.99371 * road.endIndex;
      expect(road.project(point)).toBeCloseTo(plainProject(line, point), 7);
      expect(road.indexOfAfter(point, minimum)).toBeCloseTo(plainProject(line, point, minimum), 7);
    }),
  );
});

test("GEOS finds the same points, and none nearer", () => {
  fc.assert(
    fc.property(shapes(moderateOrdinate, "XY", { empties: false }).line, probe, share, (line, point, f) => {
      const road = new L.LengthIndexedLine(line);
      const theirs = readWKT(geosShape("Interpolate", line, f * line.length));
      expect(road.extractPoint(f * line.length).distance(theirs)).toBeLessThan(1e-9);
      const reach = (index) => road.extractPoint(index).distance(point);
      expect(reach(road.project(point))).toBeCloseTo(reach(geosNumber("Project", line, P.point(point))), 9);
    }),
  );
});

test.each(["length", "project", "interpolate"])("a metric's %s may project on to the line that called it", (name) => {
  fc.assert(
    fc.property(shortLines, probe, probe, (line, point, other) => {
      let road: L.LengthIndexedLine | undefined;
      let isNested = false;
      const metric = {
        ...L.planar,
        [name](...given) {
          if (road && !isNested) {
            isNested = true;
            road.project(other);
            isNested = false;
          }
          return L.planar[name](...given);
        },
      };
      road = new L.LengthIndexedLine(line, { metric });
      const undisturbed = new L.LengthIndexedLine(line, { metric: { ...L.planar } });
      expect(road.project(point)).toBe(undisturbed.project(point));
      expect(L.placeInOrder(road, [point, other])).toEqual(L.placeInOrder(undisturbed, [point, other]));
    }),
    { numRuns: 30 },
  );
});
