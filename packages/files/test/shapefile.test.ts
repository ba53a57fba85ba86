import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { GeometryError } from "@planimeter/core";
import { openDataset, writeDataset } from "@planimeter/files";
import { readWKT } from "@planimeter/io";
import { packZip } from "@planimeter/io/internal";
import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";
import { TableWriter } from "../src/formats/shp/dbf/write-table.js";
import { nestRings } from "../src/formats/shp/nesting.js";

const { path } = workspace();
const POINT = readWKT("SRID=4326;POINT (1 2)");
const withValues = (...values) => values.map((v) => ({ geometry: POINT, properties: { v } }));
const zipOf = (files) => Buffer.concat([...packZip(Object.entries(files).map(([name, bytes]) => [name, [bytes]]))]);
let written = 0;

/** Gives the path without its extension. */
async function write(features, said = []) {
  const stem = path(`f${written++}`);
  await writeDataset(features, `${stem}.shp`, { onLoss: (message) => said.push(message) });
  return stem;
}

async function read(source, options = {}) {
  const [features, said] = [[], []];
  const dataset = await openDataset(source, { ...options, onLoss: (message) => said.push(message) });
  for await (const feature of dataset) features.push(feature);
  const [shapes, values] = [
    features.map(({ geometry }) => `${geometry}`),
    features.map(({ properties }) => properties.v),
  ];
  return { ...dataset, features, shapes, values, said };
}

function change(file, edit) {
  const bytes = readFileSync(file);
  writeFileSync(file, edit(bytes) ?? bytes);
}

const partsOf = (stem, name) =>
  Object.fromEntries(
    ["shp", "shx", "dbf", "prj", "cpg"].map((part) => [`${name}.${part}`, readFileSync(`${stem}.${part}`)]),
  );

describe("shapes", () => {
  it.each([
    ["POINT ZM (1 2 3 4)"],
    ["POINT M (1 2 NaN)"],
    ["MULTIPOINT Z ((1 2 3), (4 5 6))"],
    ["LINESTRING ZM (0 0 1 NaN, 1 1 2 5)"],
    ["MULTILINESTRING M ((0 0 1, 1 1 2), (5 5 3, 6 6 NaN))"],
    ["LINESTRING ZM (0 0 1 NaN, 1 1 2 NaN)", "LINESTRING Z (0 0 1, 1 1 2)"],
    ["MULTILINESTRING ((0 0, 1 1))", "LINESTRING (0 0, 1 1)"],
    ["GEOMETRYCOLLECTION (POINT (1 2), MULTIPOINT ((3 4)))", "MULTIPOINT ((1 2), (3 4))"],
    ["POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))", "POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))"],
  ])("%s comes back", async (text, expected = text) => {
    const said = [];
    const { shapes } = await read(`${await write([readWKT(text), { geometry: null }], said)}.shp`);
    expect([shapes, said]).toEqual([[expected, "null"], []]);
  });

  it("says that an empty geometry becomes null, and a missing Z 0", async () => {
    const said = [];
    const stem = await write(
      ["POLYGON EMPTY", "POINT (1 2)", "POINT Z (1 2 3)"].map((text) => readWKT(text)),
      said,
    );
    expect((await read(`${stem}.shp`)).shapes).toEqual(["null", "POINT Z (1 2 0)", "POINT Z (1 2 3)"]);
    expect(said).toEqual([expect.stringMatching(/empty/), expect.stringMatching(/0 is written/)]);
  });

  it("says that an empty part is left out", async () => {
    const said = [];
    const stem = await write([readWKT("MULTIPOINT (EMPTY, (1 2), (3 4))")], said);
    expect((await read(`${stem}.shp`)).shapes).toEqual(["MULTIPOINT ((1 2), (3 4))"]);
    expect(said).toEqual([expect.stringMatching(/empty part/)]);
  });

  it("refuses a second kind of geometry, and leaves the old files whole", async () => {
    const stem = await write([POINT]);
    const before = partsOf(stem, "a");
    const mixed = writeDataset([POINT, readWKT("LINESTRING (0 0, 1 1)")], `${stem}.shp`);
    await expect(mixed).rejects.toThrow(
      "feature 1: a shapefile holds one kind of geometry, so lines cannot join its points",
    );
    expect(partsOf(stem, "a")).toEqual(before);
  });

  it("follows the index, and skips by box", async () => {
    const stem = await write(["LINESTRING (0 0, 1 1)", "LINESTRING (5 5, 6 6)"].map((text) => readWKT(text)));
    change(`${stem}.shx`, (bytes) =>
      Buffer.concat([bytes.subarray(0, 100), bytes.subarray(108), bytes.subarray(100, 108)]),
    );
    expect((await read(`${stem}.shp`)).shapes).toEqual(["LINESTRING (5 5, 6 6)", "LINESTRING (0 0, 1 1)"]);
    expect((await read(`${stem}.shp`, { bbox: [0, 0, 2, 2] })).features.map(({ properties }) => properties)).toEqual([
      { FID: 1 },
    ]);
  });
});

