// Contacts that are decided by one comparison: on the edge of a grid cell, or at the end of a segment.
import { lineString, multiLineString } from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import { unionAll } from "@planimeter/topology";
import { expect, test } from "vitest";

/** Every segment from one point to another whose ordinates are among these. */
function segmentsOn(ordinates) {
  const points = ordinates.flatMap((x) => ordinates.map((y) => [x, y]));
  return points.flatMap((from) => points.filter((to) => to !== from).map((to) => [from, to]));
}

const snapRounded = (...lines) => unionAll(multiLineString(lines), { gridSize: 1 });
const hasVertex = (geometry, x, y) => geometry.toCoordinates().some((vertex) => vertex.x === x && vertex.y === y);
/** It makes a cell hot, and then collapses. */
const speckAt = (x, y) => [
  [x, y],
  [x + 0.125, y],
];

test("a segment is drawn to a hot cell just if some point of it rounds to that cell", () => {
  // These segments meet the cell's edges at multiples of 1/60 of their length, so twice as many samples miss nothing.
  const SAMPLES = 120;
  const passesOrigin = ([from, to]) => {
    const roundsToZero = (axis, i) => Math.round((from[axis] * (SAMPLES - i) + to[axis] * i) / SAMPLES) === 0;
    for (let i = 0; i <= SAMPLES; i++) if (roundsToZero(0, i) && roundsToZero(1, i)) return true;
    return false;
  };
  const collapses = ([from, to]) => from.every((value, axis) => Math.round(value) === Math.round(to[axis]));
  const wrong = segmentsOn([-1.5, -1, -0.5, 0, 0.5, 1, 1.5])
    .filter((segment) => !collapses(segment))
    .filter((segment) => hasVertex(snapRounded(segment, speckAt(0, 0)), 0, 0) !== passesOrigin(segment));
  expect(wrong).toEqual([]);
});

test.each([
  ["on a cell's lower edge is in that cell", 0, 1],
  ["that only rounds to that edge is in the cell before", 2 ** -53, 0],
])("a crossing %s", (_, nudge, cell) => {
  // The second line crosses the first at 0.5, less a hundredth of the nudge.
  const lines = [
    [
      [-5, 0],
      [5, 0],
    ],
    [
      [0.5, -3],
      [0.5 - nudge, 297],
    ],
  ];
  const swapped = lines.map((line) => line.map(([x, y]) => [y, x]));
  for (const ordered of [(pair) => pair, (pair) => pair.toReversed()]) {
    expect([0, 1].filter((x) => hasVertex(snapRounded(...ordered(lines)), x, 0))).toEqual([cell]);
    expect([0, 1].filter((y) => hasVertex(snapRounded(...ordered(swapped)), 0, y))).toEqual([cell]);
  }
});

test.each([
  [4, 0],
  [-4, 0],
  [0, 4],
  [0, -4],
])("a segment to (%d, %d) visits hot cells in order", (x, y) => {
  const at = (share) => [share * x + 0, share * y + 0];
  const specks = [0.5, 0.75, 0.25].map((share) => speckAt(...at(share)));
  expect(String(snapRounded([at(0), at(1)], ...specks))).toBe(String(lineString([0, 0.25, 0.5, 0.75, 1].map(at))));
});

test("segments in line are cut at each other's ends, and what they share is kept once", () => {
  const ends = [0, 1, 2, 3];
  const spans = ends.flatMap((from) => ends.filter((to) => to !== from).map((to) => [from, to]));
  const holds = (span, x) => Math.min(...span) < x && x < Math.max(...span);
  for (const pair of spans.flatMap((first) => spans.map((second) => [first, second]))) {
    const united = unionAll(multiLineString(pair.map((span) => span.map((x) => [x, 0]))));
    const covered = [0.5, 1.5, 2.5].filter((x) => pair.some((span) => holds(span, x)));
    const vertices = ends.filter((x) => hasVertex(united, x, 0));
    expect([pair, united.length, vertices]).toEqual([
      pair,
      covered.length,
      ends.filter((x) => pair.flat().includes(x)),
    ]);
  }
});

test.each(["(0 0, 2 0), (1 0, 1 1)", "(0 0, 2 0), (1 1, 1 0)", "(1 0, 1 1), (0 0, 2 0)", "(1 1, 1 0), (0 0, 2 0)"])(
  "an end that touches a segment splits it: %s",
  (lines) => {
    expect(String(unionAll(readWKT(`MULTILINESTRING (${lines})`)).normalize())).toBe(
      "MULTILINESTRING ((0 0, 1 0), (1 0, 1 1), (1 0, 2 0))",
    );
  },
);
