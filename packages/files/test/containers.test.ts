// What the binary formats share.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { openDataset } from "@planimeter/files";
import { readWKB, readWKT } from "@planimeter/io";
import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";
import { ByteSpool } from "../src/common/byte-spool.js";
import { stagedEncoder } from "../src/formats/staging/staged.js";
import { Input } from "../src/input/input.js";
import { sourceOf } from "../src/input/source.js";
import { destinationOf } from "../src/output/destination.js";

const { path, file, planimeter } = workspace();
const bytesOf = (text) => new TextEncoder().encode(text);

function recordsOf({ columns, cursor }) {
  const records = [];
  for (const record = cursor(); record.next(); ) {
    const { wkb, box, hasBox, id } = record;
    const values = columns.map((_, i) => record.value(i));
    records.push({ wkb: wkb.length ? wkb.toBytes().slice() : null, bbox: hasBox ? [...box] : undefined, values, id });
  }
  return records;
}

function staged(features, origin = {}) {
  const said = [];
  let result = {};
  const finish = (all) => {
    result = { ...all, records: recordsOf(all), said };
    return [];
  };
  const encoder = stagedEncoder({ origin: () => origin, onLoss: (message) => said.push(message) }, { finish });
  for (const feature of features) encoder.write({ geometry: null, properties: {}, ...feature });
  encoder.end();
  encoder.close();
  return result;
}

describe("staging", () => {
  const NOON = "2024-05-01T12:00:00.000Z";

  it.each([
    [[1, null, -(2 ** 31)], undefined, "integer"],
    [[1, 2 ** 31, 2n ** 63n - 1n], undefined, "integer64"],
    [[1, 0.5, Number.NaN, -0], undefined, "real"],
    [[true, false], undefined, "boolean"],
    [["2024-05-01", "007"], undefined, "text"],
    [[null], undefined, "text"],
    [[new Uint8Array([0, 255])], undefined, "binary"],
    [[new Date(NOON)], undefined, "datetime", [NOON]],
    [[[2n ** 60n], "a", 1], undefined, "json", ["[1152921504606846976]", '"a"', "1"]],
    [[1, 2], "real", "real"],
    [[1, 2.5], "integer", "real"],
    [[null], "boolean", "boolean"],
    [["2024-05-01"], "date", "date"],
    [["2024-05-01", "soon"], "date", "text"],
  ])("takes %o, declared as %s, for %s", (values, declared, type, expected = values) => {
    const features = values.map((v) => ({ properties: { v } }));
    const { columns, records, said } = staged(features, { fields: [{ name: "v", type: declared }] });
    expect([columns, records.map(({ values }) => values[0]), said]).toEqual([[{ name: "v", type }], expected, []]);
  });

  it.each([[[1, "a"]], [[0.5, 2n ** 60n]], [[2n ** 64n]], [[true, 1]]])("makes text of %o, and says so", (values) => {
    const { columns, records, said } = staged(values.map((v) => ({ properties: { v } })));
    expect([columns[0].type, records.map(({ values }) => values[0])]).toEqual(["text", values.map(String)]);
    expect(said).toEqual([expect.stringMatching(/"v".* as text/)]);
  });

  it("sums up more features than it keeps in memory", () => {
    const features = Array.from({ length: 9000 }, (_, i) => ({
      geometry: i === 1 ? null : readWKT(i % 2 ? `POINT M (${i} 1 2)` : `SRID=3857;LINESTRING Z (0 0 0, 1 ${i} 1)`),
      properties: i < 8999 ? { a: i } : { b: "late", a: i },
      id: i,
    }));
    const { records, ...schema } = staged(features);
    expect(schema).toMatchObject({ count: 9000, layout: "XYZM", srid: 3857, extent: [0, 0, 8999, 8998] });
    expect(records[1]).toEqual({ wkb: null, bbox: undefined, values: [1, null], id: 1 });
    expect(records[8999]).toMatchObject({ bbox: [8999, 1, 8999, 1], values: [8999, "late"] });
    expect(String(readWKB(records[8998].wkb))).toBe("LINESTRING Z (0 0 0, 1 8998 1)");
  });

  it("keeps the fields and system of an empty source, and refuses two systems", () => {
    const fields = [{ name: "n", type: "integer", width: 4 }];
    expect(staged([], { fields, srid: 4326, layer: "a" })).toMatchObject({ columns: fields, srid: 4326, layer: "a" });
    const mixed = [4326, 3857].map((srid) => ({ geometry: readWKT(`SRID=${srid};POINT (1 2)`) }));
    expect(() => staged(mixed)).toThrow(/does not match/);
  });
});

