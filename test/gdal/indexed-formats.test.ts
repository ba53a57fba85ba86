// GeoPackage and FlatGeobuf, to and from GDAL.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { point } from "@planimeter/core";
import { writeDataset } from "@planimeter/files";
import { readWKT } from "@planimeter/io";
import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";
import { described, LAYOUT_TAGS, opened, shapesWith, TYPED, TYPED_FIELDS } from "#support/datasets";

const { file, path } = workspace();
const PYTHON = "/usr/bin/python3";

/** A warning is a failure too. */
function run(program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: path("."), encoding: "utf8" });
  expect([stderr, status && stdout]).toEqual(["", 0]);
  return stdout;
}

const textsOf = (geometries) => geometries.map(String).sort();
const shapesIn = async (name, options) =>
  textsOf((await opened(path(name), options)).features.map(({ geometry }) => geometry));
const seenByGDAL = (name, ...options) =>
  textsOf(
    (run("ogrinfo", "-al", "-q", name, ...options).match(/^ {2}[A-Z]{5}.*/gm) ?? []).map((text) => readWKT(text)),
  );

function validate(name) {
  const validator = ["-m", "osgeo_utils.samples.validate_gpkg", "--extra", "--warning-as-error"];
  if (name.endsWith(".gpkg")) run(PYTHON, ...validator, name);
}