describe("rings", () => {
  const ring = (text) => readWKT(`LINESTRING (${text})`).sequence;
  const square = (x, y, r) =>
    ring(`${x - r} ${y - r}, ${x - r} ${y + r}, ${x + r} ${y + r}, ${x + r} ${y - r}, ${x - r} ${y - r}`);
  const nested = (rings) => nestRings(rings, () => {}).map((group) => group.map((each) => rings.indexOf(each)));

  it("find their shells in any order and winding", () => {
    const rings = [square(0, 0, 1), square(50, 0, 2), square(0, 0, 4), square(0, 0, 2), square(0, 0, 3)];
    for (let turned = 0; turned < 32; turned++) {
      const wound = rings.map((each, i) => ((turned >> i) & 1 ? each.reverse() : each));
      expect(nested(wound)).toEqual([[1], [2, 4], [3, 0]]);
    }
  });

  it.each([
    ["a hole that touches at every vertex", ring("-4 0, 0 4, 4 0, 0 -4, -4 0"), [[0, 1]]],
    ["a hole that strays over the edge", square(3, 0, 2).reverse(), [[0, 1]]],
    ["a shell that overlaps", square(3, 0, 2), [[0], [1]]],
    ["a shell that touches from outside", square(6, 0, 2).reverse(), [[0], [1]]],
  ])("tell %s", (_, other, expected) => expect(nested([square(0, 0, 4), other])).toEqual(expected));

  it("pair up in a deep nest and in a wide field", () => {
    const pairs = Array.from({ length: 1000 }, (_, i) => [2 * i + 1, 2 * i]);
    expect(nested(pairs.flatMap((_, i) => [square(0, 0, 2 * i + 1), square(0, 0, 2 * i + 2)]))).toEqual(pairs);
    expect(nested(pairs.flatMap((_, i) => [square(9 * i, 0, 1), square(9 * i, 0, 2)]))).toEqual(pairs);
  });
});

