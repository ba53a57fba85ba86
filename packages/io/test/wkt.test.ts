import * as P from "@planimeter/core";
import { readWKT, WKTReader, WKTWriter, writeWKT } from "@planimeter/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geometries, moderateOrdinate, shapes } from "#support/arbitraries";
import { thrownBy } from "#support/errors";
import { geosShape, geosTest } from "#support/geos";

test.each([
  ["\ufeff\tpOiNt\r\n(\u00a07   8 ) ", "POINT (7 8)"],
  ["POINTM(7 8 9)", "POINT M (7 8 9)"],
  ["pointzm empty", "POINT ZM EMPTY"],
  ["POINT (7 8 9)", "POINT Z (7 8 9)"],
  ["POINT (7 8 9 6)", "POINT ZM (7 8 9 6)"],
  ["POINT (7 8 NULL 6)", "POINT M (7 8 6)"],
  ["LINESTRING (7 8 NULL, 1 2 3)", "LINESTRING Z (7 8 NaN, 1 2 3)"],
  ["POINT (+.5 -25E-1 3.)", "POINT Z (0.5 -2.5 3)"],
  ["MULTIPOINT (EMPTY, 7 8 9, (1 2 3))", "MULTIPOINT Z (EMPTY, (7 8 9), (1 2 3))"],
  ["MULTIPOLYGON ( )", "MULTIPOLYGON EMPTY"],
  ["GEOMETRYCOLLECTIONM(POINT(7 8 9))", "GEOMETRYCOLLECTION M (POINT M (7 8 9))"],
  ["linearring(0 0,5 0,5 5,0 0)", "LINEARRING (0 0, 5 0, 5 5, 0 0)"],
])("reads %j", (text, expected) => expect(String(readWKT(text))).toBe(expected));

test("reads a line that outgrows the parser's buffer", () => {
  const line = P.lineString(Array.from({ length: 9000 }, (_, i) => [i, -i, i / 8]));
  expect(readWKT(String(line)).equalsExact(line)).toBe(true);
});

test("reads NaN and infinities", () => {
  const { x, y, z } = readWKT("POINT (inf -Infinity nan)");
  expect([x, y, z]).toEqual([Infinity, -Infinity, NaN]);
});

test.each([
  ["", "UNEXPECTED_END", 0],
  ["POINT (7 8) x", "MALFORMED_INPUT", 12],
  ["POINTLINESTRING (1 2, 3 4)", "MALFORMED_INPUT", 0],
  ["POINTEMPTY", "MALFORMED_INPUT", 0],
  ["POLYGON ()", "MALFORMED_INPUT", 9],
  ["POINT (7e+-1 8)", "MALFORMED_INPUT", 7],
  ["POINT (7)", "MALFORMED_INPUT", 8],
  ["POINT (7 8 9 6 5)", "MALFORMED_INPUT", 15],
  ["POINT Z (7 8)", "MALFORMED_INPUT", 9],
  ["POINT (7.1.2 8)", "MALFORMED_INPUT", 7],
  ["POINT (7e 8)", "MALFORMED_INPUT", 7],
  ["POINT (7-8)", "MALFORMED_INPUT", 7],
  ["POINT (1e999 8)", "MALFORMED_INPUT", 7],
  ["POINT (NULL 8)", "MALFORMED_INPUT", 7],
  ["POINT (7 8 -NULL)", "MALFORMED_INPUT", 11],
  ["LINESTRING (7 8, 1 2 3)", "MALFORMED_INPUT", 17],
  ["CurvePolygonZ EMPTY", "UNSUPPORTED_TYPE", 0],
])("refuses %j", (text, code, offset) => {
  expect(thrownBy(() => readWKT(text))).toMatchObject({ name: "ParseError", format: "wkt", code, offset });
});

test("an error gives the line, the column, what was expected and what was found", () => {
  const { message } = thrownBy(() => readWKT("LINESTRING (\r\n1 2,\n 3 four)"));
  expect(message).toBe('WKT at line 3, column 4: expected a number, found "four"');
});

test.each([
  [{ flavor: "ewkt", decimals: 1 }, "SRID=28992;POINT Z (1.3 0 30)"],
  [{ decimals: 2, trim: false }, "POINT Z (1.26 0.00 30.00)"],
  [{ decimals: 0, trim: false }, "POINT Z (1 0 30)"],
  [{ layout: "XYM" }, "POINT M (1.256 -0.001 NaN)"],
  [{ transform: (g) => g.withLayout("XY") }, "POINT (1.256 -0.001)"],
])("writes with %j", (options, expected) => {
  expect(new WKTWriter(options).write(P.point([1.256, -0.001, 30], { srid: 28992 }))).toBe(expected);
});

test("decimals never gives an exponent", () => {
  expect(writeWKT(P.point([1e21, 2e-8]), { decimals: 9 })).toBe(`POINT (1${"0".repeat(21)} 0.00000002)`);
});

test("expect refuses any other type", () => {
  expect(thrownBy(() => new WKTReader({ expect: "Polygon" }).read("POINT EMPTY")).code).toBe("WRONG_TYPE");
});

test("writeWKT equals toString", () => {
  fc.assert(fc.property(geometries(), (g) => writeWKT(g) === String(g)));
});

test("GEOS reads what is written, and what GEOS writes is read", () => {
  const eighths = moderateOrdinate.map((value) => Math.round(8 * value) / 8 + 0);
  fc.assert(
    fc.property(shapes(eighths, "XY", { empties: false }).any, (g) => {
      expect(readWKT(geosShape("Geom_clone", writeWKT(g)))).toEqual(g);
      expect(geosTest("EqualsExact", g, writeWKT(g, { decimals: 5, trim: false }), 0)).toBe(true);
    }),
  );
});
