import {
  collect,
  Envelope,
  geometryCollection,
  lineString,
  locate,
  multiPoint,
  polygon,
  toGeometry,
} from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import * as T from "@planimeter/topology";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOrdinate, shapes } from "#support/arbitraries";
import { thrownBy } from "#support/errors";
import { geosShape, geosTest } from "#support/geos";
import { validShapes } from "#support/valid";

const SQUARE = "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))";
const BOW_TIE = "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))";
const OPERATIONS = {
  intersection: "Intersection",
  union: "Union",
  difference: "Difference",
  symmetricDifference: "SymDifference",
};
const normal = (geometry) => String(geometry.normalize());

test.each([
  ["intersection", SQUARE, "POLYGON ((2 0, 4 0, 4 2, 2 2, 2 0))", "LINESTRING (2 0, 2 2)"],
  ["intersection", SQUARE, "POLYGON ((2 2, 4 2, 4 4, 2 2))", "POINT (2 2)"],
  ["intersection", SQUARE, "LINESTRING (5 5, 6 6)", "LINESTRING EMPTY"],
  ["difference", "POINT (1 1)", SQUARE, "POINT EMPTY"],
  ["symmetricDifference", SQUARE, SQUARE, "POLYGON EMPTY"],
  [
    "difference",
    SQUARE,
    "POLYGON ((0 0, 1 0.5, 0.5 1, 0 0))",
    "POLYGON ((0 0, 0 2, 2 2, 2 0, 0 0), (0 0, 1 0.5, 0.5 1, 0 0))",
  ],
  [
    "union",
    SQUARE,
    "GEOMETRYCOLLECTION (POINT (1 1), POINT (5 5), LINESTRING (9 9, 9 9))",
    `GEOMETRYCOLLECTION (POINT (5 5), POINT (9 9), POLYGON ((0 0, 0 2, 2 2, 2 0, 0 0)))`,
  ],
  ["intersection", BOW_TIE, "LINESTRING (0 0.5, 2 0.5)", "MULTILINESTRING ((0 0.5, 0.5 0.5), (1.5 0.5, 2 0.5))"],
  ["intersection", "LINESTRING ZM (0 0 0 0, 2 2 10 4)", "LINESTRING Z (0 2 20, 2 0 30)", "POINT ZM (1 1 15 2)"],
  [
    "intersection",
    "POLYGON Z ((0 0 0, 4 0 4, 0 4 0, 0 0 0))",
    "POLYGON ((0 0, 1 0, 0 1, 0 0))",
    "POLYGON Z ((0 0 0, 0 1 0, 1 0 1, 0 0 0))",
  ],
])("%s of %s and %s", (name, a, b, expected) => {
  expect(normal(T[name](readWKT(a), readWKT(b)))).toBe(expected);
});

test("lines keep their order, direction, measures and SRID", () => {
  const line = readWKT("SRID=7;LINESTRING M (3 1 0, 1 1 2, -1 1 4)");
  expect(T.difference(line, readWKT(SQUARE))).toEqual(
    readWKT("SRID=7;MULTILINESTRING M ((3 1 0, 2 1 1), (0 1 3, -1 1 4))"),
  );
});

test("each overlay of valid input is valid, and is what GEOS gives", () => {
  const { simple } = validShapes(6);
  fc.assert(
    fc.property(simple, simple, fc.constantFrom(...Object.keys(OPERATIONS)), (a, b, name) => {
      const result = T[name](a, b);
      // Where the boxes are apart, GEOS hands back a line that runs over itself as it is. Its unary union does not.
      const raw = readWKT(geosShape(OPERATIONS[name], a, b));
      const expected = raw.isEmpty ? raw : readWKT(geosShape("UnaryUnion", raw));
      expect([T.isValid(result), result.dimension]).toEqual([true, expected.dimension]);
      expect(result.area).toBeCloseTo(expected.area, 9);
      expect(result.length).toBeCloseTo(expected.length, 9);
    }),
    { numRuns: 1500 },
  );
});

test("a collection relates to others as its union does, where no crossing is rounded", () => {
  const ordinate = gridOrdinate(4);
  const box = fc.tuple(ordinate, ordinate, ordinate, ordinate).map((sides) => toGeometry(new Envelope(...sides)));
  const boxes = fc
    .array(box, { maxLength: 5 })
    .map((list) => geometryCollection(list.filter(({ dimension }) => dimension !== 1)));
  fc.assert(
    fc.property(boxes, validShapes(4).any, (a, b) => {
      expect(String(T.relate(a, b))).toBe(String(T.relate(T.unionAll(a), b)));
    }),
    { numRuns: 500 },
  );
});

