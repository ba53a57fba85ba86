import { lineString } from "@planimeter/core";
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
