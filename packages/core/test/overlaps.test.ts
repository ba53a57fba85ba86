import { multiLineString } from "@planimeter/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOrdinate } from "#support/arbitraries";
import { segmentsMeet } from "../src/numeric/segments.js";
import { indexOf } from "../src/search/geometry-index.js";
import { somePair, somePairWithin } from "../src/search/overlaps.js";

const path = fc.array(fc.tuple(gridOrdinate(15), gridOrdinate(15)), { minLength: 2, maxLength: 40, size: "max" });
const trees = fc.array(path, { minLength: 1, maxLength: 7 }).map((paths) => indexOf(multiLineString(paths)).tree);
const segmentsOf = ({ xy, starts }) => [...Array(xy.length / 2).keys()].filter((i) => !starts.includes(i + 1));
const meet = (a, i, b, j) => segmentsMeet(...a.xy.subarray(2 * i, 2 * i + 4), ...b.xy.subarray(2 * j, 2 * j + 4));

test("a search of two trees visits every pair of segments that meet, once", () => {
  fc.assert(
    fc.property(trees, trees, (a, b) => {
      const found = [];
      somePair(a, b, (i, j) => void (meet(a, i, b, j) && found.push(`${i} ${j}`)));
      const all = segmentsOf(a).flatMap((i) => segmentsOf(b).flatMap((j) => (meet(a, i, b, j) ? `${i} ${j}` : [])));
      expect(found.sort()).toEqual(all.sort());
    }),
    { numRuns: 40 },
  );
});

test("a search of one tree visits every pair that meet and are not consecutive, of those that have changed", () => {
  fc.assert(
    fc.property(trees, fc.integer({ min: 1, max: 9 }), (tree, every) => {
      const changed = Int32Array.from({ length: tree.xy.length / 2 }, (_, i) => Math.ceil(i / every));
      const isWanted = (i, j) => j > i + 1 && (i % every === 0 || j % every === 0) && meet(tree, i, tree, j);
      const found = [];
      const visit = (i, j) =>
        void (isWanted(Math.min(i, j), Math.max(i, j)) && found.push(`${Math.min(i, j)} ${Math.max(i, j)}`));
      somePairWithin(tree, visit, every === 1 ? undefined : { changed });
      const all = segmentsOf(tree).flatMap((i) => segmentsOf(tree).flatMap((j) => (isWanted(i, j) ? `${i} ${j}` : [])));
      expect(found.sort()).toEqual(all.sort());
    }),
    { numRuns: 60 },
  );
});
