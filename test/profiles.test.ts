// One property for every operation that keeps Z or M: a result has the values that the input has at that place.
//
// The inputs' vertices are numbered, M is that number, and Z is -2 times it. So a value names one place on one pass.
// Positions are on a small grid and often repeat, so paths pause at their ends and at crossings, and retrace themselves.
import * as P from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import * as L from "@planimeter/linearref";
import * as T from "@planimeter/topology";
import fc from "fast-check";
import { expect, test } from "vitest";

const NOISE = 1e-9;
const OVERLAYS = ["intersection", "union", "difference", "symmetricDifference"];
const SCALES = { z: -2, m: 1 };

const stop = fc.record({ at: fc.tuple(fc.nat(4), fc.nat(4)), stays: fc.constantFrom(1, 1, 1, 2, 2, 3) });
const path = fc
  .tuple(fc.array(stop, { minLength: 3, maxLength: 6 }), fc.nat(2))
  .map(([stops, back]) => [...stops, ...stops.slice(-1 - back, -1).reverse()])
  .map((stops) => stops.flatMap(({ at, stays }) => Array(stays).fill(at)))
  .filter((positions) => new Set(positions.map(String)).size > 1);
const share = fc.nat(16).map((n) => n / 16);

/** Lines and polygons along some paths. Each polygon's ring is its line, and one more vertex. */
function inputsOf(paths) {
  const places = [];
  const rings = paths.map((positions) => {
    const ring = [...positions, positions[0]].map(([x, y]) => {
      const number = places.push([x, y]) - 1;
      return [x, y, SCALES.z * number, SCALES.m * number];
    });
    // A gap in the numbers keeps the paths apart.
    places.push([Number.NaN, Number.NaN]);
    return ring;
  });
  return {
    places,
    lines: rings.map((ring) => P.lineString(ring.slice(0, -1))),
    areas: rings.map((ring) => P.polygon([ring])),
  };
}

/** How far a vertex is from the place that has a number. With `isOffset`, from the segments that have that place. */
function miss(places, { x, y }, number, isOffset) {
  const whole = Math.abs(number - Math.round(number)) < NOISE ? Math.round(number) : number;
  const [from, to] = [places[Math.floor(whole)], places[Math.ceil(whole)]];
  if (!from || !to || Number.isNaN(from[0] + to[0])) return Infinity;
  const place = from.map((value, k) => value + (whole % 1) * (to[k] - value));
  const ends = isOffset
    ? [nextPlace(places, Math.floor(whole), -1, place), nextPlace(places, Math.ceil(whole), 1, place)]
    : [place, place];
  return P.distance(P.point([x, y]), P.lineString([ends[0], place, ends[1]]));
}

/** The first position from a vertex on, one way along its path, that is not the given one. */
function nextPlace(places, vertex, step, place) {
  if (!places[vertex] || Number.isNaN(places[vertex][0])) return place;
  return String(places[vertex]) === String(place) ? nextPlace(places, vertex + step, step, place) : places[vertex];
}

function pathsOf(result) {
  if (Array.isArray(result)) return result.flatMap(pathsOf);
  if (!P.isGeometry(result)) return [[result]];
  if (result.geometries) return pathsOf([...result.geometries]);
  return (result.dimension === 2 ? [...result.rings()] : [result]).map((part) => part.toCoordinates());
}

/**
 * A vertex must be within `reach` of the place that its values name. Unless the operation `takesShortCuts`, the ends of
 * each segment must also name places on one segment of the input, which shows that no pause is lost or smeared.
 */
function faultsOf(result, places, { reach = 0, names = ["z", "m"], takesShortCuts = false, isOffset = false }) {
  return pathsOf(result).flatMap((vertices) =>
    vertices.flatMap((vertex, i) =>
      names.flatMap((name) => {
        const number = vertex[name] / SCALES[name];
        if (!(miss(places, vertex, number, isOffset) <= reach + NOISE)) return [`${name} of ${vertex} in ${result}`];
        if (takesShortCuts || i === 0 || vertex.equals2D(vertices[i - 1])) return [];
        const [low, high] = [number, vertices[i - 1][name] / SCALES[name]].sort((a, b) => a - b);
        return Math.floor(low + NOISE) + 1 >= high - NOISE ? [] : [`${name} up to ${vertex} in ${result}`];
      }),
    ),
  );
}

