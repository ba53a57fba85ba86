import * as P from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const at = (x, srid) => P.point([x, x], { srid });

test.each([
  ["TOO_FEW_POINTS", () => P.lineString([[0, 0]])],
  [
    "TOO_FEW_POINTS",
    () =>
      P.linearRing([
        [0, 0],
        [0, 0],
      ]),
  ],
  [
    "RING_NOT_CLOSED",
    () =>
      P.polygon([
        [
          [0, 0],
          [1, 0],
          [1, 1],
        ],
      ]),
  ],
  ["SRID_MISMATCH", () => P.multiPoint([at(0, 1), at(1, 2)])],
  ["SRID_MISMATCH", () => P.lineString([at(0, 1), at(1, 2)])],
  ["SRID_MISMATCH", () => P.distance(at(0, 1), at(1, 2))],
  ["SRID_MISMATCH", () => P.locate(at(0, 1), at(1, 2))],
  ["INDEX_OUT_OF_RANGE", () => at(0).geometryN(1)],
])("refuses with %s (%#)", (code, action) => expect(thrownBy(action).code).toBe(code));

test("collections nest 256 deep and no further", () => {
  let nested = at(0);
  for (let i = 0; i < 256; i++) nested = P.geometryCollection([nested]);
  expect(P.distance(nested.normalize(), at(0))).toBe(0);
  expect(thrownBy(() => P.geometryCollection([nested])).code).toBe("LIMIT_EXCEEDED");
});

test("parts pass on their SRID and widen to one layout", () => {
  const ring = [at(0), at(1, 4326), at(0)];
  const built = [P.lineString(ring), P.linearRing(ring.values()), P.polygon([ring]), P.multiPolygon([[ring]])];
  expect(built.map((g) => g.srid)).toEqual([4326, 4326, 4326, 4326]);
  expect(String(P.multiPoint([[1, 2, 3], { x: 4, y: 5, m: 6 }]))).toBe("MULTIPOINT ZM ((1 2 3 NaN), (4 5 NaN 6))");
});

test.each([
  // dimension, boundaryDimension, typeCode, numPoints, numGeometries, length, area
  ["POINT M EMPTY", 0, -1, 1, 0, 1, 0, 0],
  ["LINESTRING Z (0 0 0, 3 4 9)", 1, 0, 2, 2, 1, 5, 0],
  ["LINEARRING (0 0, 3 4, 0 0)", 1, -1, 2, 3, 1, 10, 0],
  ["POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 5 1, 5 4, 1 1))", 2, 1, 3, 9, 1, 48, 75],
  ["MULTIPOINT (EMPTY, (1 1))", 0, -1, 4, 1, 2, 0, 0],
  ["GEOMETRYCOLLECTION EMPTY", -1, -1, 7, 0, 0, 0, 0],
  ["GEOMETRYCOLLECTION (POINT (1 1), POLYGON EMPTY)", 2, 1, 7, 1, 2, 0, 0],
])("properties of %s", (text, ...values) => {
  const g = readWKT(text);
  expect([g.dimension, g.boundaryDimension, g.typeCode, g.numPoints, g.numGeometries, g.length, g.area]).toEqual(
    values,
  );
  expect([String(g), g.isEmpty, g.envelope.isNull]).toEqual([text, g.numPoints === 0, g.numPoints === 0]);
});

test.each([
  ["POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0))", true],
  ["POLYGON ((0 0, 2 0, 2 1, 2 0, 0 0))", false],
  ["POLYGON ((0 0, 2 0, 2 0, 0 0, 0 0))", false],
])("isRectangle of %s", (text, answer) => expect(readWKT(text).isRectangle).toBe(answer));

test("iteration is depth first, the collection first", () => {
  const g = readWKT("GEOMETRYCOLLECTION (MULTIPOINT ((7 7)), POLYGON ((0 0, 1 0, 1 1, 0 0)))");
  expect([...g.components()].map((c) => c.type)).toEqual(["GeometryCollection", "MultiPoint", "Point", "Polygon"]);
  expect([[...g.rings()].length, [...g.sequences()].length, ...g.getOrdinates("x")]).toEqual([1, 2, 7, 0, 1, 1, 0]);
});

test("copies keep Z, M, SRID and userData", () => {
  const line = Object.assign(readWKT("SRID=7;LINESTRING ZM (0 0 1 2, 1 1 3 4)"), { userData: "a" });
  const copy = line
    .mapCoordinates(({ x, y }) => [x + 5, y])
    .reverse()
    .withLayout("XYM");
  expect([String(copy), copy.srid, copy.userData]).toEqual(["LINESTRING M (6 1 4, 5 0 2)", 7, "a"]);
});

test.each([
  [[], "GEOMETRYCOLLECTION EMPTY"],
  [["MULTIPOINT ((1 1))"], "POINT (1 1)"],
  [["POINT (0 0)", "GEOMETRYCOLLECTION (POINT (1 1))"], "MULTIPOINT ((0 0), (1 1))"],
  [["POINT (0 0)", "MULTILINESTRING ((0 0, 1 1))"], "GEOMETRYCOLLECTION (POINT (0 0), LINESTRING (0 0, 1 1))"],
])("collect %j", (texts, result) => expect(String(P.collect(texts.map((text) => readWKT(text))))).toBe(result));

test.each([
  ["floating", 0.1, 0.1],
  ["single", 0.1, Math.fround(0.1)],
  [1000, 1.23456, 1.235],
  [0.001, 1500, 2000],
  [1, -0.5, 0],
])("precision %s takes %d to %d", (precision, value, rounded) => {
  expect(new P.PrecisionModel(precision).makePrecise(value)).toBe(rounded);
});

test("a factory sets the SRID, rounds and orients", () => {
  const factory = new P.GeometryFactory({
    srid: 7,
    precisionModel: new P.PrecisionModel(1),
    ringOrientation: "clockwise",
  });
  expect(
    factory.polygon([
      [
        [0, 0],
        [4.2, 0],
        [4, 3.6],
        [0, 0],
      ],
    ]),
  ).toEqual(readWKT("SRID=7;POLYGON ((0 0, 4 4, 4 0, 0 0))"));
});

test("segments gives the ends of each, with Z", () => {
  const line = readWKT("LINESTRING Z (0 0 1, 3 4 2, 3 9 3)");
  expect(Array.from(line.segments(), (ends) => ends.join(" "))).toEqual(["(0, 0, 1) (3, 4, 2)", "(3, 4, 2) (3, 9, 3)"]);
  expect(Array.from(line.segments(), (ends) => new P.LineSegment(...ends).length)).toEqual([5, 5]);
  expect([...P.lineString().segments()]).toEqual([]);
});

test("isCoordinate looks at vertices only, in X and Y", () => {
  const line = readWKT("LINESTRING Z (0 0 1, 4 4 2)");
  expect([line.isCoordinate([4, 4, 9]), line.isCoordinate([2, 2])]).toEqual([true, false]);
});

test.each([
  ["(0 0, 4 0, 4 3, 0 3, 0 0)", true],
  ["(0 0, 0 3, 4 3, 4 0, 0 0)", true],
  ["(0 0, 4 0, 4 3, 4 0, 0 0)", false],
  ["(0 0, 4 0, 4 3, 1 3, 0 0)", false],
  ["(0 0, 4 0, 4 0, 0 0, 0 0)", false],
  ["(0 0, 4 0, 4 3, 0 3, 0 0), (1 1, 2 1, 2 2, 1 1)", false],
])("whether POLYGON (%s) is a rectangle", (rings, expected) => {
  expect(readWKT(`POLYGON (${rings})`).isRectangle).toBe(expected);
});
