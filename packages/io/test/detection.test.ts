import * as P from "@planimeter/core";
import { readFeatures, readGeometry, tryReadGeometry, writeFeatures, writeTWKB } from "@planimeter/io";
import { expect, test } from "vitest";

const pair = [P.point([7, 8]), P.point([1, 2])];
const texts = (features) => features.map((feature) => String(feature.geometry));

test.each(["wkt", "ewkt", "wkb", "ewkb", "twkb", "geojson", "geojsonl"])("%s is read back", (format) => {
  const options = format === "twkb" ? { format } : {};
  const text = writeFeatures(pair, { format, hex: true });
  const saved = [Buffer.from(text), Buffer.from(`\ufeff${text}`), Buffer.from(`\ufeff${text}`, "utf16le")];
  for (const input of [text, ...saved, writeFeatures(pair, { format })]) {
    expect(texts(readFeatures(input, options))).toEqual(pair.map(String));
  }
  expect(String(readGeometry(writeFeatures([pair[0]], { format }), options))).toBe("POINT (7 8)");
});

test("bytes that are not UTF-8 are Windows-1252", () => {
  const bytes = Buffer.from('{"type":"Feature","geometry":null,"properties":{"a":"\xe9\x80"}}', "latin1");
  expect(readFeatures(bytes)[0].properties).toEqual({ a: "é€" });
});

test("splitCollection makes a feature of each member", () => {
  expect(texts(readFeatures(String(P.geometryCollection(pair)), { splitCollection: true }))).toEqual(pair.map(String));
});

test("tryReadGeometry gives errors as values, and TWKB is never guessed", () => {
  expect(tryReadGeometry("POINT (7 8)")).toEqual({ ok: true, geometry: pair[0] });
  expect(tryReadGeometry("?").error.code).toBe("UNKNOWN_FORMAT");
  expect(tryReadGeometry(writeTWKB(pair[0])).ok).toBe(false);
});
