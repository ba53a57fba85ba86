import { geometryCollection, lineString, multiLineString, multiPoint, multiPolygon, polygon } from "@planimeter/core";
import { GeometryIndex, segmentsMeet } from "@planimeter/core/internal";
import { afterAll, expect, test, vi } from "vitest";
import { difference, intersects, isSimple, makeValid, polygonize, relate, validate } from "../src/index.js";
import { areDeeplyNested, isDeeplyNested } from "../src/sweep/nesting.js";
import { someMeetingBySweep } from "../src/sweep/pairs.js";
import { wholeNumbers } from "./whole-numbers.js";

// Test files share their imports, and a module that another has loaded would not see the spy.
vi.hoisted(() => vi.resetModules());
afterAll(() => void vi.resetModules());

vi.mock("../src/sweep/nesting.js", { spy: true });

/** What an operation gives by the index, and what it gives by the sweep. */
function bothWays(operation) {
  return [false, true].map((sweeps) => {
    for (const choice of [isDeeplyNested, areDeeplyNested]) vi.mocked(choice).mockReset().mockReturnValue(sweeps);
    const result = operation();
    for (const choice of [isDeeplyNested, areDeeplyNested]) vi.mocked(choice).mockReset();
    return result;
  });
}

const below = wholeNumbers(7);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const scribble = (count, unit = 1) => times(count, () => [unit * below(7), unit * below(7)]);

/** An octagon either way round, with a repeated vertex, and each corner moved by less than `jitter`. */
function octagon(radius, jitter) {
  const corners = times(8, (i) =>
    [Math.cos, Math.sin].map((wave) => radius * Math.round(wave((i * Math.PI) / 4)) + below(jitter)),
  );
  if (below(2)) corners.reverse();
  return [corners[0], ...corners, corners[0]];
}

test("the sweep visits each pair of segments that meet, once", () => {
  for (let trial = 0; trial < 400; trial++) {
    // Tenths are inexact, so that lines all but meet in one point.
    const lines = multiLineString(times(16, () => scribble(2, trial % 2 ? 1 : 0.1)));
    const { tree } = new GeometryIndex(lines);
    const ends = (path) => tree.xy.subarray(4 * path, 4 * path + 4);
    const paths = times(16, (path) => path).filter((path) => lines.geometries[path].length > 0);
    const expected = paths.flatMap((a) =>
      paths.filter((b) => a < b && segmentsMeet(...ends(a), ...ends(b))).map((b) => `${a} ${b}`),
    );
    const found = [];
    someMeetingBySweep(tree, (_i, _j, a, b) => void found.push(`${a} ${b}`));
    expect(found.sort(), String(lines)).toEqual(expected.sort());
  }
});

test("validity is the same by the sweep as by the index", () => {
  const codes = new Set();
  for (let trial = 0; trial < 1500; trial++) {
    const rings = [20, 16, 12, 8, 4].map((radius) => octagon(radius, 1 + (trial % 6)));
    for (let moves = below(3); moves > 0; moves--) rings.push(...rings.splice(below(4), 1));
    const split = 1 + below(3);
    const shape = multiPolygon([rings.slice(0, split), rings.slice(split, 4), rings.slice(4)]);
    const [byIndex, bySweep] = bothWays(() => validate(shape)?.code);
    expect(bySweep, String(shape)).toBe(byIndex);
    codes.add(byIndex);
  }
  for (const code of [undefined, "SELF_INTERSECTION", "HOLE_OUTSIDE_SHELL", "NESTED_HOLES", "NESTED_SHELLS"])
    expect(codes).toContain(code);
});

const area = () => makeValid(polygon([scribble(5)].map((ring) => [...ring, ring[0]])));
const SHAPES = [
  area,
  () => makeValid(multiPolygon([[octagon(6, 3), octagon(4, 3)], [octagon(2, 3)]])),
  () => multiLineString(times(3, () => scribble(2 + below(3)))),
  () => multiPoint(scribble(4)),
  () => geometryCollection([area(), area(), lineString(scribble(3)), multiPoint(scribble(1))]),
];

test("predicates, overlay and polygonize are the same by the sweep as by the index", () => {
  for (let trial = 0; trial < 300; trial++) {
    const [a, b] = times(2, () => SHAPES[below(SHAPES.length)]());
    const [byIndex, bySweep] = bothWays(() =>
      [relate(a, b), intersects(a, b), isSimple(a), difference(a, b).normalize(), polygonize([a, b]).normalize()].map(
        String,
      ),
    );
    expect(bySweep, `${a} ${b}`).toEqual(byIndex);
  }
});

test("the sweep is chosen for nests, however far apart, and not for a shell with many holes", () => {
  const moved = (ring, east) => ring.map(([x, y]) => [x + east, y]);
  const nests = multiLineString(times(300, (k) => moved(octagon(k + 1, 1), 1e6 * (k % 2))));
  const sieve = polygon([octagon(1000, 1), ...times(300, (k) => moved(octagon(1, 1), 3 * k))]);
  expect([nests, sieve].map((shape) => isDeeplyNested(new GeometryIndex(shape).tree))).toEqual([true, false]);
});

test("the sweep is not chosen for two heaps of segments, which cross as often as their boxes meet", () => {
  const heap = () => multiLineString(times(400, () => times(2, () => [below(1000), below(1000)])));
  expect(areDeeplyNested(new GeometryIndex(heap()).tree, new GeometryIndex(heap()).tree)).toBe(false);
});

test("a check of a spiky star gives way to the sweep, and still finds the one fault wherever it is", () => {
  const SPIKES = 2_000;
  const at = (turn, radius) => [Math.cos, Math.sin].map((wave) => radius * wave((2 * Math.PI * turn) / SPIKES));
  const ring = times(SPIKES, (i) => at(i, i % 2 === 1 ? 100 + below(9) : 1));
  const problemOf = (corners) => validate(polygon([[...corners, corners[0]]]))?.code;
  expect(problemOf(ring)).toBeUndefined();
  for (const tip of [1, 251, 999, 1_751, 1_995])
    expect(problemOf(ring.with(tip, at(tip + 3, 100)))).toBe("SELF_INTERSECTION");
});
