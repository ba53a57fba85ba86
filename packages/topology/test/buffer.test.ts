import { readFileSync } from "node:fs";
import { boundary, distance, lineString, locate, point, polygon } from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import { buffer, isSimple, isValid, makeValid, offsetCurve } from "@planimeter/topology";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOrdinate, shapes } from "#support/arbitraries";
import { thrownBy } from "#support/errors";
import { geosShape, geosTest } from "#support/geos";
import { validShapes } from "#support/valid";

const border = readWKT(readFileSync(new URL("../../../docs/data/portugal-spain-border.wkt", import.meta.url), "utf8"));
const outline = makeValid(polygon([[...border.toCoordinates(), [-9.5, 38.7], border.coordinateN(0)]]));
const share = fc.integer({ min: 0, max: 9973 }).map((n) => n / 9973);
const ELL = "LINESTRING (0 0, 10 0, 10 10)";
const SQUARE = "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))";

test.each([
  [ELL, 1, { cap: "flat", join: "mitre" }, 40],
  [ELL, 1, { cap: "square", join: "bevel" }, 43.5],
  [ELL, 1, { singleSided: true }, 19],
  [ELL, -1, { singleSided: true, join: "mitre" }, 21],
  [ELL, -1, {}, 0],
  [SQUARE, -2, {}, 36],
  [SQUARE, -5, {}, 0],
  [SQUARE, -6, { join: "mitre" }, 0],
  [SQUARE, 0, {}, 100],
  [SQUARE, 1, { join: "mitre", mitreLimit: 1 }, 144 - 4 * (Math.SQRT2 - 1) ** 2],
  ["POINT (3 4)", 1, { quadrantSegments: 1 }, 2],
  ["POINT (3 4)", 1, { cap: "square" }, 4],
  ["POINT (3 4)", 1, { cap: "flat" }, 0],
  ["LINESTRING (3 4, 3 4)", 1, { cap: "square" }, 4],
  ["LINESTRING (0 0, 6 0, 6 6, 0 6, 0 0)", 4, { join: "mitre" }, 196],
  ["POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))", 0, {}, 2],
  ["GEOMETRYCOLLECTION (POLYGON ((0 0, 5 0, 5 10, 0 10, 0 0)), POLYGON ((5 0, 10 0, 10 10, 5 10, 5 0)))", -1, {}, 64],
])("%s by %d with %j", (wkt, size, options, area) => {
  const result = buffer(readWKT(wkt), size, options);
  expect([result.area, result.dimension, isValid(result)]).toEqual([expect.closeTo(area, 9), 2, true]);
});

/** The same large geometry is often drawn again with the same size, and only the places to sample are new. */
const checkedBuffers = new WeakMap();

function checkedBuffer(geometry, size) {
  const bySize = checkedBuffers.get(geometry) ?? new Map();
  checkedBuffers.set(geometry, bySize);
  if (!bySize.has(size)) {
    const result = buffer(geometry, size);
    expect(geosTest("isValid", result)).toBe(true);
    bySize.set(size, result);
  }
  return bySize.get(size);
}

function checkSamples(geometry, size, places) {
  const result = checkedBuffer(geometry, size);
  const edge = geometry.dimension === 2 ? boundary(geometry) : undefined;
  const misplaced = [];
  const { minX, minY, width, height } = geometry.envelope.copy().expandBy(1.2 * Math.max(size, 0));
  for (const [u, v] of places) {
    const sample = point([minX + u * width, minY + v * height]);
    const away = distance(geometry, sample) || (edge ? -distance(edge, sample) : 0);
    const isClear = Math.abs(away - size) > 0.015 * Math.abs(size);
    if (isClear && (locate(result, sample) !== "exterior") !== away < size) misplaced.push(String(sample));
  }
  expect(misplaced).toEqual([]);
}
const places = fc.array(fc.tuple(share, share), { minLength: 60, maxLength: 60 });

test("on real outlines, what is clearly nearer is in the buffer and what is clearly further is not", () => {
  const sizes = share.map((n) => 10 ** (3.5 * n - 2.5));
  fc.assert(fc.property(fc.constantFrom(border, outline), sizes, places, checkSamples), { numRuns: 100 });
  fc.assert(
    fc.property(
      fc.constant(outline),
      share.map((n) => -n - 0.001),
      places,
      checkSamples,
    ),
    { numRuns: 100 },
  );
});