describe("attributes", () => {
  it.each([
    ["integer", [0, -99999999, null]],
    ["integer64", [2 ** 40, -(2n ** 63n), 2n ** 63n - 1n]],
    ["real", [0.1 + 0.2, -1e-300, 1.7976931348623157e308, 123456.5, 0.0000012345678901234567, 7, null]],
    ["boolean", [true, false, null]],
    ["text", ["  007", "Åby 東京 😀", null]],
  ])("of the type %s come back exactly", async (type, values) => {
    const back = await read(`${await write(withValues(...values))}.shp`);
    expect(back).toMatchObject({ values, fields: [{ name: "v", type }], count: values.length, srid: 4326, said: [] });
  });

  it("get short names that differ, which is said", async () => {
    const said = [];
    const names = ["population_2020", "population_2021", "population", "Name", "name", "ååååååå", "", "__proto__"];
    const stem = await write(
      [{ geometry: POINT, properties: Object.fromEntries(names.map((name, i) => [name, i])) }],
      said,
    );
    const short = ["populati_1", "populati_2", "population", "Name", "name_1", "ååååå", "field", "__proto__"];
    expect(Object.entries((await read(`${stem}.shp`)).features[0].properties)).toEqual(
      short.map((name, i) => [name, i]),
    );
    expect(said).toEqual([expect.stringContaining('"population_2021" becomes "populati_2"')]);
  });

  it("are cut at a whole character, which is said", async () => {
    const said = [];
    const { values } = await read(`${await write(withValues(`a${"ø".repeat(200)}`), said)}.shp`);
    expect([values, said]).toEqual([[`a${"ø".repeat(126)}`], [expect.stringMatching(/254 bytes.*"v"/)]]);
  });

  it("are refused beyond 2 GB", () => {
    const table = new TableWriter(
      Array.from({ length: 250 }, (_, i) => ({ name: `f${i}`, type: "text", width: 254 })),
      () => {},
    );
    for (let i = 0; i < 34_000; i++) table.measure({ raw: () => null });
    expect(() => table.chunks([])).toThrow(/2 GB/);
  });

  /** A shapefile whose only cell has these bytes. */
  async function withCell(cell, { type = "C", decimals = 0, driver = 0, cpg = "" }) {
    const stem = await write(withValues("x".repeat(cell.length)));
    change(`${stem}.dbf`, (bytes) => {
      bytes.write(cell, 66, "latin1");
      [bytes[29], bytes[43], bytes[49]] = [driver, type.charCodeAt(0), decimals];
    });
    writeFileSync(`${stem}.cpg`, cpg);
    return `${stem}.shp`;
  }

  it.each([
    ["\xcf\xf0\xf3\xe4", { cpg: "ANSI 1251\r\n" }, "Пруд"],
    ["\xcf\xf0\xf3\xe4", { driver: 0xc9 }, "Пруд"],
    ["\xa3\xf3d\xbc", { cpg: "88592", driver: 0xc9 }, "Łódź"],
    ["K\x94ln", { driver: 0x02 }, "Köln"],
    ["\x93\x8c\x8b\x9e", { cpg: "SJIS" }, "東京"],
    ["\x80 caf\xe9", { driver: 0x57 }, "€ café"],
    ["\xc3\xa5r \xc3", { driver: 0x57 }, "år "],
    ["caf\xe9", {}, "café", /Windows-1252/],
    ["\xe9t\xe9", { cpg: "\ufeffutf8" }, "\ufffdt", /not utf8/],
    ["K\xc3\xb6ln \xef\xbf\xbd", { cpg: "UTF-8" }, "Köln \ufffd"],
    ["K\xc3\xb6ln \xef\xbf\xbd", { driver: 0x57 }, "Köln \ufffd"],
    ["\xef\xbf\xbd \xe9t", { cpg: "UTF-8" }, "\ufffd \ufffdt", /not UTF-8/],
    ["ab\0junk", {}, "ab"],
    ["1,50  ", { type: "N", decimals: 2 }, 1.5],
    ["  1.25E+02", { type: "F", decimals: 2 }, 125],
    ["*****", { type: "N" }, null],
    ["20240229", { type: "D" }, "2024-02-29"],
    ["00000000", { type: "D" }, null],
    ["        12", { type: "M" }, undefined, /"M", which is not read/],
  ])("%j with %j is %j", async (cell, details, value, message = undefined) => {
    const { values, said } = await read(await withCell(cell, details));
    expect([values, said]).toEqual([[value], message ? [expect.stringMatching(message)] : []]);
  });

  it("take the encoding that is asked for, and refuse what is no number", async () => {
    expect((await read(await withCell("\xcf", { cpg: "UTF-8" }), { encoding: "cp1251" })).values).toEqual(["П"]);
    await expect(read(await withCell("1x", { type: "N" }))).rejects.toMatchObject({ format: "dbf", offset: 66 });
  });

  it("take their shapes with them when deleted", async () => {
    const stem = await write([1, 2].map((v) => ({ geometry: readWKT(`POINT (${v} 0)`), properties: { v } })));
    change(`${stem}.dbf`, (bytes) => void bytes.write("*", 65));
    expect(await read(`${stem}.shp`)).toMatchObject({ count: 1, values: [2], shapes: ["POINT (2 0)"] });
  });
});

