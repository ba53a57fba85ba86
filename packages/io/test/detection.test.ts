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

test.each([
  ["roads.geojson", "MALFORMED_INPUT", "a file's name"],
  ["./my data/run 2.GPX", "UNKNOWN_FORMAT", "a file's name"],
  ["name,lon,lat\r\nWell,7,50\r\n", "MALFORMED_INPUT", "a table"],
  [Buffer.from("SQLite format 3\0\x10\0\x01\x01"), "MALFORMED_INPUT", "a GeoPackage"],
  [Buffer.from([0, 0, 0x27, 0x0a, ...Array(96).fill(0)]), "MALFORMED_INPUT", "a shapefile"],
])("input that was meant for openDataset is named: %#", (input, code, kind) => {
  const message = expect.stringMatching(`this looks like ${kind}: .*openDataset`);
  for (const read of [readGeometry, readFeatures])
    expect(() => read(input)).toThrow(expect.objectContaining({ name: "ParseError", code, message }));
});

test.each(["POINT (7, 50)\n", "SRID=4326;POINT 7\n", '{"type":"Feature","id":"a.txt', "LINESTRING (0 0,\n1"])(
  "a fault in %j is not put down to another format",
  (text) => expect(tryReadGeometry(text).error.message).not.toContain("openDataset"),
);