test("and so on random tangles", () => {
  const raw = shapes(
    gridOrdinate(20).map((n) => n / 10),
    "XY",
    { maxVertices: 14, empties: false },
  );
  const grown = fc.oneof(
    raw.line,
    raw.multiLine,
    raw.multiPoint,
    raw.ring.map((ring) => lineString(ring)),
    raw.polygon.map(makeValid),
  );
  const sizes = fc.oneof(
    fc.constantFrom(0.05, 0.1, 0.5),
    share.map((n) => 10 ** (4 * n - 2)),
  );
  fc.assert(fc.property(grown, sizes, places, checkSamples), { numRuns: 400 });
  const areas = raw.polygon.map(makeValid).filter(({ dimension }) => dimension === 2);
  fc.assert(
    fc.property(
      areas,
      share.map((n) => -0.001 - n / 2),
      places,
      checkSamples,
    ),
    { numRuns: 200 },
  );
});

test("and so on a track that winds about, which is buffered in pieces", () => {
  const steps = fc.array(fc.tuple(share, share), { minLength: 400, maxLength: 400 });
  const walks = fc.noBias(steps).map((list) => list.map(([u, v], i) => [i / 100 + u, v]));
  fc.assert(fc.property(walks.map(lineString), fc.constantFrom(0.3, 2), places, checkSamples), { numRuns: 6 });
  const saw = Array.from({ length: 4000 }, (_, i) => [i / 200, 20 + (i % 2) * 1.5]);
  fc.assert(
    fc.property(
      fc.constant(polygon([[[0, 0], ...saw, [20, 0], [0, 0]]])),
      fc.constantFrom(-0.04, 0.04),
      places,
      checkSamples,
    ),
    { numRuns: 4 },
  );
});

test("the other caps and joins agree with GEOS by area", () => {
  const caps = ["round", "flat", "square"];
  const joins = ["round", "mitre", "bevel"];
  // Long segments that keep heading east, where the libraries can only differ in their joins and caps.
  const steps = fc.array(fc.tuple(fc.integer({ min: 4, max: 9 }), fc.integer({ min: -9, max: 9 })), {
    minLength: 2,
    maxLength: 6,
  });
  const lines = steps.map((list) =>
    lineString(list.map(([, y], i) => [list.slice(0, i + 1).reduce((x, [dx]) => x + dx, 0), y])),
  );
  const inputs = fc.oneof(
    fc.tuple(lines, fc.constantFrom(0.3, 1)),
    fc.tuple(validShapes(9).polygon, fc.constantFrom(0.05, -0.02)),
    fc.tuple(fc.constantFrom(border, outline), fc.constant(0.01)),
  );
  fc.assert(
    fc.property(inputs, fc.nat(2), fc.nat(2), fc.constantFrom(1.5, 5), ([geometry, size], cap, join, mitreLimit) => {
      const ours = buffer(geometry, size, { cap: caps[cap], join: joins[join], mitreLimit });
      const theirs = readWKT(geosShape("BufferWithStyle", geometry, size, 8, cap + 1, join + 1, mitreLimit));
      expect(Math.abs(ours.area - theirs.area)).toBeLessThan(0.005 * Math.abs(size) * geometry.length);
    }),
    { numRuns: 400 },
  );
});

test("every style gives a valid result on any input", () => {
  const styles = fc.record({
    cap: fc.constantFrom("round", "flat", "square"),
    join: fc.constantFrom("round", "mitre", "bevel"),
    singleSided: fc.boolean(),
  });
  fc.assert(
    fc.property(
      shapes(gridOrdinate(5), "XYZM").any,
      fc.constantFrom(-1, -0.3, 0, 1e-16, 0.5, 1, 40),
      styles,
      (geometry, size, style) => {
        const result = buffer(geometry, size, style);
        expect([isValid(result), result.layout]).toEqual([true, "XYZM"]);
      },
    ),
    { numRuns: 600 },
  );
});

test("the short cut for a point is the buffer of a MultiPoint", () => {
  fc.assert(
    fc.property(shapes(gridOrdinate(9), "XYM").point, share, (centre, size) => {
      expect(buffer(centre, size)).toEqual(buffer(readWKT(`MULTIPOINT M (${String(centre).slice(8)})`), size));
    }),
  );
});

