import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { point } from "@planimeter/core";
import { openDataset, writeDataset } from "@planimeter/files";
import { readWKT } from "@planimeter/io";
import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";
import { opened, written } from "#support/datasets";
import { Database } from "../src/formats/gpkg/sqlite/database.js";
import { scratchFile } from "../src/formats/gpkg/sqlite/files.js";

const { path, file } = workspace();
const WELLS = [1, 2, 3].map((n) => ({ geometry: point([n, 5]).withSRID(25832), properties: { depth: n } }));
const packed = (features, layer = "wells") => written(features, { format: "gpkg", layer });

/** Runs SQL on a file of features. Gives the file as it then is, and the first column of the last result. */
async function altered(script, features = WELLS) {
  const main = scratchFile();
  main.write((await packed(features)).bytes, 0);
  const database = await Database.open({ main, fault: (message) => new Error(message) });
  database.run("PRAGMA journal_mode = OFF");
  database.run("DROP TRIGGER rtree_wells_geom_update1");
  for (const name of ["insert", "update2", "update3", "update4"]) database.run(`DROP TRIGGER rtree_wells_geom_${name}`);
  const result = script
    .split(";")
    .map((sql) => database.select(1, sql).flat())
    .at(-1);
  database.close();
  const bytes = main.read(0, main.size);
  main.close();
  return { bytes, result };
}
const after = async (script, options) => opened((await altered(script)).bytes, options);
const listed = (name, kind) => `INSERT INTO gpkg_contents (table_name, data_type) VALUES ('${name}', '${kind}')`;

describe("layers", () => {
  const NOTES = `CREATE TABLE notes (id INTEGER PRIMARY KEY, note VARCHAR(9)); INSERT INTO notes VALUES (7, 'dry'); ${listed("notes", "attributes")}`;

  it("must be chosen, and may be attributes alone", async () => {
    const { bytes } = await altered(NOTES);
    expect((await openDataset(bytes)).layers).toEqual(["wells", "notes"]);
    await expect(opened(bytes)).rejects.toThrow(/choose one.*"wells", "notes"/);
    expect(await opened(bytes, { layer: "NOTES" })).toMatchObject({
      fields: [{ name: "note", type: "text", width: 9 }],
      features: [{ id: 7, geometry: null, properties: { note: "dry" } }],
    });
  });

  it("do not include tiles or saved styles", async () => {
    expect((await after(`${listed("map", "tiles")}; ${listed("layer_styles", "attributes")}`)).layers).toEqual([
      "wells",
    ]);
  });

  it("may be views", async () => {
    const view = `CREATE VIEW deep AS SELECT fid, geom AS shape, depth * 1.5 AS feet FROM wells WHERE depth > 1 ORDER BY depth DESC;
      ${listed("deep", "features")}; INSERT INTO gpkg_geometry_columns VALUES ('deep', 'SHAPE', 'POINT', 25832, 0, 0)`;
    const { features, fields } = await after(view, { layer: "deep" });
    expect(fields).toEqual([{ name: "feet" }]);
    expect(features.map(({ id, geometry, properties }) => `${id} ${geometry} ${properties.feet}`)).toEqual([
      "3 POINT (3 5) 4.5",
      "2 POINT (2 5) 3",
    ]);
  });

  it("are refused by name where they cannot be read", async () => {
    const view = `CREATE VIEW zones AS SELECT fid, ST_Buffer(geom, 1) FROM wells; ${listed("zones", "attributes")}`;
    await expect(after(view, { layer: "zones" })).rejects.toThrow(/ST_Buffer/);
    await expect(after(listed("gone", "features"), { layer: "gone" })).rejects.toThrow(/"gone" is missing/);
    await expect(after("DROP TABLE gpkg_geometry_columns; DROP TABLE gpkg_contents")).rejects.toThrow(
      /not a GeoPackage/,
    );
  });
});

it.each([
  ["organization = 'epsg', organization_coordsys_id = 2154", 2154, []],
  ["organization = 'NONE', organization_coordsys_id = 4326", 25832, []],
  ["organization = 'NONE', definition = 'undefined'", 0, [expect.stringMatching(/srs_id 25832/)]],
])("a system with %s has the SRID %d", async (change, srid, said) => {
  const back = await after(`UPDATE gpkg_spatial_ref_sys SET ${change} WHERE srs_id = 25832`);
  expect([back.srid, back.features[0].geometry.srid, back.said]).toEqual([srid, srid, said]);
});

it("values that are not of their column's type are read as they are", async () => {
  const { features, said } = await after(`ALTER TABLE wells ADD seen DATETIME; ALTER TABLE wells ADD name TEXT;
    UPDATE wells SET depth = 'deep', seen = '2024-05-01 10:00:00', name = CAST(x'c56279' AS TEXT)`);
  expect(features[0].properties).toEqual({ depth: "deep", seen: "2024-05-01T10:00:00", name: "Åby" });
  expect(said).toEqual([expect.stringMatching(/not UTF-8/)]);
});

