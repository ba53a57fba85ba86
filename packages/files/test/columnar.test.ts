// What GeoParquet and GeoArrow have in common.
import { GeometryError } from "@planimeter/core";
import { openDataset } from "@planimeter/files";
import { ParseError, readWKT } from "@planimeter/io";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyOrdinate, geometries } from "#support/arbitraries";
import { ewkt, mutations, read, write } from "#support/columnar";
import { unpackLZ4Frame } from "../src/formats/columnar/lz4.js";

const POINT = readWKT("SRID=4326;POINT (1 2)");
const withValues = (...values) => values.map((v) => ({ geometry: POINT, properties: { v } }));

/** A dataset whose field `v` is declared to have a type. */
async function declared(type, values) {
  const dataset = await openDataset(await write(withValues(...values), "parquet"));
  return Object.assign(dataset, { fields: [{ name: "v", type }] });
}

describe.each(["parquet", "arrow", "arrows"])("%s", (format) => {
  const trip = async (features) => {
    const said = [];
    return { ...(await read(await write(features, format, said))), said };
  };

  it("keeps every geometry, alone or among others", () =>
    fc.assert(
      fc.asyncProperty(fc.array(geometries(anyOrdinate), { minLength: 1, maxLength: 2 }), async (list) => {
        const given = [...list, null, list[0]].map((geometry) => geometry?.withSRID(0) ?? null);
        const expected = given.map((geometry) => ewkt(geometry)?.replaceAll("LINEARRING", "LINESTRING") ?? null);
        expect((await trip(given.map((geometry) => ({ geometry })))).shapes).toEqual(expected);
      }),
      { numRuns: 60, seed: 19 },
    ));

  it.each([
    ["boolean", [true, null, false]],
    ["integer", [-(2 ** 31), null, 2 ** 31 - 1]],
    ["integer64", [-(2n ** 63n), null, 2 ** 53 - 1, -(2 ** 53 - 1), 2n ** 53n + 1n]],
    ["real", [0, -0, 0, 0, 0, 0, 0, 0, 0.1, null, Number.NaN, -Infinity]],
    ["text", ["", null, "\ufeffÅby 🌍", "2024-05-01", "007"]],
    ["json", [{ a: [1, null, 2n ** 60n] }, null, "a", []]],
    ["binary", [new Uint8Array([0, 255]), null, new Uint8Array(0)]],
  ])("keeps %s values", async (type, values) => {
    const { types, rows, said } = await trip(withValues(...values));
    expect([types.v, rows.map(({ v }) => v), said]).toEqual([type, values, []]);
  });

  it.each([
    ["date", ["0001-01-01", null, "2024-02-29"]],
    ["datetime", ["1969-12-31T23:59:59.999999Z", null, "9999-05-01T10:04:30.500Z"]],
    ["datetime", ["2024-05-01T10:04:30.123456789", "2024-05-01T00:00:00"]],
    ["datetime", ["2024-05-01T00:04:30-00:30"], "datetime", ["2024-05-01T00:34:30Z"], /in UTC/],
    ["datetime", ["2024-05-01T10:04:30Z", "2024-05-01T10:04:30"], "text", undefined, /with and without a zone/],
    ["datetime", ["3024-05-01T10:04:30.123456789Z"], "text", undefined, /more digits/],
    ["date", ["2023-02-29"], "text", undefined, /not in the calendar/],
  ])("writes the %s values %j", async (type, values, typeBack = type, back = values, message = undefined) => {
    const { types, rows, said } = await trip(await declared(type, values));
    expect([types.v, rows.map(({ v }) => v)]).toEqual([typeBack, back]);
    expect(said).toEqual(message ? [expect.stringMatching(message)] : []);
  });

  it("keeps properties that are named like its own columns", async () => {
    const properties = JSON.parse('{"geometry":"a","BBOX":1,"__proto__":2,"a.b":3}');
    const { rows, shapes } = await trip([{ geometry: POINT, properties }]);
    expect([Object.entries(rows[0]), shapes]).toEqual([Object.entries(properties), [ewkt(POINT)]]);
  });

  it.each([0, 4326, 25832, 7415])("keeps the SRID %i", async (srid) => {
    const { features, ...dataset } = await trip([POINT.withSRID(srid)]);
    expect([dataset.srid, features[0].geometry.srid, dataset.extent]).toEqual([srid, srid, [1, 2, 1, 2]]);
  });

  it("keeps an SRID that is not in the register, or says so", async () => {
    const { srid, said } = await trip([POINT.withSRID(999_999)]);
    expect([srid, said]).toEqual(format === "parquet" ? [0, [expect.stringMatching(/SRID 999999/)]] : [999_999, []]);
  });

  it("keeps a system that has no code", async () => {
    const definition =
      'GEOGCS["Pebble",DATUM["Pebble",SPHEROID["Pebble",1000,0]],PRIMEM["Zero",0],UNIT["degree",0.0174532925199433]]';
    const source = Object.assign(await openDataset(await write([POINT.withSRID(0)], format)), { definition });
    const back = await trip(source);
    expect([back.srid, JSON.parse(back.definition).name, back.said]).toEqual([0, "Pebble", []]);
  });

  it("writes no features", async () => {
    expect(await trip([])).toMatchObject({ features: [], fields: [], srid: 0 });
  });

  it("reads several groups from a stream", async () => {
    const features = Array.from({ length: 17_000 }, (_, v) => ({ geometry: POINT, properties: { v } }));
    const { rows } = await read(new Blob([await write(features, format)]).stream());
    expect([rows.length, rows.every(({ v }, i) => v === i)]).toEqual([features.length, true]);
  });

  describe("damaged", () => {
    const line = readWKT("MULTILINESTRING Z ((0 0 1, 1 1 2), (5 5 5, 6 6 6))");
    const features = Array.from({ length: 20 }, (_, i) => ({
      geometry: i % 5 ? line : null,
      properties: { n: i, s: `name ${i % 2}`, j: [i], b: i % 3 === 0, d: new Date(i) },
    }));

    it("refuses a file that is cut short", async () => {
      const bytes = await write(features, format);
      for (let length = 13; length < bytes.length; length += 56)
        await expect(read(bytes.subarray(0, length))).rejects.toBeInstanceOf(ParseError);
    });

    it("refuses changed bytes only with its own errors", async () => {
      const errors = [];
      for await (const outcome of mutations(await write(features, format), 250))
        if (outcome instanceof Error) errors.push(outcome);
      expect(errors.filter((error) => !(error instanceof GeometryError))).toEqual([]);
      expect(errors.length).toBeGreaterThan(50);
    });
  });
});

describe("LZ4 frames", () => {
  // A stored block of "ab", then one with the literal "c", a match of 20 from 3 back, and the literal "!".
  const frame = (back) => [
    4,
    0x22,
    0x4d,
    0x18,
    0x40,
    0x40,
    0,
    2,
    0,
    0,
    0x80,
    97,
    98,
    7,
    0,
    0,
    0,
    0x1f,
    99,
    back,
    0,
    1,
    0x10,
    33,
    0,
    0,
    0,
    0,
  ];

  it("follows a match into the block before", () => {
    const output = new Uint8Array(24);
    expect(unpackLZ4Frame(new Uint8Array(frame(3)), output)).toBe(24);
    expect(Buffer.from(output).toString()).toBe(`${"abc".repeat(7)}ab!`);
  });

  it("refuses a match from before the start, and more than was promised", () => {
    expect(() => unpackLZ4Frame(new Uint8Array(frame(4)), new Uint8Array(24))).toThrow(/does not have/);
    expect(() => unpackLZ4Frame(new Uint8Array(frame(3)), new Uint8Array(10))).toThrow(/a length/);
  });
});
