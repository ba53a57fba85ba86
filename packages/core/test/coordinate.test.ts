import * as P from "@planimeter/core";
import { expect, test } from "vitest";

const { Coordinate, coordinateSequence, CoordinateSequence } = P;

test("equality, order and distance ignore Z unless they say otherwise", () => {
  const c = new Coordinate(1, 2, 3);
  expect([...c, c.z, c.m]).toEqual([1, 2, 3, NaN]);
  expect([c.equals2D([1, 2, 9]), c.equals2D([1.5, 2]), c.equals2D({ x: 1.5, y: 2 }, 0.5)]).toEqual([true, false, true]);
  expect([c.equals3D([1, 2, 3]), c.equals3D([1, 2]), new Coordinate(1, 2).equals3D([1, 2])]).toEqual([
    true,
    false,
    true,
  ]);
  expect([c.equalsWithin([1, 2, 4], { z: 1 }), c.equalsWithin([1, 2, 4], { z: 0.5 })]).toEqual([true, false]);
  expect([c.compareTo([2, 0]), c.compareTo([1, 2, 0]), c.compareTo([1, 1])]).toEqual([-1, 0, 1]);
  expect([c.distance([4, 6, 15]), c.distance3D([4, 6, 15]), c.distance3D([4, 6])]).toEqual([5, 13, 5]);
});

test("ordinates can be read and set by number", () => {
  const c = new Coordinate(1, 2);
  expect(String(c.copy().setOrdinate(3, 4))).toBe("(1, 2, m=4)");
  expect([c.getOrdinate(1), c.getOrdinate(3), c.isValid, c.setOrdinate(0, Infinity).isValid]).toEqual([
    2,
    NaN,
    true,
    false,
  ]);
});

test("helpers over lists", () => {
  const open = [
    [0, 0],
    [1, 0],
    [1, 0],
    [0, 1],
  ];
  expect(P.removeRepeatedPoints(open).join("")).toBe("(0, 0)(1, 0)(0, 1)");
  expect([open, P.closeRing(open), []].map(P.isClosedRing)).toEqual([false, true, false]);
  expect([open, open.toReversed(), []].map(P.isCounterClockwise)).toEqual([true, false, false]);
  expect(P.compareCoordinates(open, open.toReversed())).toBe(-1);
  expect(P.compareCoordinates(open, open.toReversed(), { anyDirection: true })).toBe(0);
});

test("a sequence goes to and from flat doubles", () => {
  const sequence = new CoordinateSequence(Float64Array.of(1, 2, 3, 4, 5, 6), "XYM");
  expect([sequence.size, sequence.getX(1), sequence.getY(1), sequence.getZ(1), sequence.getM(1)]).toEqual([
    2,
    4,
    5,
    NaN,
    6,
  ]);
  expect([...sequence.getOrdinates("m"), ...sequence.getOrdinates("z")]).toEqual([3, 6, NaN, NaN]);
  expect([
    ...coordinateSequence([...sequence])
      .reverse()
      .toFloat64Array(),
  ]).toEqual([4, 5, 6, 1, 2, 3]);
});