test("with a grid, the result is valid and on the grid", () => {
  const { any } = validShapes(30, 10);
  fc.assert(
    fc.property(
      any,
      any,
      fc.constantFrom(...Object.keys(OPERATIONS)),
      fc.constantFrom(1, 0.2, 0.25, 2),
      (a, b, name, gridSize) => {
        for (const result of [
          T[name](a, b, { gridSize }),
          T.reducePrecision(a, gridSize),
          T.unionAll([a, b], { gridSize }),
        ]) {
          expect(geosTest("isValid", result)).toBe(true);
          expect(
            result
              .toCoordinates()
              .flatMap(({ x, y }) => [x, y])
              .filter((value) => value !== Math.round(value / gridSize) / (1 / gridSize)),
          ).toEqual([]);
        }
      },
    ),
    { numRuns: 500 },
  );
});

test("area that collapses on a grid stays as a line in an overlay, and is dropped by reducePrecision", () => {
  const sliver = readWKT("POLYGON ((0 0, 5 0, 5 0.4, 0 0))");
  expect(normal(T.union(sliver, readWKT("POINT EMPTY"), { gridSize: 1 }))).toBe("LINESTRING (0 0, 5 0)");
  expect(String(T.reducePrecision(sliver, 1))).toBe("POLYGON EMPTY");
  expect(String(T.reducePrecision(readWKT("POINT (0.5 -0.5)"), 1))).toBe("POINT (1 0)");
});

test.each([1e300, 1e-300])("ordinates of about %d", (scale) => {
  const scaled = (wkt) => readWKT(wkt).mapCoordinates(({ x, y }) => [x * scale, y * scale]);
  const result = T.intersection(scaled(SQUARE), scaled("POLYGON ((1 1, 3 1, 3 3, 1 3, 1 1))"));
  expect(result.equalsNormalized(scaled("POLYGON ((1 1, 2 1, 2 2, 1 2, 1 1))"))).toBe(true);
});

test.each([
  ["a ring that winds twice", "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0, 2 0, 2 2, 0 2, 0 0))", 16],
  ["a hole outside its shell", "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0), (5 5, 6 5, 6 6, 5 6, 5 5))", 5],
  ["a hole given first", "POLYGON ((1 1, 2 1, 2 2, 1 2, 1 1), (0 0, 3 0, 3 3, 0 3, 0 0))", 8],
  ["overlapping parts", "MULTIPOLYGON (((0 0, 2 0, 2 2, 0 2, 0 0)), ((1 1, 3 1, 3 3, 1 3, 1 1)))", 7],
  ["a vertex that is not finite", "POLYGON ((0 0, 2 0, NaN 1, 2 2, 0 2, 0 0))", 4],
])("makeValid of %s", (_, wkt, area) => {
  expect([T.makeValid(readWKT(wkt)).area, T.unionAll([readWKT(wkt)]).area]).toEqual([area, area]);
});

test("makeValid always gives something valid, which holds whatever an odd number of turns of a lone ring does", () => {
  const wild = shapes(
    fc.oneof({ weight: 40, arbitrary: gridOrdinate(10).map((n) => n / 10) }, fc.constant(Number.NaN)),
    "XYZ",
  );
  fc.assert(
    fc.property(wild.any, (geometry) => {
      const repaired = T.makeValid(geometry);
      expect([geosTest("isValid", repaired), repaired.layout]).toEqual([true, "XYZ"]);
      if (geometry.type !== "Polygon" || geometry.holes.length > 0 || Number.isNaN(geometry.length)) return;
      if (locate(geometry, 0.4321, 0.5137) === "interior") expect(locate(repaired, 0.4321, 0.5137)).toBe("interior");
    }),
    { numRuns: 1000 },
  );
});

test("a heap of polygons unites as they do one by one", () => {
  fc.assert(
    fc.property(fc.array(validShapes(8).polygon, { minLength: 12, maxLength: 24 }), (heap) => {
      expect(T.unionAll(heap).area).toBeCloseTo(heap.reduce((sum, each) => T.union(sum, each)).area, 9);
    }),
    { numRuns: 30 },
  );
});

test("polygonize and lineMerge", () => {
  const lines = ["(0 0, 4 0, 4 4)", "(0 0, 0 4, 4 4, 9 9)", "(4 4, 0 0)", "(2 1, 3 1, 3 2, 2 1)", "(0 2, 2 2)"].map(
    (text) => readWKT(`LINESTRING ${text}`),
  );
  const areas = (options) =>
    T.polygonize(lines, options)
      .geometries.map(({ area }) => area)
      .sort();
  expect([areas(), areas({ node: true })]).toEqual([
    [0.5, 7.5, 8],
    [0.5, 2, 6, 7.5],
  ]);
  const pieces = readWKT(
    "MULTILINESTRING Z ((1 0 1, 0 0 0), (1 0 1, 2 0 2), (2 0 2, 3 0 3), (3 0 3, 4 1 4), (3 0 3, 4 -1 4))",
  );
  expect(String(T.lineMerge(pieces))).toBe(
    "MULTILINESTRING Z ((0 0 0, 1 0 1, 2 0 2, 3 0 3), (3 0 3, 4 1 4), (3 0 3, 4 -1 4))",
  );
  expect(T.lineMerge(collect([readWKT("LINESTRING (0 0, 1 0, 1 1)"), readWKT("LINESTRING (0 0, 1 1)")])).isClosed).toBe(
    true,
  );
});

