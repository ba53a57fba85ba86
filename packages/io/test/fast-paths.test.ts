// Each short cut against the general code, which a harmless change to the input or the options forces.
import { lineString, point } from "@planimeter/core";
import { readTWKB, readWKB, readWKT, writeTWKB, writeWKB } from "@planimeter/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyOrdinate, moderateOrdinate } from "#support/arbitraries";

const bits = (geometry) => [geometry.isEmpty, ...geometry.toCoordinates().flatMap(({ x, y }) => [x, y])];
const outcome = (action) => {
  try {
    return bits(action());
  } catch (error) {
    return error.code;
  }
};
const decimal = fc.oneof(anyOrdinate.map(String), fc.stringMatching(/^-?\d{0,9}\.?\d{0,9}$/));

test("a plain WKT point reads as a padded one does", () => {
  fc.assert(
    fc.property(decimal, decimal, (x, y) => {
      expect(outcome(() => readWKT(`POINT (${x} ${y})`))).toEqual(outcome(() => readWKT(` POINT (${x} ${y})`)));
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ["LINESTRING (0 0", 2],
  ["LINESTRING M (0 0 0", 3],
  ["LINESTRING (0 0 NULL", 3],
  ["LINESTRING (0 0 NULL 0", 4],
])("plain vertices after %j read as those parted by tabs do, errors included", (start, stride) => {
  const odd = fc.constantFrom("nan", "-inf", "null", "1e999", "1.7e308", "7e", "+3", "4x", "1 2", "");
  const number = fc.oneof({ arbitrary: moderateOrdinate.map(String), weight: 30 }, decimal, odd);
  const ordinates = fc.array(number, { minLength: stride, maxLength: stride });
  const vertex = fc.tuple(fc.constantFrom(", ", ",", " ,", ",  "), ordinates).map(([comma, v]) => comma + v.join(" "));
  const read = (text) => {
    try {
      const line = readWKT(text);
      return [line.layout, line.toCoordinates()];
    } catch (error) {
      return [error.code, error.offset, error.reason];
    }
  };
  fc.assert(
    fc.property(fc.array(vertex, { minLength: 1 }), fc.constantFrom(")", " )", ""), (vertices, end) => {
      const text = start + vertices.join("") + end;
      expect(read(text)).toEqual(read(text.replaceAll(" ", "\t")));
    }),
  );
});

test("WKT vertices read the same however widely they are spaced", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(decimal, decimal), { minLength: 2 }), (pairs) => {
      const read = (gap) => outcome(() => readWKT(`LINESTRING (${pairs.map((pair) => pair.join(gap)).join(", ")})`));
      expect(read(" ")).toEqual(read("  "));
    }),
  );
});

test("plain XY vertices carry on where the parser's buffer grows", () => {
  const line = lineString(Array.from({ length: 9000 }, (_, i) => [i, i / 8]));
  expect(readWKT(String(line))).toEqual(line);
});

test("a plain WKB point is written and read as any other", () => {
  fc.assert(
    fc.property(fc.double(), fc.double(), (x, y) => {
      const bytes = writeWKB(point([x, y]));
      expect(bytes).toEqual(writeWKB(point([x, y]), {}));
      expect(bits(readWKB(bytes))).toEqual(bits(readWKB(writeWKB(point([x, y]), { byteOrder: "big" }))));
    }),
  );
});

const spread = fc.oneof(
  moderateOrdinate,
  fc.integer({ min: 0, max: 2 }),
  fc.integer().map((n) => n / 8),
);
const xy = fc.tuple(spread, spread);

test("plain TWKB agrees with XYZ at Z = 0, which takes no short cut", () => {
  const shapes = fc.oneof(
    xy.map((p) => point(p)),
    fc.array(xy, { minLength: 2, maxLength: 30 }).map((p) => lineString(p)),
  );
  fc.assert(
    fc.property(shapes, fc.integer({ min: 0, max: 7 }), (geometry, precision) => {
      const plain = writeTWKB(geometry, { precision });
      expect(bits(readTWKB(plain))).toEqual(bits(readTWKB(writeTWKB(geometry, { precision, layout: "XYZ" }))));
      const boxed = writeTWKB(geometry, { precision, bbox: true });
      expect(boxed.slice(2 - plain.length)).toEqual(plain.slice(2));
    }),
    { numRuns: 1000 },
  );
});
