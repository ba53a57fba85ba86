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

test("WKT vertices read the same however widely they are spaced", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(decimal, decimal), { minLength: 2 }), (pairs) => {
      const read = (gap) => outcome(() => readWKT(`LINESTRING (${pairs.map((pair) => pair.join(gap)).join(", ")})`));
      expect(read(" ")).toEqual(read("  "));
    }),
  );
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
