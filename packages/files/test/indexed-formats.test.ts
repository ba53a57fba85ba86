// What GeoPackage and FlatGeobuf do alike.
import { lineString, point } from "@planimeter/core";
import { ParseError, readWKT } from "@planimeter/io";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { described, LAYOUT_TAGS, opened, shapesWith, TYPED, TYPED_FIELDS, written } from "#support/datasets";

const textsOf = (features) => features.map(({ geometry }) => String(geometry)).sort();
const LOCAL_GRID =
  'PROJCS["Site",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",7.3],UNIT["metre",1]]';

describe.each(["gpkg", "fgb"])("%s", (format) => {
  const bytesOf = async (features) => (await written(features, { format })).bytes;
  const trip = async (features, options) => opened(await bytesOf(features), options);

  it.each(LAYOUT_TAGS)("keeps every type in the layout XY%s, alone or mixed, empty or not", async (tag) => {
    const empties = shapesWith(tag).map((text) => text.replace(/\(.*/, "EMPTY"));
    const all = [...shapesWith(tag), ...empties].map((text) => ({ geometry: readWKT(`SRID=25832;${text}`) }));
    for (const features of [...all.map((one) => [one]), [...all, { geometry: null }]]) {
      const back = await trip(features);
      expect([textsOf(back.features), back.srid, back.count]).toEqual([textsOf(features), 25832, features.length]);
      expect(back.features[0].geometry.srid).toBe(25832);
    }
  });

  it("keeps empty members, and ordinates that are not finite", async () => {
    const texts = [
      "MULTIPOINT (EMPTY, (1 2))",
      "MULTILINESTRING (EMPTY)",
      "LINESTRING (NaN 1, Inf 2)",
      "POINT (NaN 1)",
      "POINT (1e308 -1e308)",
    ];
    const features = Array.from({ length: 90 }, (_, i) => ({ geometry: readWKT(texts[i % texts.length]) }));
    expect(textsOf((await trip(features)).features)).toEqual(textsOf(features));
  });

  it("keeps every type of field, with nulls and empty values", async () => {
    const nulls = Object.fromEntries(Object.keys(TYPED).map((name) => [name, null]));
    const others = {
      ...nulls,
      boolean: false,
      integer64: 2 ** 53 - 1,
      real: -Infinity,
      text: "",
      binary: new Uint8Array(0),
    };
    const rows = [TYPED, nulls, others, { ...nulls, text: "\ufeff007\0x", datetime: "2024-05-01T10:04:30+02:00" }];
    const features = rows.map((properties) => ({ geometry: point([1, 2]), properties }));
    const back = await trip(described(features, { fields: TYPED_FIELDS }));
    expect([back.fields, back.features.map(({ properties }) => properties)]).toEqual([TYPED_FIELDS, rows]);
  });

  it("takes any text as the name of a layer or a field", async () => {
    const layer = `x"; DROP TABLE gpkg_contents; --'`;
    const properties = JSON.parse(
      '{"__proto__": 1, "a\\" TEXT, \\"b": 2, "select": 3, "fid": 4, "GEOM": 5, "rowid": 6}',
    );
    const { bytes, said } = await written([{ geometry: point([1, 2]), properties }], { format, layer });
    const back = await opened(bytes, { bbox: [0, 0, 5, 5] });
    expect([back.layers, Object.entries(back.features[0].properties), said]).toEqual([
      [layer],
      Object.entries(properties),
      [],
    ]);
  });

  it("keeps a system with no code, no system, and the fields of no features", async () => {
    const fields = [{ name: "a", type: "text", width: 5 }];
    const site = await trip(described([], { fields, definition: LOCAL_GRID }));
    expect(site).toMatchObject({ fields, srid: 0, definition: LOCAL_GRID, count: 0, features: [], extent: undefined });
    expect(await trip([point([1, 2])])).toMatchObject({
      srid: 0,
      definition: undefined,
      extent: [1, 2, 1, 2],
      said: [],
    });
    expect((await trip([point([1, 2]).withSRID(4978)])).srid).toBe(4978);
    expect((await written([point([1, 2]).withSRID(-7)], { format })).said).toEqual([expect.stringMatching(/SRID -7/)]);
  });

  it("finds through its index what a scan finds", async () => {
    const at = (i) => [((i * 37) % 101) - 49.9, ((i * 53) % 97) + 0.1];
    const features = Array.from({ length: 2700 }, (_, i) => ({
      geometry: i % 50 === 0 ? null : lineString([at(i), at(i).map((side) => side + (i % 3))]),
    }));
    const bytes = await bytesOf(features);
    const { bytes: text } = await written(features, { format: "wkt" });
    const corner = fc.integer({ min: 0, max: 2699 }).map(at);
    const agrees = async ([west, south], width, height) => {
      const bbox = [west, south, width < 0 ? -48 : west + width, south + height];
      expect(textsOf((await opened(bytes, { bbox })).features)).toEqual(
        textsOf((await opened(text, { bbox })).features),
      );
    };
    await fc.assert(fc.asyncProperty(corner, fc.integer({ min: -2, max: 9 }), fc.nat(9), agrees), {
      seed: 19,
      numRuns: 12,
    });
  });

  it("is read from a Blob or a stream, and by two loops at once", async () => {
    const features = Array.from({ length: 300 }, (_, i) => ({
      geometry: point([i, 0]),
      properties: { a: "x".repeat(999) },
    }));
    const blob = new Blob([await bytesOf(features)]);
    for (const back of await Promise.all([opened(blob), opened(blob.stream())]))
      expect(textsOf(back.features)).toEqual(textsOf(features));
  });

  it("is refused wherever it is cut short", async () => {
    const bytes = await bytesOf(shapesWith("Z").map((text) => readWKT(text)));
    for (let size = 12; size < bytes.length; size += Math.ceil(bytes.length / 200))
      await expect(opened(bytes.subarray(0, size))).rejects.toMatchObject({
        format,
        code: "UNEXPECTED_END",
        offset: size,
      });
  });

  it("gives a ParseError for damage, or reads on", async () => {
    const features = shapesWith("ZM").map((text) => ({ geometry: readWKT(text), properties: TYPED }));
    const whole = await bytesOf(described(features, { fields: TYPED_FIELDS }));
    const places = [...whole.keys()].filter((at) => at >= 12 && (whole[at] || whole[at - 1] || whole[at - 3]));
    const change = fc.tuple(fc.constantFrom(...places), fc.oneof(fc.nat(17), fc.nat(255)));
    let refusals = 0;
    const survives = async (changes, hasBox) => {
      const bytes = whole.slice();
      for (const [at, byte] of changes) bytes[at] = byte;
      const error = await opened(bytes, { bbox: hasBox ? [0, 0, 5, 5] : undefined }).then(
        () => undefined,
        (thrown) => thrown,
      );
      if (error === undefined || (format === "gpkg" && error.code === "UNKNOWN_FORMAT")) return;
      expect(error).toBeInstanceOf(ParseError);
      expect([error.format, error.offset >= 0]).toEqual([format, true]);
      refusals++;
    };
    const numRuns = format === "fgb" ? 1000 : 100;
    await fc.assert(fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 4 }), fc.boolean(), survives), {
      seed: 19,
      numRuns,
    });
    expect(refusals).toBeGreaterThan(numRuns / 10);
  });
});