const flat = (geometry) => P.polygon([geometry.toCoordinates().map(({ x, y }) => [x + 0.5, y])]);
const indexed = (line) => new L.LengthIndexedLine(line);
const overlays = (a, b, options) => OVERLAYS.map((name) => T[name](a, b, options));
const withoutPoints = (results) =>
  pathsOf(results)
    .filter((vertices) => vertices.length > 1)
    .map((list) => P.lineString(list));
/** Where two inputs cross, a ring or point has the mean of their heights. */
const MEASURES = { names: ["m"] };
const ON_GRID = { reach: 1.5 * Math.SQRT1_2 };
const GRID = { gridSize: 1.5 };
const NEAR = { reach: 0.7, isOffset: true };
const MITRED = { join: "mitre", mitreLimit: 2, cap: "square" };

const OPERATIONS = {
  "clipping a line": [({ lines: [a], areas: [, b] }) => [T.intersection(a, flat(b)), T.difference(a, flat(b))]],
  "crossing a line": [
    ({ lines: [a], areas: [, b] }) => T.intersection(P.boundary(flat(b)).reverse(), a),
    { takesShortCuts: true },
  ],
  "clipping a line on a grid": [({ lines: [a], areas: [, b] }) => T.intersection(a, flat(b), GRID), ON_GRID],
  "overlays of lines": [({ lines: [a, b] }) => withoutPoints(overlays(a, b))],
  "overlays of lines on a grid": [({ lines: [a, b] }) => withoutPoints(overlays(a, b, GRID)), ON_GRID],
  "overlays of any two": [
    ({ lines, areas }) => [lines[0], areas[0]].flatMap((a) => [lines[1], areas[1]].map((b) => overlays(a, b))),
    MEASURES,
  ],
  "overlays of polygons on a grid": [({ areas: [a, b] }) => overlays(a, b, GRID), { ...MEASURES, ...ON_GRID }],
  "unionAll of lines": [({ lines }) => T.unionAll(lines)],
  "unionAll of a heap": [({ areas }) => T.unionAll([...areas, ...areas, ...areas]), MEASURES],
  lineMerge: [({ lines }) => [T.lineMerge(lines), T.lineMerge(T.unionAll(lines))]],
  "polygonize of a line": [({ lines: [a] }) => [T.polygonize(a), T.polygonize(a, { node: true })]],
  "polygonize of lines": [({ lines }) => [T.polygonize(lines), T.polygonize(lines, { node: true })], MEASURES],
  "makeValid of a ring": [({ areas: [a] }) => T.makeValid(a)],
  "makeValid with a hole": [({ areas }) => T.makeValid(P.polygon(areas.map((area) => area.toCoordinates()))), MEASURES],
  "reducePrecision of a line": [({ lines: [a] }) => T.reducePrecision(a, GRID.gridSize), ON_GRID],
  "reducePrecision of a polygon": [
    ({ areas: [a] }) => T.reducePrecision(a, GRID.gridSize),
    { ...MEASURES, ...ON_GRID },
  ],
  simplify: [
    ({ lines: [a], areas: [b] }, t) => [
      T.simplify(a, t),
      T.simplify(a, t, { preserveTopology: false }),
      T.simplify(b, t),
    ],
    { takesShortCuts: true },
  ],
  densify: [({ lines: [a], areas: [b] }) => [T.densify(a, 0.7), T.densify(b, 0.7)]],
  "hulls and nearest points": [
    ({ lines: [a, b] }) => [T.convexHull(a), P.nearestPoints(a, b)],
    { takesShortCuts: true },
  ],
  // To keep its measures in order, an offset may hold one for up to half the distance.
  offsetCurve: [
    ({ lines: [a] }) => [T.offsetCurve(a, 0.7), T.offsetCurve(a, -0.7)],
    { ...NEAR, reach: 1.5 * NEAR.reach },
  ],
  "buffer of lines": [({ lines }) => [T.buffer(lines[0], 0.7), T.buffer(P.collect(lines), 0.7, { cap: "flat" })], NEAR],
  "buffer with mitres": [({ lines: [a] }) => T.buffer(a, 0.3, MITRED), NEAR],
  "single-sided buffer": [
    ({ lines: [a] }) => [0.7, -0.7].map((size) => T.buffer(a, size, { singleSided: true })),
    NEAR,
  ],
  "buffer of a polygon": [({ areas: [a] }) => [T.buffer(a, 0.7), T.buffer(a, -0.3)], NEAR],
  extractLine: [({ lines: [a] }, s, t) => indexed(a).extractLine(s * a.length, t * a.length)],
  splitAtLengths: [({ lines: [a] }, s) => L.splitAtLengths(indexed(a), [1, 2, s * a.length])],
  splitAtPoints: [({ lines: [a, b] }) => L.splitAtPoints(indexed(a), b.toCoordinates())],
  stations: [({ lines: [a] }) => L.stations(indexed(a), 0.5, { includeEnd: true }).map(({ point }) => point)],
  "locateAlong and locateBetween": [
    ({ lines: [a] }, s, t) => [L.locateAlong(a, 8 * s), L.locateBetween(a, 8 * Math.min(s, t), 8 * Math.max(s, t))],
  ],
  "calibrate and addMeasure": [
    ({ lines: [a] }, s, t) => [L.calibrate(a, [[4 * s, 4 * t, 50]]), L.addMeasure(a, 0, 1)],
    { names: ["z"] },
  ],
};