test.each([
  [ELL, -2, { join: "mitre" }, "LINESTRING (0 -2, 12 -2, 12 10)"],
  ["LINESTRING M (0 0 1, 5 0 2, 10 0 3)", 1, {}, "LINESTRING M (0 1 1, 5 1 2, 10 1 3)"],
  ["LINESTRING (0 0, 10 0, 10 1, 0 1)", 2, {}, "LINESTRING EMPTY"],
  ["LINESTRING (0 0, 9 0, 9 9, 0 9, 0 0)", 1, {}, "LINESTRING (1 1, 8 1, 8 8, 1 8, 1 1)"],
  [ELL, 0, {}, ELL],
])("the offset curve of %s by %d", (wkt, size, options, expected) => {
  expect(String(offsetCurve(readWKT(wkt), size, options))).toBe(expected);
});

test("an offset curve of a real line has no loops, and keeps its distance", () => {
  fc.assert(
    fc.property(
      share.map((n) => (n - 0.50001) / 2),
      (size) => {
        const curve = offsetCurve(border, size);
        expect(isSimple(curve)).toBe(true);
        expect(distance(curve, border)).toBeGreaterThan(0.985 * Math.abs(size));
        const furthest = Math.max(...curve.toCoordinates().map((vertex) => distance(point(vertex), border)));
        expect(furthest).toBeLessThan(1.002 * Math.abs(size));
      },
    ),
    { numRuns: 40 },
  );
});

test.each([[Number.NaN], [Infinity], ["1"], [1, { cap: "butt" }], [1, { quadrantSegments: 0 }], [1, 16]])(
  "%s with %j is refused",
  (size, options) => {
    for (const operation of [buffer, offsetCurve])
      expect(thrownBy(() => operation(readWKT(ELL), size, options)).code).toBe("INVALID_ARGUMENT");
  },
);

test.each(["LINESTRING (2 6, 3 6, 5 7, 7 5)", "LINESTRING (0 3, 5 7, 3 4, 5 4, 9 6)"])(
  "a dent by the end of %s leaves no false hole by the cap",
  (wkt) => {
    const line = readWKT(wkt);
    expect(distance(boundary(buffer(line, 30)), line)).toBeGreaterThan(0.989 * 30);
  },
);

test("the pieces of an offset curve are in the line's order, and an empty point has none", () => {
  const curve = offsetCurve(
    readWKT("GEOMETRYCOLLECTION (POINT EMPTY, LINESTRING (2 8, 0 2, 8 0, 2 7, 5 5, 6 5))"),
    0.2,
  );
  expect(distance(curve.geometryN(0).startPoint, point([2, 8]))).toBeCloseTo(0.2);
});

test.each([
  ["flat", "round", 3001],
  ["square", "mitre", 3003],
])("a long, crowded line with %s caps and %s joins keeps its ends", (cap, join, width) => {
  const scribble = Array.from({ length: 3000 }, (_, i) => [1500 + i / 100, (i % 2) / 4]);
  const shape = buffer(lineString([[0, 0], ...scribble, [1531, 0], [3001, 0]]), 1, { cap, join });
  expect([shape.type, shape.numInteriorRings, isValid(shape)]).toEqual(["Polygon", 0, true]);
  expect([shape.envelope.minX, shape.envelope.width]).toEqual([cap === "flat" ? 0 : -1, width]);
});

test("thousands of holes that a buffer fills, or that erosion joins, are no burden", () => {
  const square = (x, y, size) => [
    [x, y],
    [x + size, y],
    [x + size, y + size],
    [x, y + size],
    [x, y],
  ];
  const holes = Array.from({ length: 3600 }, (_, i) => square(2 * (i % 60), 2 * Math.floor(i / 60), 1));
  const sieve = polygon([square(-100, -100, 319), ...holes]);
  expect(buffer(sieve, 20, { join: "mitre" }).area).toBe(359 ** 2);
  expect(buffer(sieve, -20, { join: "mitre" }).area).toBe(279 ** 2 - 159 ** 2);
});

test("an offset too small to move any vertex leaves the line as it is", () => {
  const line = readWKT("LINESTRING (1000000 1000000, 1000010 1000003, 1000010 1000010)");
  expect(String(offsetCurve(line, 1e-12))).toBe(String(line));
});
