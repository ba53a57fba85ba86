import { lineString, multiLineString } from "@planimeter/core";
import { LengthIndexedLine, planar } from "@planimeter/linearref";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOrdinate, moderateOrdinate } from "#support/arbitraries";

const lines = (ordinate, minLength, maxLength) =>
  fc.array(fc.tuple(ordinate, ordinate), { minLength, maxLength }).map((positions) => lineString(positions));
const shares = fc.array(fc.integer({ min: -10, max: 110 }), { minLength: 5 });

test.each([
  ["walking a short line", 2, 12],
  ["the bucket table of a long one", 300, 320],
])("%s gives the same point as the general search", (_, minLength, maxLength) => {
  const either = fc.oneof(lines(gridOrdinate(3), minLength, maxLength), lines(moderateOrdinate, minLength, maxLength));
  fc.assert(
    fc.property(either, shares, (line, percents) => {
      const general = new LengthIndexedLine(line, { metric: { ...planar } });
      const kept = new LengthIndexedLine(line);
      for (const length of percents.flatMap((percent) => [percent, (percent * line.length) / 100])) {
        expect(new LengthIndexedLine(line).extractPoint(length)).toEqual(general.extractPoint(length));
        expect(kept.extractPoint(length)).toEqual(general.extractPoint(length));
      }
    }),
    { numRuns: 50 },
  );
});

test.each([
  ["on a grid, with many ties", gridOrdinate(4)],
  ["anywhere", moderateOrdinate],
])("a walk, a scan and the index project a point %s alike", (_, ordinate) => {
  fc.assert(
    fc.property(lines(ordinate, 2, 12), fc.tuple(ordinate, ordinate), (line, point) => {
      const walked = new LengthIndexedLine(line).project(point);
      // Lines of parts are never walked. This one is scanned at first, and indexed after some queries.
      const kept = new LengthIndexedLine(multiLineString([line.withLayout("XYM")]));
      expect(new Set(Array.from({ length: 70 }, () => kept.project(point)))).toEqual(new Set([walked]));
    }),
    { numRuns: 300 },
  );
});