it("a bad geometry names its feature, and can be skipped", async () => {
  const { bytes } = await altered("UPDATE wells SET geom = substr(geom, 1, 20) WHERE fid = 2");
  await expect(opened(bytes)).rejects.toThrow(/^GeoPackage at offset \d+: byte 13 of the geometry of feature 2/);
  expect((await opened(bytes, { onInvalid() {} })).features.map(({ id }) => id)).toEqual([1, 3]);
});

it("the index passes SQLite's own check, and is what a box is looked up in", async () => {
  const many = Array.from({ length: 2700 }, (_, i) => point([i / 7, (i * i) % 89]));
  expect((await altered("SELECT rtreecheck('rtree_wells_geom')", many)).result).toEqual(["ok"]);
  const idsAfter = async (script) => (await after(script, { bbox: [0, 0, 2, 9] })).features.map(({ id }) => id);
  expect(await idsAfter("DELETE FROM rtree_wells_geom WHERE id = 1")).toEqual([2]);
  expect(await idsAfter("DROP TRIGGER rtree_wells_geom_delete; DROP TABLE rtree_wells_geom")).toEqual([1, 2]);
});

it.each([
  [[2n ** 62n, 0, -4], [-4, 0, 2n ** 62n], undefined],
  [
    [5, 9, 5],
    [1, 2, 3],
    [5, 9, 5],
  ],
  [
    [5, undefined],
    [1, 2],
    [5, null],
  ],
  [
    ["a", 2],
    [1, 2],
    ["a", "2"],
  ],
])("the ids %o become the keys %o", async (ids, keys, property) => {
  const { bytes, said } = await packed(ids.map((id) => ({ id, geometry: point([1, 2]) })));
  const { features } = await opened(bytes, { bbox: [1, 2, 1, 2] });
  expect([features.map(({ id }) => id), said]).toEqual([keys, []]);
  expect(features.map(({ properties }) => properties.id)).toEqual(property ?? ids.map(() => undefined));
});

it("takes the ids as keys although a feature that was skipped has none", async () => {
  const stray = { geometry: point([1, 2]).withSRID(4326) };
  const features = [{ ...WELLS[0], id: 5 }, stray, { ...WELLS[1], id: 9 }];
  const { bytes } = await written(features, { format: "gpkg", onInvalid() {} });
  expect((await opened(bytes)).features.map(({ id }) => id)).toEqual([5, 9]);
});

it("says what it cannot keep", async () => {
  const feature = { geometry: point([1, 2]), id: "a", properties: { id: 1, name: 1, NAME: Number.NaN } };
  const { bytes, said } = await packed([feature], "sqlite_wells");
  expect(said).toEqual(
    [/ids beside/, /"_sqlite_wells"/, /"NAME_1"/, /NaN/].map((topic) => expect.stringMatching(topic)),
  );
  expect((await opened(bytes)).features[0].properties).toEqual({ id: 1, name: 1, NAME_1: null });
});

it("keeps the layout of each geometry", async () => {
  const texts = ["POINT (1 2)", "POINT Z (1 2 3)", "POINT M (1 2 4)"];
  const { features } = await opened((await packed(texts.map((text) => readWKT(text)))).bytes);
  expect(features.map(({ geometry }) => String(geometry))).toEqual(texts);
});

describe("side files", () => {
  it("of the old file go with it, and stay if the write fails", async () => {
    for (const name of ["old.GPKG", "old.GPKG-wal"]) file(name, "old");
    const wide = Object.fromEntries(Array.from({ length: 2001 }, (_, i) => [`f${i}`, i]));
    await expect(writeDataset([{ geometry: null, properties: wide }], path("old.GPKG"))).rejects.toThrow(
      /too many columns/,
    );
    expect(["old.GPKG", "old.GPKG-wal"].map((name) => String(readFileSync(path(name))))).toEqual(["old", "old"]);
    await writeDataset(WELLS, path("old.GPKG"));
    expect(existsSync(path("old.GPKG-wal"))).toBe(false);
  });

  it("may show that a change is unfinished", async () => {
    await writeDataset(WELLS, path("busy.gpkg"));
    writeFileSync(path("busy.gpkg-journal"), new Uint8Array(512));
    expect((await opened(path("busy.gpkg"))).count).toBe(3);
    writeFileSync(path("busy.gpkg-journal"), new Uint8Array(512).fill(0xd9));
    await expect(opened(path("busy.gpkg"))).rejects.toThrow(/unfinished/);
  });
});