test.each(Object.keys(OPERATIONS))("%s gives each place its own Z and M", (name) => {
  const [operation, options = {}] = OPERATIONS[name];
  fc.assert(
    fc.property(fc.tuple(path, path, path), share, share, (paths, s, t) => {
      const inputs = inputsOf(paths);
      expect(faultsOf(operation(inputs, s, t), inputs.places, options).slice(0, 1)).toEqual([]);
    }),
    { numRuns: Number(process.env.RUNS ?? 40) },
  );
});

test("a long track that wanders and pauses, which is buffered in pieces, keeps its passes apart", () => {
  const steps = fc.array(fc.tuple(fc.nat(40), fc.nat(40), fc.nat(4)), { minLength: 140, maxLength: 140 });
  fc.assert(
    fc.property(fc.noShrink(fc.noBias(steps)), (list) => {
      const track = list.flatMap(([x, y, wait], i) => Array(wait === 0 ? 2 : 1).fill([(i + x) / 50, y / 50]));
      const { lines, places } = inputsOf([track]);
      const shapes = [{}, { cap: "flat" }, { singleSided: true }].map((style) => T.buffer(lines[0], 0.7, style));
      expect(faultsOf(shapes, places, NEAR).slice(0, 1)).toEqual([]);
    }),
    { numRuns: 3 },
  );
});

test.each([
  ["(0 0 0, 10 0 10, 10 0 610)", "(2 0 2, 8 0 8)"],
  ["(0 0 0, 0 0 600, 10 0 610)", "(2 0 602, 8 0 608)"],
  ["(0 0 0, 5 0 10, 5 0 40, 5 0 40, 5 0 70, 10 0 80)", "(2 0 4, 5 0 10, 5 0 40, 5 0 70, 8 0 76)"],
  ["(3 0 0, 3 0 60, 7 0 64, 7 0 90)", "(3 0 0, 3 0 60, 7 0 64, 7 0 90)"],
  ["(0 0 0, 2 0 2, 2 0 62, 8 0 68, 8 0 98, 9 0 99)", "(2 0 62, 8 0 68)"],
])("the track %s, clipped to X from 2 to 8, is %s", (track, expected) => {
  for (const gridSize of [undefined, 1]) {
    const clipped = T.intersection(readWKT(`LINESTRING M ${track}`), P.toGeometry(new P.Envelope(2, 8, -1, 1)), {
      gridSize,
    });
    expect(String(clipped)).toBe(`LINESTRING M ${expected}`);
  }
});

test("vertices that round to one place keep the first and last of their values", () => {
  const track = readWKT("LINESTRING M (0 0 0, 4.9 0 5, 5 0.1 30, 5.1 0 65, 9 0 69)");
  for (const rounded of [T.reducePrecision(track, 1), T.unionAll(track, { gridSize: 1 })])
    expect(String(rounded)).toBe("LINESTRING M (0 0 0, 5 0 5, 5 0 65, 9 0 69)");
});

test("where two rings cross, the heights are averaged and each measure stays with its own ring", () => {
  const low = readWKT("POLYGON ZM ((0 0 0 1, 2 0 0 1, 0 2 0 1, 0 0 0 1))");
  const high = readWKT("POLYGON ZM ((1 -1 8 2, 5 -1 8 2, 1 3 8 2, 1 -1 8 2))");
  expect(
    new Set(
      T.intersection(low, high)
        .toCoordinates()
        .map(({ x, y, z, m }) => `${x} ${y} ${z} ${m}`),
    ),
  ).toEqual(new Set(["1 0 4 1", "2 0 0 1", "1 1 4 1", "1 1 4 2", "1 0 4 2"]));
});
