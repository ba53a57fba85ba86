import { multiPolygon } from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import { expect, test } from "vitest";
import { isValid, simplify, unionAll } from "../src/index.js";
import { resolveConflicts, unsafeSpans } from "../src/simplify/conflicts.js";
import { DouglasPeucker } from "../src/simplify/douglas-peucker.js";
import { wholeNumbers } from "./whole-numbers.js";

function expectSameAsPlainSearch(xy, starts, tolerance) {
  const [local, plain] = [0, 1].map(() => new DouglasPeucker(xy, tolerance));
  for (const each of [local, plain])
    for (const [path, end] of starts.slice(1).entries()) each.simplify(starts[path], end - 1);
  resolveConflicts(local, starts);
  for (let unsafe = unsafeSpans(plain, starts); unsafe.size > 0; unsafe = unsafeSpans(plain, starts))
    for (const from of unsafe) plain.refine(from, plain.isKept.indexOf(1, from + 1));
  expect(local.isKept).toEqual(plain.isKept);
}

test("looking only near new spans keeps the vertices that searching them all keeps", () => {
  const below = wholeNumbers(11);
  for (let trial = 0; trial < 300; trial++) {
    const starts = [0, 20, 40, 60, 80, 100];
    const xy = Float64Array.from({ length: 200 }, (_, i) =>
      i & 1 ? 3 * Math.floor(i / 40) + below(2 + (trial % 6)) : ((i / 2) % 20) + below(2),
    );
    expectSameAsPlainSearch(xy, starts, 1 + (trial % 5));
  }
});

test("nested contours keep the vertices that searching them all keeps", () => {
  const below = wholeNumbers(5);
  const [rings, size] = [70, 41];
  const starts = Array.from({ length: rings + 1 }, (_, ring) => ring * size);
  for (const tolerance of [1, 4, 15, 200]) {
    const xy = new Float64Array(2 * rings * size);
    for (let vertex = 0; vertex < rings * size; vertex++) {
      const [radius, angle] = [20 + 3 * Math.floor(vertex / size) + below(4), (6 * (vertex % size)) / size];
      xy.set([Math.round(radius * Math.cos(angle)), Math.round(radius * Math.sin(angle))], 2 * vertex);
    }
    expectSameAsPlainSearch(xy, starts, tolerance);
  }
});

test.each([
  ["(0 0 0, 5 0 5, 10 0 10, 10 0 300, 10 0 610, 10 9 619)", "(0 0 0, 10 0 10, 10 0 610, 10 9 619)"],
  ["(0 0 0, 0 0 60, 5 0 65, 5 0 70, 9 0 74, 9 0 99)", "(0 0 0, 0 0 60, 9 0 74, 9 0 99)"],
  ["(0 0 0, 10 0 10, 10 0 10, 10 9 19)", "(0 0 0, 10 0 10, 10 9 19)"],
])("simplify keeps both ends of a pause at a kept position of %s", (track, expected) => {
  expect(String(simplify(readWKT(`LINESTRING M ${track}`), 1))).toBe(`LINESTRING M ${expected}`);
});

test.each([0, 0.5, 3])("the union of many square bands has the right area when one is moved by %d", (shift) => {
  const square = (r, x) => [
    [x - r, -r],
    [x + r, -r],
    [x + r, r],
    [x - r, r],
    [x - r, -r],
  ];
  const bands = Array.from({ length: 60 }, (_, k) => {
    const x = k === 30 ? shift : 0;
    return multiPolygon([[square(4 * k + 4, x), square(4 * k + 3, x)]]);
  });
  const union = unionAll(bands);
  expect(isValid(union)).toBe(true);
  expect(union.area).toBe(bands.reduce((sum, band) => sum + band.area, 0));
});
