import { Envelope, isWithinDistance, lineString, point, toGeometry } from "@planimeter/core";
import { geodesic } from "@planimeter/geodesy";
import { planar3D } from "@planimeter/linearref";
import * as T from "@planimeter/topology";
import fc from "fast-check";
import { expect, test } from "vitest";
import { validShapes } from "#support/valid";
import { JOIN_PREDICATES } from "../src/relate/join.js";

const lists = fc.array(fc.oneof({ weight: 9, arbitrary: validShapes(5).any }, fc.constant(point([]))), {
  maxLength: 5,
});
const pairsWhere = (left, right, holds) =>
  left.flatMap((a, i) => right.flatMap((b, j) => (holds(a, b) ? [[i, j]] : [])));

test("a join by each predicate, or by distance, is every pair for which it holds", () => {
  fc.assert(
    fc.property(lists, lists, fc.nat(2), (left, others, distance) => {
      const right = [...others, ...left.slice(0, 1)];
      for (const predicate of JOIN_PREDICATES)
        expect(T.spatialJoin(left, right, { predicate })).toEqual(pairsWhere(left, right, T[predicate]));
      const isNear = (a, b) => isWithinDistance(a, b, distance);
      expect(T.spatialJoin(left.values(), new Set(others), { distance })).toEqual(
        pairsWhere(left, [...new Set(others)], isNear),
      );
      expect(T.spatialJoin(left, right, { predicate: "disjoint", distance })).toEqual(
        pairsWhere(left, right, (a, b) => !isNear(a, b)),
      );
    }),
    { numRuns: 60 },
  );
});

test("with the geodesic metric, distances are metres and lines take the short way", () => {
  const [left, right] = [[point([179.9995, 0])], [point([179.99, 0]), point([-179.9995, 0])]];
  expect(T.spatialJoin(left, right, { distance: 112, metric: geodesic })).toEqual([[0, 1]]);
  expect(T.spatialJoin(left, right, { distance: 111, metric: geodesic })).toEqual([]);
  const flight = [
    lineString([
      [-60, 60],
      [60, 60],
    ]),
  ];
  const areas = [toGeometry(new Envelope(-1, 1, 59, 61)), toGeometry(new Envelope(-1, 1, 73, 75))];
  expect(T.spatialJoin(flight, areas)).toEqual([[0, 0]]);
  expect(T.spatialJoin(flight, areas, { metric: geodesic })).toEqual([[0, 1]]);
});

const here = [point([1, 2], { srid: 4326 })];

test.each([
  [here, here, { predicate: "near" }, /predicate must be one of intersects, disjoint/],
  [here, here, { predicate: "toString" }, /predicate must be one of/],
  [here, here, { distance: -1 }, /distance must be 0 or more/],
  [here, here, { predicate: "within", distance: 1 }, /intersects or disjoint to take a distance/],
  [here, here, { predicate: "within", metric: geodesic }, /"within" cannot use the geodesic metric/],
  [here, here, { metric: planar3D }, /spatialJoin cannot use the planar3D metric/],
  [[...here, null], here, {}, /left geometry 1 must be a Planimeter geometry/],
  [here, [...here, point([Number.NaN, 0])], {}, /vertex 0 of geometry 1/],
  [here[0], here, {}, /left must be an array/],
  [here, [point([9, 9], { srid: 3857 })], {}, /SRID 3857 does not match SRID 4326/],
])("bad arguments are refused: %#", (left, right, options, message) => {
  expect(() => T.spatialJoin(left, right, options)).toThrow(message);
});
