import {
  lineString,
  lineStringsFromColumns,
  point,
  pointsFromColumns,
  polygonsFromColumns,
  toColumns,
} from "@planimeter/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyOrdinate, layouts, shapes } from "../../../test/support/arbitraries.js";
import { thrownBy } from "../../../test/support/errors.js";

const six = { x: [0, 9, 0, 1, 2, 1], y: [0, 0, 9, 1, 1, 2] };
const [outer, inner] = ["(0 0, 9 0, 0 9, 0 0)", "(1 1, 2 1, 1 2, 1 1)"];

test.each([
  [pointsFromColumns, { x: [], y: [] }, []],
  [polygonsFromColumns, { x: [], y: [] }, []],
  [pointsFromColumns, { x: Int8Array.of(1), y: [2], m: [3] }, ["POINT M (1 2 3)"]],
  [pointsFromColumns, { x: [1, 2], y: [3, 4], featureId: [0, 0] }, ["POINT (1 3)", "POINT (2 4)"]],
  [pointsFromColumns, { x: [1, 2], y: [3, 4], partId: [0, 1] }, ["MULTIPOINT ((1 3), (2 4))"]],
  [
    lineStringsFromColumns,
    { ...six, featureId: [..."aabbaa"] },
    ["LINESTRING (0 0, 9 0)", "LINESTRING (0 9, 1 1)", "LINESTRING (2 1, 1 2)"],
  ],
  [polygonsFromColumns, { x: [0, 10, 0], y: [0, 0, 10] }, ["POLYGON ((0 0, 10 0, 0 10, 0 0))"]],
  [polygonsFromColumns, { ...six, ringId: BigInt64Array.of(5n, 5n, 5n, 2n, 2n, 2n) }, [`POLYGON (${outer}, ${inner})`]],
  [
    polygonsFromColumns,
    { ...six, featureId: [..."aaabbb"], ringId: [..."rrrrrr"] },
    [`POLYGON (${outer})`, `POLYGON (${inner})`],
  ],
  [polygonsFromColumns, { ...six, partId: [..."aaabbb"] }, [`MULTIPOLYGON ((${outer}), (${inner}))`]],
])("columns %# make their geometries", (build, columns, expected) => {
  expect(build(columns).map(String)).toEqual(expected);
});

test.each([
  [pointsFromColumns, null, /columns must be/],
  [pointsFromColumns, { x: [1] }, /y must be an array/],
  [pointsFromColumns, { x: [1], y: [1, 2] }, /length of y must be 1/],
  [pointsFromColumns, { x: [1, "2"], y: [1, 2] }, /row 1: x must be a number/],
  [lineStringsFromColumns, { ...six, featureId: [0, 0, null, 1, 1, 1] }, /row 2: featureId/],
  [lineStringsFromColumns, { ...six, featureId: [0, 0, 0, 0, 0, 1] }, /row 5: /],
  [polygonsFromColumns, { ...six, ringId: [0, 0, 0, 0, 1, 1] }, /row 4: a ring needs/],
])("bad columns %# are refused", (build, columns, message) => {
  expect(thrownBy(() => build(columns)).message).toMatch(message);
});

test("toColumns widens the layout, skips what is empty and checks SRIDs", () => {
  const { z, featureId, partId } = toColumns([point([1, 2, 3]), lineString(), point([4, 5])]);
  expect([[...z], [...featureId], partId]).toEqual([[3, Number.NaN], [0, 2], undefined]);
  expect(thrownBy(() => toColumns([1, 2].map((srid) => point([0, 0], { srid })))).code).toBe("SRID_MISMATCH");
  expect(pointsFromColumns({ x: [0], y: [0], srid: 1 }, { srid: 2 })[0].srid).toBe(2);
});

test.each([
  ["point", "multiPoint", pointsFromColumns],
  ["line", "multiLine", lineStringsFromColumns],
  ["polygon", "multiPolygon", polygonsFromColumns],
])("any mix of %s and %s comes back from columns", (single, multi, build) => {
  const lists = layouts.chain((layout) => {
    const all = shapes(anyOrdinate, layout, { empties: false });
    return fc.array(fc.oneof(all[single], all[multi]), { maxLength: 4 });
  });
  fc.assert(
    fc.property(lists, (list) => {
      const back = build(toColumns(list.map((geometry) => geometry.withSRID(3857))));
      expect(back.map((geometry) => `${geometry.srid} ${geometry}`)).toEqual(
        list.map((geometry) => `3857 ${geometry}`),
      );
    }),
  );
});
