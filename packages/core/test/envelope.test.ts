import { coordinateSequence, Envelope, lineString, OctagonalEnvelope, toGeometry } from "@planimeter/core";
import { expect, test } from "vitest";

const box = () => new Envelope(0, 4, 0, 3);
const corners = [
  [4, 0],
  [0, 3],
];

test.each([[[4, 0, 3, 0]], [corners], [[corners]], [[new Set(corners)]], [[coordinateSequence(corners)]], [[box()]]])(
  "is built from source %#",
  (args) => {
    expect(new Envelope(...args).toBBox()).toEqual([0, 0, 4, 3]);
    expect(new Envelope(7, 8, 7, 8).init(...args)).toEqual(Envelope.fromBBox([0, 0, 4, 3]));
  },
);

test.each([
  [box(), [4, 3, 12, 5, 3, 4], [2, 1.5]],
  [new Envelope(), [0, 0, 0, 0, 0, 0], undefined],
  [new Envelope(-Infinity, Infinity, 1, 1), [Infinity, 0, 0, Infinity, 0, Infinity], [0, 1]],
])("sizes and text of %s", (e, sizes, centre) => {
  expect([e.width, e.height, e.area, e.diameter, e.minExtent, e.maxExtent]).toEqual(sizes);
  expect(e.centre && [...e.centre]).toEqual(centre);
  expect(Envelope.parse(String(e))).toEqual(e);
});

test.each([
  // other, covers, containsProperly, intersects, distance, compareTo
  [box(), true, false, true, 0, 0],
  [new Envelope(0, 1, 0, 1), true, true, true, 0, 1],
  [new Envelope(4, 5, 3, 5), false, false, true, 0, -1],
  [new Envelope(7, 8, 7, 8), false, false, false, 5, -1],
  [new Envelope(), false, false, false, Infinity, 1],
])("queries against %s", (other, ...answers) => {
  const queries = ["covers", "containsProperly", "intersects", "distance", "compareTo"];
  expect(queries.map((query) => box()[query](other))).toEqual(answers);
  expect(box().intersection(other).isNull).toBe(box().disjoint(other));
  expect(box().expandedBy(other).contains(box())).toBe(true);
  expect([new Envelope().covers(other), new Envelope().intersects(other)]).toEqual([false, false]);
});

test("the edge counts for points and corners", () => {
  expect([box().contains(4, 3), box().covers([4, 4]), box().intersects([9, 9], [4, 3])]).toEqual([true, false, true]);
  expect([Envelope.intersects(...corners, [0, 0]), Envelope.intersects(...corners, [5, 0], [6, 1])]).toEqual([
    true,
    false,
  ]);
});

test("changes in place", () => {
  expect(box().expandBy(1, 2).translate(1, 1).expandToInclude(9, 0).toBBox()).toEqual([0, -1, 9, 6]);
  for (const e of [box().expandBy(-2), box().setToNull().expandBy(1), new Envelope().translate(1, 1)]) {
    expect(e.isNull).toBe(true);
  }
});

test.each([
  [new Envelope(), "POINT EMPTY"],
  [new Envelope([1, 2]), "POINT (1 2)"],
  [new Envelope(0, 2, 1, 1), "LINESTRING (0 1, 2 1)"],
  [box(), "POLYGON ((0 0, 0 3, 4 3, 4 0, 0 0))"],
  [
    new OctagonalEnvelope([
      [0, 1],
      [1, 0],
      [2, 1],
      [1, 2],
    ]),
    "POLYGON ((0 1, 1 2, 2 1, 1 0, 0 1))",
  ],
])("toGeometry %#", (shape, text) => expect(String(toGeometry(shape))).toBe(text));

test("an octagon cuts the corners off its box", () => {
  const octagon = new OctagonalEnvelope(
    lineString([
      [0, 0],
      [4, 4],
    ]),
  );
  expect([octagon.contains([2, 2]), octagon.intersects([3, 2])]).toEqual([true, false]);
  expect([octagon.copy().expandBy(1).contains([3, 2]), octagon.expandBy(-1).isNull]).toEqual([true, true]);
});
