import * as P from "@planimeter/core";
import { readTWKB, readTWKBEnvelope, readTWKBIds, readTWKBSize, readWKT, TWKBReader, writeTWKB } from "@planimeter/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { VarintReader } from "../src/twkb/varint-reader.js";
import { writeDelta } from "../src/twkb/varint-writer.js";

test.each([
  ["POINT (3.5 -3.5)", {}, [1, 0, 8, 7]],
  ["POINT (350 -149)", { precision: -2 }, [0x31, 0, 8, 1]],
  ["POINT (3 4)", { size: true, bbox: true }, [1, 3, 6, 6, 0, 8, 0, 6, 8]],
  ["POINT EMPTY", { size: true, bbox: true }, [1, 18, 0]],
  ["POINT M (3 4 0.5)", { precisionZ: 0, precisionM: 1 }, [1, 8, 34, 6, 8, 10]],
  ["MULTIPOINT (3 4, EMPTY, 4 4)", { ids: [1, 2, -3n] }, [4, 4, 2, 2, 5, 6, 8, 2, 0]],
  ["GEOMETRYCOLLECTION (POINT (3 4), POINT (3 4))", {}, [7, 0, 2, 1, 0, 6, 8, 1, 0, 6, 8]],
])("writes %s", (text, options, bytes) => {
  expect([...writeTWKB(readWKT(text), { precision: 0, ...options })]).toEqual(bytes);
});

test.each([
  ["LINESTRING (0 0, 0.1 0, 5 5, 5.1 5)", {}, "LINESTRING (0 0, 5 5)"],
  ["LINESTRING (0 0, 0.1 0, 0.2 0)", {}, "LINESTRING (0 0, 0 0)"],
  ["POLYGON ((0 0, 0.1 0, 0.1 0.1, 0 0.1, 0 0))", {}, "POLYGON ((0 0, 0 0, 0 0, 0 0))"],
  ["GEOMETRYCOLLECTION (POINT EMPTY)", {}, "GEOMETRYCOLLECTION EMPTY"],
  ["POINT (3 4)", { layout: "XYZM", nodataM: -9 }, "POINT ZM (3 4 0 -9)"],
])("%s loses what the format cannot hold", (text, options, expected) => {
  expect(String(readTWKB(writeTWKB(readWKT(text), { precision: 0, ...options })))).toBe(expected);
});

test("a ring stored open is closed", () => {
  expect(String(readTWKB(Uint8Array.of(3, 0, 1, 3, 0, 0, 4, 0, 0, 4)))).toBe("POLYGON ((0 0, 2 0, 2 2, 0 0))");
});

test("the header gives the size, the box and the ids", () => {
  const ids = [-(2n ** 63n), 2n ** 63n - 1n];
  const g = readWKT("MULTIPOINT ZM (1 6 3 8, 5 2 7 4)");
  const bytes = writeTWKB(g, { size: true, bbox: true, ids });
  const { envelope, z, m } = readTWKBEnvelope(bytes);
  expect([envelope.toBBox(), z, m].flat()).toEqual([1, 2, 5, 6, 3, 7, 4, 8]);
  expect([readTWKBSize(bytes), readTWKBIds(bytes)]).toEqual([bytes.length, ids]);
  const tagged = new TWKBReader({ ids: "userData" }).read(bytes);
  expect(readTWKBIds(writeTWKB(tagged, { ids: "userData" }))).toEqual(ids);
  for (const read of [readTWKBSize, readTWKBIds, readTWKBEnvelope]) expect(read(writeTWKB(g))).toBeUndefined();
});

test.each([
  [P.point([NaN, 1]), {}, "NON_FINITE"],
  [P.point([1e9, 1]), {}, "LIMIT_EXCEEDED"],
  [P.point([1, 1]), { precision: 8 }, "INVALID_ARGUMENT"],
  [P.point([1, 1]), { precisionZ: -1 }, "INVALID_ARGUMENT"],
  [P.point([1, 1]), { ids: [1] }, "INVALID_ARGUMENT"],
  [P.multiPoint([[1, 1]]), { ids: [] }, "INVALID_ARGUMENT"],
  [P.multiPoint([[1, 1]]), { ids: [2n ** 63n] }, "INVALID_ARGUMENT"],
])("refuses to write case %#", (g, options, code) => expect(thrownBy(() => writeTWKB(g, options)).code).toBe(code));

test("varints agree with BigInt arithmetic up to 2^53", () => {
  const whole = fc.integer({ min: 0, max: 53 }).chain((n) => fc.bigInt(-(2n ** BigInt(n)), 2n ** BigInt(n)));
  fc.assert(
    fc.property(whole, whole, (from, to) => {
      const zigzag = to < from ? 2n * (from - to) - 1n : 2n * (to - from);
      const bytes = new Uint8Array(16);
      const written = bytes.slice(0, writeDelta(bytes, 0, Number(from), Number(to)));
      expect(written.reduceRight((sum, byte) => 128n * sum + BigInt(byte & 127), 0n)).toBe(zigzag);
      for (const input of [bytes, written]) {
        const reader = new VarintReader(input);
        expect([reader.addDelta(Number(from)), reader.at]).toEqual([Number(to), written.length]);
      }
    }),
    { numRuns: 3000 },
  );
});