it("a spool gives bytes back from anywhere", () => {
  const bytes = Uint8Array.from({ length: 700_000 }, (_, i) => i % 251);
  const spool = new ByteSpool();
  for (let at = 0; at < bytes.length; at += 100_000) spool.add(bytes.subarray(at, at + 100_000));
  for (const at of [0, 199_990, 599_990, 699_990, 800_000])
    expect(spool.read(at, 20)).toEqual(bytes.slice(at, at + 20));
  spool.close();
});

it.each([
  ["a path", () => path(file("abc.txt", "abcdef"))],
  ["a Blob", () => new Blob(["abcdef"])],
  ["bytes", () => bytesOf("abcdef")],
  ["a stream", () => new Blob(["abcdef"]).stream()],
])("%s can be read in any order", async (_, source) => {
  const input = new Input(await sourceOf(source()), undefined);
  await input.readStart();
  const access = await input.randomAccess();
  expect([access.size, await access.read(4, 2 ** 40), await access.read(1, 1)]).toEqual([
    6,
    bytesOf("ef"),
    bytesOf("b"),
  ]);
  await input.close();
});

describe("side files", () => {
  async function replace(folder, beforeCommit) {
    mkdirSync(path(folder));
    for (const name of ["a.one", "a.two", "a.OLD"]) writeFileSync(path(`${folder}/${name}`), "old");
    const destination = await destinationOf(path(`${folder}/a.one`));
    await destination.write(bytesOf("new"));
    for (const extension of ["two", "three"]) await destination.sides.write(extension, [bytesOf("new")]);
    destination.sides.remove("old");
    beforeCommit?.();
    await destination.commit().catch(() => destination.abandon());
    const files = readdirSync(path(folder), { withFileTypes: true }).filter((entry) => entry.isFile());
    return files.map(({ name }) => `${name} ${readFileSync(path(`${folder}/${name}`))}`);
  }

  it("change with the main file", async () => {
    expect(await replace("good")).toEqual(["a.one new", "a.three new", "a.two new"]);
  });

  it("come back if the main file cannot be replaced", async () => {
    const obstruct = () => {
      rmSync(path("bad/a.one"));
      mkdirSync(path("bad/a.one"));
    };
    expect(await replace("bad", obstruct)).toEqual(["a.OLD old", "a.two old"]);
  });
});

describe("bbox", () => {
  const SHAPES = ["POINT (1 1)", "LINESTRING (1.5 3, 3 1.5)", "POLYGON ((-9 -9, 9 -9, 0 20, -9 -9))", "POINT (179 1)"];

  it.each([
    [
      [0, 0, 2, 2],
      [0, 2],
    ],
    [
      [1, 1, 1, 1],
      [0, 2],
    ],
    [
      [2, 0, 3, 2],
      [1, 2],
    ],
    [[170, 0, -170, 2], [3]],
  ])("%j keeps the features that meet it", async (bbox, kept) => {
    const found = [];
    for await (const { geometry } of await openDataset(bytesOf(SHAPES.join("\n")), { bbox })) found.push(`${geometry}`);
    expect(found).toEqual(kept.map((i) => SHAPES[i]));
  });

  it("is a flag too, and is checked", async () => {
    expect(planimeter(["convert", "--bbox", "100,0,180,5"], SHAPES.join("\n")).out).toBe("POINT (179 1)\n");
    expect(planimeter(["convert", "--bbox", "1,2,3"], "").status).toBe(2);
    await expect(openDataset(bytesOf(""), { bbox: [0, 5, 1, 1] })).rejects.toThrow(/bbox/);
  });
});

it("a layer cannot be chosen where there are none", async () => {
  await expect(openDataset(bytesOf("POINT (1 2)"), { layer: "a" })).rejects.toThrow(/wkt has no layers/);
  expect(planimeter(["convert", "POINT (1 2)", "--layer", "a"]).err).toMatch(/wkt has no layers/);
});
