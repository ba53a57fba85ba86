import { lineString, multiLineString } from "@planimeter/core";
import { toGeoJSON, writeGeoJSON, writeHexWKB, writeWKT } from "@planimeter/io";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { toHex } from "../src/binary/bytes.js";
import { textOfAscii } from "../src/text/ascii.js";
import { checkFitsInText } from "../src/text/fits.js";

// Zeroed memory that is never touched costs nothing.
test("text longer than the longest string is refused by name", () => {
  expect(thrownBy(() => textOfAscii(new Uint8Array(2 ** 29)))).toMatchObject({ code: "LIMIT_EXCEEDED" });
  expect(thrownBy(() => toHex(new Uint8Array(2 ** 28)))).toMatchObject({ code: "LIMIT_EXCEEDED" });
});

// The parts are one object, so this has 50 million vertices and takes no memory.
const line = lineString(Array.from({ length: 10_000 }, (_, i) => [i / 7, i / 3]));
const huge = multiLineString(new Array(5000).fill(line));

test.each([
  ["WKT", writeWKT],
  ["rounded WKT", (geometry) => writeWKT(geometry, { decimals: 6 })],
  ["hex WKB", writeHexWKB],
  ["GeoJSON text", writeGeoJSON],
  ["a GeoJSON object", toGeoJSON],
])("%s that is too large is refused", (_, write) => {
  expect(() => write(huge)).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
});

test("Z counts towards the length of a text", () => {
  const steep = lineString(Array.from({ length: 10_000 }, (_, i) => [0, 0, (i + 0.5) / 7e200]));
  const lines = multiLineString(new Array(3000).fill(steep));
  expect(thrownBy(() => checkFitsInText(lines, 4))).toMatchObject({ code: "LIMIT_EXCEEDED" });
});