describe("files", () => {
  it.each(["shx", "dbf", "prj"])("a missing .%s is said", async (part) => {
    const stem = await write(withValues(1, 2));
    rmSync(`${stem}.${part}`);
    expect(await read(`${stem}.shp`)).toMatchObject({ count: 2, said: [expect.stringContaining(`no .${part} file`)] });
  });

  it("may be in upper case, and named by any main part", async () => {
    const stem = await write(withValues(1));
    for (const part of ["shp", "dbf", "prj"]) renameSync(`${stem}.${part}`, `${stem}.${part.toUpperCase()}`);
    for (const part of ["SHP", "shx", "DBF"])
      expect(await read(`${stem}.${part}`)).toMatchObject({ values: [1], srid: 4326 });
    await writeDataset([readWKT("POINT (3 4)")], `${stem}.SHP`);
    expect(await read(`${stem}.SHP`)).toMatchObject({ shapes: ["POINT (3 4)"], srid: 0 });
  });

  it("that would be stale are removed, and a dataset can replace itself", async () => {
    mkdirSync(path("stale"));
    const shp = path("stale/a.shp");
    await writeDataset(withValues(1), shp);
    for (const name of ["a.qix", "a.SBN", "a.qml"]) writeFileSync(path(`stale/${name}`), "old");
    await writeDataset(await openDataset(shp, { srid: 0 }), shp);
    expect(readdirSync(path("stale")).sort()).toEqual(["a.cpg", "a.dbf", "a.qml", "a.shp", "a.shx"]);
    expect((await read(shp)).values).toEqual([1]);
  });

  it("that do not belong together are refused", async () => {
    const [one, two] = [await write(withValues(1)), await write(withValues(1, 2))];
    cpSync(`${two}.dbf`, `${one}.dbf`);
    await expect(read(`${one}.shp`)).rejects.toThrow("2 rows for 1 shapes");
    rmSync(`${one}.shx`);
    await expect(read(`${one}.shp`)).rejects.toThrow("2 rows for 1 shapes");
  });

  it("keep the fields and the system of a source with no code and no features", async () => {
    const stem = await write(withValues(1.5));
    const definition = 'LOCAL_CS["Mine",UNIT["metre",1]]';
    writeFileSync(`${stem}.prj`, definition);
    const copy = await write(await openDataset(`${stem}.shp`, { bbox: [8, 8, 9, 9] }));
    expect(await read(`${copy}.shp`)).toMatchObject({ definition, srid: 0, count: 0, fields: [{ type: "real" }] });
  });

  it.each([3857, 25832, 2263, 7405, 4979])("keep EPSG:%i", async (srid) => {
    expect((await openDataset(`${await write([POINT.withSRID(srid)])}.shp`)).srid).toBe(srid);
  });

  it("say that an SRID has no definition", async () => {
    const said = [];
    expect(existsSync(`${await write([POINT.withSRID(990_001)], said)}.prj`)).toBe(false);
    expect(said).toEqual([expect.stringMatching(/990001/)]);
  });

  it("travel in a zip, to and from a stream", async () => {
    const { readable, writable } = new TransformStream();
    const values = Array.from({ length: 20_000 }, (_, i) => Math.sin(i));
    const [back] = await Promise.all([
      read(readable),
      writeDataset(withValues(...values), writable, { format: "shp", layer: "../a" }),
    ]);
    expect(back).toMatchObject({ values, layers: ["_._a"], extent: [1, 2, 1, 2], said: [] });
  });

  it("are layers in a zip or a folder", async () => {
    const files = { ...partsOf(await write(withValues(1)), "roads"), ...partsOf(await write(withValues(2)), "stops") };
    mkdirSync(path("both"));
    for (const [name, bytes] of Object.entries(files)) writeFileSync(path(`both/${name}`), bytes);
    const inZip = Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`bxl/${name}`, bytes]));
    for (const source of [path("both"), zipOf({ ...inZip, "__MACOSX/bxl/._roads.shp": Buffer.from("x") })]) {
      expect(await openDataset(source)).toMatchObject({ layers: ["roads", "stops"], layer: undefined });
      await expect(read(source)).rejects.toThrow('choose one with options.layer: "roads", "stops"');
      await expect(read(source, { layer: "rails" })).rejects.toThrow('only "roads", "stops"');
      expect(await read(source, { layer: "Stops" })).toMatchObject({ layer: "stops", values: [2] });
    }
  });
});

describe("damage", () => {
  const geometry = readWKT(
    "SRID=4326;POLYGON ZM ((0 0 1 2, 9 0 1 2, 0 9 1 2, 0 0 1 2), (1 1 1 2, 1 2 1 2, 2 1 1 2, 1 1 1 2))",
  );
  const sample = async () =>
    partsOf(await write([1, 2].map((v) => ({ geometry, properties: { v, t: "å", r: 0.5, b: true } }))), "a");

  it.each(["a.shp", "a.shx", "a.dbf"])("%s is refused wherever it is cut", async (name) => {
    const files = await sample();
    for (let length = 0; length < files[name].length - 1; length += 13) {
      const cut = zipOf({ ...files, [name]: files[name].subarray(0, length) });
      await expect(read(cut)).rejects.toMatchObject({ name: "ParseError", code: "UNEXPECTED_END", offset: length });
    }
  });

  it("MultiPatch is named, and a bad record can be skipped", async () => {
    const files = await sample();
    files["a.shp"].writeUInt32LE(2 ** 31, 148);
    const errors = [];
    expect((await read(zipOf(files), { onInvalid: ({ message }) => errors.push(message) })).values).toEqual([2]);
    expect(errors).toEqual(["Shapefile at offset 108: record 1: it is too short for 2147483648 points"]);
    files["a.shp"][32] = 31;
    await expect(read(zipOf(files))).rejects.toThrow("MultiPatch is not supported");
  });

  it.each(["a.shp", "a.shx", "a.dbf", "a.prj", "zip"])(
    "changed bytes in %s give features or an error of ours",
    async (name) => {
      const files = await sample();
      const whole = await read(zipOf(files));
      let [seed, refused] = [19, 0];
      const random = (limit) => {
        seed = (seed * 48271) % 0x7fffffff;
        return seed % limit;
      };
      for (let run = 0; run < 120; run++) {
        const bytes = Buffer.from(files[name] ?? zipOf(files));
        for (let i = random(3); i >= 0; i--) bytes[random(bytes.length)] = [0, 0x7f, 0xff, random(256)][random(4)];
        const outcome = await read(name === "zip" ? bytes : zipOf({ ...files, [name]: bytes })).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(GeometryError);
        else if (name === "zip") expect(outcome.shapes).toEqual(whole.shapes);
        if (outcome instanceof Error || outcome.srid === 0) refused++;
      }
      expect(refused).toBeGreaterThan(10);
    },
  );
});
