// Features that wait for a header, and the bytes that writers use again on their way out.
import { lineString, point } from "@planimeter/core";
import { writeDataset } from "@planimeter/files";
import { readWKT, writeWKB } from "@planimeter/io";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";
import { opened, written } from "#support/datasets";
import { textReader } from "../src/common/utf8.js";
import { stagedEncoder } from "../src/formats/staging/staged.js";

const { path } = workspace();
const CONTAINERS = ["shp", "gpkg", "fgb", "parquet", "arrow"];
const sameBytes = (a, b) => Buffer.compare(writeWKB(a), writeWKB(b)) === 0;

it("a cursor gives the same values raw as decoded, whatever shares a column", () => {
  const value = fc.oneof(
    ...[fc.constant(null), fc.boolean(), fc.integer(), fc.double(), fc.bigInt(), fc.date(), fc.uint8Array()],
    ...[fc.string({ unit: "binary", maxLength: 80 }), fc.array(fc.integer())],
  );
  const bytesOf = (each) => (typeof each === "string" ? new TextEncoder().encode(each) : each);
  const finish = ({ columns, cursor }) => {
    for (const record = cursor(); record.next(); ) {
      const raw = columns.map((_, i) => record.raw(i)?.toBytes?.() ?? record.raw(i));
      expect(raw).toEqual(columns.map((_, i) => bytesOf(record.value(i))));
    }
    return [];
  };
  const rows = fc.array(fc.dictionary(fc.constantFrom("a", "b", "c"), value), { maxLength: 4 });
  const check = (all) => {
    const encoder = stagedEncoder({ origin: () => ({}), onLoss() {} }, { finish });
    for (const properties of all) encoder.write({ geometry: null, properties });
    encoder.end();
    encoder.close();
  };
  fc.assert(fc.property(rows, check), { seed: 19, numRuns: 500 });
});

it("short text is read as the engine's decoder reads it", () => {
  const read = textReader({ onLoss() {} });
  const texts = fc.oneof(...["binary-ascii", "binary"].map((unit) => fc.string({ unit, maxLength: 60, size: "max" })));
  const check = (text) => {
    const bytes = new TextEncoder().encode(`é${text}é`);
    expect(read(bytes, 2, bytes.length - 2)).toBe(text);
  };
  fc.assert(fc.property(texts, check), { seed: 19 });
});

const features = Array.from({ length: 1500 }, (_, i) => ({
  geometry: lineString(Array.from({ length: i === 700 ? 70_000 : 2 }, (_, k) => [(i * 37) % 101, i + k])),
  properties: { n: i, name: `${"ø".repeat(i % 120)}x` },
}));

describe.each(CONTAINERS)("%s", (format) => {
  it("keeps records that are longer than any buffer among short ones, in a file and in a stream", async () => {
    await writeDataset(features, path(`long.${format}`));
    for (const source of [path(`long.${format}`), (await written(features, { format })).bytes]) {
      const back = (await opened(source)).features.sort((a, b) => a.properties.n - b.properties.n);
      expect(back.map(({ properties }) => properties)).toEqual(features.map(({ properties }) => properties));
      expect(back.every(({ geometry }, i) => sameBytes(geometry, features[i].geometry))).toBe(true);
    }
  });

  it("says that half of a surrogate pair is lost from a name", async () => {
    const { said } = await written([{ geometry: point([1, 2]), properties: { "a\udc00": 1 } }], { format });
    expect(said).toContainEqual(expect.stringMatching(/surrogate/));
  });
});

it.each([...CONTAINERS, "csv", "kml", "gpx", "gml", "georss"])(
  "%s says when text loses a character",
  async (format) => {
    const trip = async (name) => {
      const { bytes, said } = await written([{ geometry: point([1, 2]), properties: { name } }], { format });
      return [(await opened(bytes)).features[0].properties.name, said];
    };
    expect(await trip("a\ud83db")).toEqual(["a\ufffdb", [expect.stringMatching(/surrogate pair.*U\+FFFD/)]]);
    expect(await trip("a🛣\ufffd")).toEqual(["a🛣\ufffd", []]);
  },
);

it("FlatGeobuf keeps each feature with its box, where they are too many bytes to put in order at once", async () => {
  const large = Array.from({ length: 36 }, (_, n) => ({
    geometry: point([(n * 7) % 36, n % 5]),
    properties: { n, bytes: new Uint8Array(1 << 20).fill(n) },
  }));
  await writeDataset(large, path("large.fgb"));
  const marksOf = (all) =>
    all.map(({ geometry, properties: { n, bytes } }) => `${n} ${bytes.at(-1)} ${geometry}`).sort();
  const back = await opened(path("large.fgb"), { bbox: [0, 0, 36, 3] });
  expect(marksOf(back.features)).toEqual(marksOf(large.filter(({ geometry }) => geometry.y <= 3)));
});

it("a shapefile of nothing but empty geometries has their system", async () => {
  const { bytes } = await written([readWKT("SRID=25832;POLYGON EMPTY")], { format: "shp" });
  expect(await opened(bytes)).toMatchObject({ srid: 25832, said: [], features: [{ geometry: null }] });
});
