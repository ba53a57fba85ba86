import { lineString } from "@planimeter/core";
import { readPolyline, readWKT, writePolyline } from "@planimeter/io";
import fc from "fast-check";
import { expect, test } from "vitest";

const codeOf = (action) => {
  try {
    action();
  } catch (error) {
    return error.code;
  }
};

test.each([
  ["", "LINESTRING EMPTY"],
  ["??A@", "LINESTRING (0 0, -0.00001 0.00001)"],
  ["_@`@??", "LINESTRING (-0.00017 0.00016, -0.00017 0.00016)"],
])("%j is %s", (text, wkt) => {
  expect(String(readPolyline(text))).toBe(wkt);
  expect(writePolyline(readWKT(wkt))).toBe(text);
});

test("one position is a line of no length, and space round the text is passed over", () => {
  const line = readPolyline(" AC\r\n");
  expect([String(line), line.srid]).toEqual(["LINESTRING (0.00002 0.00001, 0.00002 0.00001)", 4326]);
});

test.each([5, 6, 7])("any line comes back exactly at precision %i", (precision) => {
  const scale = 10 ** precision;
  const degrees = (most) => fc.integer({ min: -most * scale, max: most * scale }).map((steps) => steps / scale);
  fc.assert(
    fc.property(fc.array(fc.tuple(degrees(180), degrees(90)), { minLength: 2 }), (positions) => {
      const line = lineString(positions);
      expect(String(readPolyline(writePolyline(line, { precision }), { precision }))).toBe(String(line));
    }),
  );
});

test("text that is cut inside a position is refused", () => {
  const text = writePolyline(readWKT("LINESTRING (10 50, 11 51)"));
  const betweenPositions = writePolyline(readWKT("LINESTRING (10 50, 10 50)")).length - "??".length;
  for (let end = 1; end < text.length; end++) {
    const code = codeOf(() => readPolyline(text.slice(0, end)));
    expect(code).toBe(end === betweenPositions ? undefined : "UNEXPECTED_END");
  }
});

test("a stray character or too low a precision is refused with its place", () => {
  expect(() => readPolyline("??%3F?")).toThrow('polyline at line 1, column 3: expected a latitude, found "%"');
  const fine = writePolyline(readWKT("LINESTRING (10 50, 11 51)"), { precision: 6 });
  expect(() => readPolyline(fine)).toThrow(/latitude 500.*precision/);
  expect(codeOf(() => readPolyline(`${"~".repeat(300)}??`))).toBe("MALFORMED_INPUT");
  expect(codeOf(() => readPolyline("", { precision: 8 }))).toBe("INVALID_ARGUMENT");
});

test.each([
  ["POINT (1 2)", "NOT_REPRESENTABLE"],
  ["MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))", "NOT_REPRESENTABLE"],
  ["LINESTRING (500000 4000000, 0 0)", "NOT_GEOGRAPHIC"],
  ["SRID=27700;LINESTRING (0 0, 1 1)", "NOT_GEOGRAPHIC"],
])("%s cannot be written", (wkt, code) => {
  expect(codeOf(() => writePolyline(readWKT(wkt)))).toBe(code);
});

test("dropping Z and M is said", () => {
  const said = [];
  writePolyline(readWKT("LINESTRING ZM (0 0 1 2, 1 1 3 4)"), { onLoss: (message) => said.push(message) });
  expect(said).toEqual([expect.stringContaining(" Z"), expect.stringContaining(" M")]);
});
