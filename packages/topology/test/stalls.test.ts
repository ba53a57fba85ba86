// Long runs of one vertex, as where a GPS receiver stood still, take a short cut through the index.
import * as P from "@planimeter/core";
import { isSimple, minimumClearance, relate, validate } from "@planimeter/topology";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOrdinate, shapes } from "#support/arbitraries";

const raw = shapes(gridOrdinate(4), "XY", { maxVertices: 5, empties: false });
const paths = fc.array(
  fc.oneof(
    raw.line.map((line) => line.toCoordinates()),
    raw.ring,
  ),
  { minLength: 1, maxLength: 2 },
);
const repeats = fc.array(fc.constantFrom(1, 1, 9, 40), { minLength: 1, maxLength: 5 });

function build(lists, counts) {
  const stalled = lists.map((list) => list.flatMap((vertex, i) => Array(counts[i % counts.length]).fill(vertex)));
  const isArea = lists.every((list) => list.length > 3 && P.isClosedRing(list));
  return isArea ? P.polygon(stalled) : P.multiLineString(stalled);
}

test("repeating vertices changes no answer", () => {
  const answers = (a, b) => [
    validate(a) === undefined,
    isSimple(a),
    minimumClearance(a),
    P.hausdorffDistance(a, b),
    validate(a) || validate(b) ? "" : String(relate(a, b)),
  ];
  fc.assert(
    fc.property(paths, paths, repeats, (a, b, counts) => {
      expect(answers(build(a, counts), build(b, counts))).toEqual(answers(build(a, [1]), build(b, [1])));
    }),
  );
});