test("bad input is refused by name", () => {
  const square = readWKT(SQUARE);
  expect(thrownBy(() => T.union(square, readWKT("LINESTRING (0 0, NaN 1)")))).toMatchObject({
    code: "NON_FINITE",
    message: expect.stringMatching(/vertex 1 of the second geometry/),
  });
  expect(thrownBy(() => T.union(square.withSRID(1), square.withSRID(2))).code).toBe("SRID_MISMATCH");
  for (const action of [
    () => T.union(square, square, { gridSize: -1 }),
    () => T.unionAll([square, 5]),
    () => T.reducePrecision(square, 0),
    () => T.makeValid(SQUARE),
  ]) {
    expect(thrownBy(action).code).toBe("INVALID_ARGUMENT");
  }
});

test.each([
  ["intersection", "POINT (1 1)", "LINESTRING Z (0 0 0, 2 2 10)", "POINT Z (1 1 5)"],
  ["intersection", "POINT (1 1)", "POINT Z (1 1 4)", "POINT Z (1 1 4)"],
  ["intersection", "LINESTRING Z (0 0 0, 2 2 10)", "POINT ZM (1 1 3 7)", "POINT ZM (1 1 3 7)"],
  ["union", "POINT Z (1 1 5)", "POINT M (1 1 7)", "POINT ZM (1 1 5 7)"],
])("in the %s of %s and %s, a point takes only what it lacks", (operation, a, b, expected) => {
  expect(String(T[operation](readWKT(a), readWKT(b)))).toBe(expected);
});

test("a small shape cuts from a huge one just what it does from the same in small parts", () => {
  const rim = Array.from({ length: 5000 }, (_, i) => {
    const [radius, angle] = [6 + 2 * Math.sin(i / 40), (i * Math.PI) / 2500];
    return [6 + radius * Math.cos(angle), 6 + radius * Math.sin(angle)];
  });
  const area = polygon([
    [...rim, rim[0]],
    [
      [5, 5],
      [7, 5],
      [6, 7],
      [5, 5],
    ],
  ]);
  fc.assert(
    fc.property(validShapes(12).simple, fc.constantFrom(area, lineString(rim), multiPoint(rim)), (small, huge) => {
      // A member with as many vertices, far away, keeps the huge one from being cut down first.
      const padded = geometryCollection([small, lineString(rim.map((_, i) => [i, 99]))]);
      const [quick, plain] = [T.intersection(small, huge), T.intersection(padded, huge)];
      expect(T.isValid(quick)).toBe(true);
      expect(quick.area).toBeCloseTo(plain.area, 9);
      expect(quick.length).toBeCloseTo(plain.length, 9);
      expect(quick.numPoints).toBe(plain.numPoints);
    }),
    { numRuns: 60 },
  );
});

test("at a junction, lineMerge fills in a Z or M that one side lacks, and keeps both sides if they differ", () => {
  const pieces = readWKT("MULTILINESTRING ZM ((0 0 1 1, 1 0 NaN 2), (1 0 5 6, 2 0 7 8), (2 0 7 NaN, 3 0 9 9))");
  expect(String(T.lineMerge(pieces))).toBe("LINESTRING ZM (0 0 1 1, 1 0 5 2, 1 0 5 6, 2 0 7 8, 3 0 9 9)");
});

test("an iterable or an option's getter may itself call the library", () => {
  const [square, bowTie] = [readWKT(SQUARE), readWKT(BOW_TIE)];
  const afterOtherWork = (value) => {
    const other = readWKT("GEOMETRYCOLLECTION (POINT (9 9), LINESTRING (5 5, 9 7, 5 9, 7 4))");
    T.isValid(T.union(T.buffer(other, 1, { quadrantSegments: 3 }), other, { gridSize: 0.5 }));
    return value;
  };
  const results = (pass) => {
    const option = (name, value) => Object.defineProperty({}, name, { get: () => pass(value) });
    function* each(...geometries) {
      for (const geometry of geometries) yield pass(geometry);
    }
    return [
      T.unionAll(each(square, bowTie), option("gridSize", 0.25)),
      T.difference(square, bowTie, option("gridSize", 0.25)),
      T.polygonize(each(bowTie), option("node", true)),
      T.buffer(bowTie, 1, option("quadrantSegments", 5)),
      T.buffer(readWKT("POINT (0 0)"), 1, option("quadrantSegments", 5)),
      T.offsetCurve(square, 0.5, option("join", "mitre")),
    ];
  };
  expect(results(afterOtherWork)).toEqual(results((value) => value));
});