describe.each(["gpkg", "fgb"])("%s", (format) => {
  describe.each(LAYOUT_TAGS)("in the layout XY%s", (tag) => {
    const all = shapesWith(tag);
    const layers = [...all.map((text) => [/\w+/.exec(text)[0], [text]]), ["GEOMETRY", all]].map((layer, i) => [
      ...layer,
      i,
    ]);

    it.each(layers)("a layer of %s goes both ways", async (type, texts, i) => {
      const [name, geometries] = [`${tag}${i}.${format}`, texts.map((text) => readWKT(text))];
      await writeDataset(geometries, path(`ours${name}`));
      expect(seenByGDAL(`ours${name}`)).toEqual(textsOf(geometries));
      if (texts.length > 1 || tag === "") validate(`ours${name}`);
      const table = file("shapes.csv", `WKT,n\n${texts.map((text) => `"${text}",1\n`).join("")}`);
      run("ogr2ogr", `theirs${name}`, table, "-nlt", type + tag);
      expect(await shapesIn(`theirs${name}`)).toEqual(textsOf(geometries));
    });
  });

  // The validator of GDAL 3.6 looks for the mark of an empty geometry in the wrong bit, and fails GDAL's own files.
  it("GDAL reads empty and null geometries, and no features", async () => {
    const empties = shapesWith("").map((text) => readWKT(text.replace(/\(.*/, "EMPTY")));
    await writeDataset([...empties, { geometry: null }, point([1, 2])], path(`empty.${format}`));
    expect(seenByGDAL(`empty.${format}`)).toEqual(textsOf([...empties, point([1, 2])]));
    await writeDataset([], path(`none.${format}`));
    expect(seenByGDAL(`none.${format}`)).toEqual([]);
    validate(`none.${format}`);
  });

  it("fields and the system go both ways", async () => {
    const features = [TYPED, {}].map((properties) => ({ geometry: point([1, 2]).withSRID(27700), properties }));
    await writeDataset(described(features, { fields: TYPED_FIELDS }), path(`typed.${format}`), { layer: `a "b" 'c'` });
    validate(`typed.${format}`);
    const report = run("ogrinfo", "-al", `typed.${format}`);
    const parts = [
      "(Integer(Boolean)) = 1",
      "(Integer) = -2147483648",
      "(Integer64) = 9223372036854775807",
      "(Real) = 0.1",
      `(String) = ${TYPED.text}`,
      "= 2024/02/29",
      "(DateTime) = 2024/05/01 10:04:30.250+00",
      '= {"lanes":[1,2]}',
      "(Binary) = 00FF",
      'ID["EPSG",27700]]',
      `Layer name: a "b" 'c'`,
    ];
    for (const part of parts) expect(report).toContain(part);
    run("ogr2ogr", `typed-back.${format}`, `typed.${format}`, "-nln", "back");
    const back = await opened(path(`typed-back.${format}`));
    // To GDAL, FlatGeobuf has neither dates alone nor JSON.
    const changed = format === "fgb" ? { date: "2024-02-29T00:00:00", json: JSON.stringify(TYPED.json) } : {};
    expect([back.srid, back.features.map(({ properties }) => properties)]).toEqual([
      27700,
      expect.arrayContaining([
        { ...TYPED, ...changed },
        Object.fromEntries(TYPED_FIELDS.map(({ name }) => [name, null])),
      ]),
    ]);
  });

  it("arcs become lines on request", async () => {
    const ring = "COMPOUNDCURVE (CIRCULARSTRING (0 0, 2 2, 4 0), (4 0, 0 0))";
    const texts = [
      "CIRCULARSTRING (0 0, 2 2, 4 0)",
      `MULTICURVE (${ring}, (7 7, 8 8))`,
      `MULTISURFACE (CURVEPOLYGON (${ring}))`,
    ];
    run("ogr2ogr", `arcs.${format}`, file("arcs.csv", `WKT,n\n${texts.map((text) => `"${text}",1\n`).join("")}`));
    await expect(shapesIn(`arcs.${format}`)).rejects.toThrow(/curves/);
    const options = { curves: "linearize" };
    expect(await shapesIn(`arcs.${format}`, options)).toEqual(textsOf(texts.map((text) => readWKT(text, options))));
  });

  it("a system with no code goes both ways", async () => {
    const system = "+proj=tmerc +lon_0=7.3 +x_0=1234 +ellps=GRS80";
    run("ogr2ogr", `site.${format}`, file("site.csv", "WKT,n\nPOINT (1 2),1\n"), "-a_srs", system);
    const { features, srid, definition, fields } = await opened(path(`site.${format}`));
    expect(srid).toBe(0);
    await writeDataset(described(features, { definition, fields }), path(`site-back.${format}`));
    validate(`site-back.${format}`);
    expect(run("gdalsrsinfo", "-o", "proj4", `site-back.${format}`)).toMatch(/tmerc.*lon_0=7.3.*x_0=1234.*GRS80/);
  });

  it("each program uses the other's index, or does without", async () => {
    const points = Array.from({ length: 3000 }, (_, i) => point([(i * 37) % 101, ((i * 53) % 97) + 0.1]));
    const bbox = [10, 20.1, 30, 25.1];
    const expected = textsOf(points.filter(({ x, y }) => x >= 10 && x <= 30 && y >= 20.1 && y <= 25.1));
    await writeDataset([{ geometry: null }, ...points], path(`many.${format}`));
    expect(seenByGDAL(`many.${format}`, "-spat", ...bbox.map(String))).toEqual(expected);
    for (const choice of ["YES", "NO"]) {
      run("ogr2ogr", `${choice}.${format}`, `many.${format}`, "-lco", `SPATIAL_INDEX=${choice}`);
      expect(await shapesIn(`${choice}.${format}`, { bbox })).toEqual(expected);
    }
  });
});

describe("a GeoPackage", () => {
  it("of attributes alone is valid", async () => {
    await writeDataset([{ geometry: null, properties: { a: 1 } }], path("plain.gpkg"));
    validate("plain.gpkg");
    expect(run("ogrinfo", "plain.gpkg")).toContain("plain (None)");
  });

  it("keeps its index in step when GDAL edits it", async () => {
    await writeDataset(
      Array.from({ length: 200 }, (_, i) => point([i, 0])),
      path("edited.gpkg"),
    );
    const edit = (sql) => run("ogrinfo", "edited.gpkg", "-sql", sql);
    edit("INSERT INTO edited (geom) SELECT geom FROM edited WHERE fid = 5");
    edit("UPDATE edited SET geom = (SELECT geom FROM edited WHERE fid = 5) WHERE fid = 100");
    edit("UPDATE edited SET fid = 300 WHERE fid = 5");
    edit("DELETE FROM edited WHERE fid BETWEEN 6 AND 90");
    const { features } = await opened(path("edited.gpkg"), { bbox: [4, 0, 9, 0] });
    expect(features.map(({ id }) => id)).toEqual([100, 201, 300]);
    expect(edit("SELECT rtreecheck('rtree_edited_geom')")).toContain("= ok");
  });

  it("in WAL mode is read with the changes in its log, and left as it is", async () => {
    await writeDataset(
      [1, 2, 3].map((x) => point([x, 0])),
      path("live.gpkg"),
    );
    const start =
      "import os, sqlite3; c = sqlite3.connect('live.gpkg', isolation_level=None); c.execute('PRAGMA journal_mode = WAL')";
    run(PYTHON, "-c", `${start}; c.close()`);
    expect(await opened(path("live.gpkg"))).toMatchObject({ count: 3, said: [] });
    run(PYTHON, "-c", `${start}; c.execute('DELETE FROM live WHERE fid = 2'); os._exit(0)`);
    const state = () =>
      readdirSync(path("."))
        .filter((name) => name.startsWith("live"))
        .map((name) => readFileSync(path(name), "hex"));
    const before = state();
    expect(await shapesIn("live.gpkg")).toEqual(["POINT (1 0)", "POINT (3 0)"]);
    expect(state()).toEqual(before);
    expect(await opened(readFileSync(path("live.gpkg")))).toMatchObject({
      count: 3,
      said: [expect.stringMatching(/-wal/)],
    });
  });
});
