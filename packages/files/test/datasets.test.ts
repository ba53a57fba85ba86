import { once } from "node:events";
import { createReadStream, createWriteStream, existsSync, readdirSync, readFileSync } from "node:fs";
import { PassThrough, Readable, Writable } from "node:stream";
import { GeometryError, point } from "@planimeter/core";
import { openDataset, writeDataset } from "@planimeter/files";
import { ParseError, readWKT, writeTWKB } from "@planimeter/io";
import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";
import { FORMATS } from "../src/formats/table.js";

const { file, path } = workspace();
const saved = (name, content) => path(file(name, content));
const bytesOf = (text) => new TextEncoder().encode(text);
const TABLE = "Name;Lat;Lon\nCafé;50,5;7,25\n";

async function all(source, options?) {
  const rows = [];
  for await (const { geometry, properties } of await openDataset(source, options))
    rows.push([String(geometry), properties]);
  return rows;
}

describe("openDataset", () => {
  it("reads a table that has no geometry, given columns that it has", async () => {
    const works = new Blob(["Planned works\n\nRoad;Mile\nA1;2,5\n"]);
    await expect(all(works, { format: "csv" })).rejects.toThrow(
      "options.keyColumns reads a table that has no geometry",
    );
    expect(await all(works, { keyColumns: ["road"] })).toEqual([["null", { Road: "A1", Mile: "2,5" }]]);
    await expect(all(works, { keyColumns: ["road", "km"] })).rejects.toThrow('"km"');
    await expect(all(works, { keyColumns: ["road"], x: "mile" })).rejects.toThrow("cannot go with x");
    for (const keyColumns of [[], "road", [1]])
      await expect(all(works, { keyColumns })).rejects.toThrow("keyColumns must be an array of one or more names");
  });

  it("gives its features as an array, as often as a loop would", async () => {
    const table = await openDataset(new Blob([`${TABLE}Mill;51;8\n`]));
    for (const features of [await table.toArray(), await table.toArray()])
      expect(features.map(({ properties }) => properties.Name)).toEqual(["Café", "Mill"]);

    const stream = await openDataset(new Blob([TABLE]).stream());
    expect(await stream.toArray()).toHaveLength(1);
    await expect(stream.toArray()).rejects.toThrow("a stream can be read only once");
    await expect(
      (await openDataset(new Blob([`${TABLE}Mill;51;8\nWell;52;9\nBarn;95;8\n`]))).toArray(),
    ).rejects.toThrow("line 5");
  });

  it.each([
    ["a path", () => saved("a.txt", TABLE)],
    ["a Blob", () => new Blob([TABLE])],
    ["bytes", () => bytesOf(TABLE)],
    ["an ArrayBuffer", () => bytesOf(TABLE).buffer],
    ["a web stream", () => new Blob([TABLE]).stream()],
    ["a Node stream", () => createReadStream(saved("a.txt", TABLE))],
    ["one byte at a time", () => Array.from(bytesOf(TABLE), (byte) => Uint8Array.of(byte))],
  ])("reads %s", async (_, source) => {
    expect(await all(source())).toEqual([["POINT (7.25 50.5)", { Name: "Café" }]]);
  });

  it.each([
    [TABLE, { format: "csv", srid: 4326, fields: [{ name: "Name" }] }],
    ["x,y,n,\n1,2,a,\n", { format: "csv", srid: 0, fields: [{ name: "n" }] }],
    ["n,WKT\na,POINT (1 2)", { format: "csv", srid: undefined, fields: [{ name: "n" }] }],
    ["POINT (1 2)", { format: "wkt", srid: undefined, fields: [] }],
    ['<gpx><wpt lat="1" lon="2"/></gpx>', { format: "gpx", srid: 4326, fields: undefined }],
    [`<r>${"<a/>".repeat(40_000)}<gml:Point><gml:pos>1 2</gml:pos></gml:Point></r>`, { format: "gml" }],
  ])("says what it knows beforehand, case %#", async (text, known) => {
    expect(await openDataset(new Blob([text]))).toMatchObject({ layers: undefined, count: undefined, ...known });
  });

  it("takes TWKB by a file's name, and suggests it otherwise", async () => {
    const bytes = writeTWKB(point([-7.25, 37.5]));
    expect(await all(new File([bytes], "a.TWKB"))).toEqual([["POINT (-7.25 37.5)", {}]]);
    const hex = bytesOf(Buffer.from(bytes).toString("hex"));
    for (const unnamed of [hex, bytes])
      await expect(all(unnamed)).rejects.toThrow(/if this is TWKB, give options.format twkb/);
  });

  it("replaces the SRID", async () => {
    const dataset = await openDataset(bytesOf(TABLE), { srid: 4258 });
    const srids = [dataset.srid];
    for await (const { geometry } of dataset) srids.push(geometry.srid);
    expect(srids).toEqual([4258, 4258]);
  });

  it("gives a live stream's first record before the next has come", async () => {
    const stream = new Readable({ read() {} });
    stream.push("POINT (10 20)\n");
    for await (const { geometry } of await openDataset(stream)) {
      expect(String(geometry)).toBe("POINT (10 20)");
      break;
    }
    expect(stream.destroyed).toBe(true);
  });

  it("loops over a file again, and over a stream only once", async () => {
    const count = async (dataset) => {
      let features = 0;
      for await (const _ of dataset) features++;
      return features;
    };
    const [again, single] = [await openDataset(saved("a.csv", TABLE)), await openDataset(new Blob([TABLE]).stream())];
    expect([await count(again), await count(again), await count(single)]).toEqual([1, 1, 1]);
    await expect(count(single)).rejects.toThrow(/only once/);
  });

  it.each([
    ["x,y,lon,lat\n1,2,3,4", {}, /choose with options.x and options.y/],
    ['x,y\n"1,234",2', {}, /^line 2: .* give options.decimal point or comma/],
    ['x,y,n\n1,2,a\n3,4,"open', { onInvalid() {} }, /^line 3 or later: a quoted cell is never closed/],
    ["SQLite format 3\0", {}, /GeoPackage/],
    ["%%%", {}, /line 1, column 1: expected a geometry in a known format/],
    [TABLE, { format: "svg" }, /format must be one of wkt/],
    [TABLE, { delimiter: "" }, /delimiter must be one character/],
    [TABLE, { x: 1 }, /x must be a string/],
  ])("refuses %j with %j", async (text, options, message) => {
    const error = await all(new Blob([text]), options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(GeometryError);
    expect(error.message).toMatch(message);
  });

  it("skips bad records on request", async () => {
    const text = bytesOf("POINT (1 2)\nPOINT (3\nPOINT (5 6)\n");
    await expect(all(text)).rejects.toBeInstanceOf(ParseError);
    const lines = [];
    expect(await all(text, { onInvalid: ({ line }) => lines.push(line) })).toHaveLength(2);
    expect(lines).toEqual([2]);
  });

  it("ends a loop that waits on a silent stream when it is closed, and gives no half record", async () => {
    const start = bytesOf(`${"POINT (1 2)\n".repeat(2)}POINT (3`);
    const node = new Readable({ read() {} });
    node.push(start);
    for (const stream of [node, new ReadableStream({ start: (controller) => controller.enqueue(start) })]) {
      const dataset = await openDataset(stream);
      const loop = dataset[Symbol.asyncIterator]();
      await loop.next();
      await loop.next();
      const [waiting] = await Promise.all([loop.next(), dataset.close()]);
      expect(waiting.done).toBe(true);
    }
  });

  it("lets go of an unread stream when it is closed", async () => {
    const stream = createReadStream(saved("long.wkt", "POINT (1 2)\n".repeat(50_000)));
    await (await openDataset(stream)).close();
    expect(stream.destroyed).toBe(true);
  });
});

describe("writeDataset", () => {
  const LINE = "LINESTRING (0 0, 3 4)";
  const extensions = FORMATS.filter(({ name }) => name !== "svg").flatMap(({ extensions, hexExtensions = [] }) => [
    ...extensions,
    ...hexExtensions,
  ]);

  it.each(extensions)("writes a .%s that is read back", async (extension) => {
    await writeDataset([readWKT(LINE)], path(`out.${extension}`));
    expect((await all(path(`out.${extension}`))).map(([text]) => text)).toEqual([LINE]);
  });

  it.each(["geojson", "csv", "shp"])("writes an ArrayBuffer to %s as it does other bytes", async (extension) => {
    const said = [];
    const feature = { geometry: point([1, 2]), properties: { photo: Uint8Array.of(0xab, 0xcd).buffer } };
    await writeDataset([feature], path(`photo.${extension}`), { onLoss: (message) => said.push(message) });
    expect(await all(path(`photo.${extension}`))).toEqual([["POINT (1 2)", { photo: "ABCD" }]]);
    expect(said).toContainEqual(expect.stringContaining("in hex"));
  });

  it("writes bytes, or hex for a .hex file", async () => {
    for (const name of ["p.wkb", "p.hex"]) await writeDataset([point([1, 2])], path(name));
    expect([readFileSync(path("p.wkb")).length, readFileSync(path("p.hex")).length]).toEqual([21, 43]);
  });

  it("copies a dataset to a Node stream, and onto itself", async () => {
    const source = saved("same.csv", TABLE);
    await writeDataset(await openDataset(source), createWriteStream(path("copy")), { format: "csv" });
    await writeDataset(await openDataset(source), source);
    for (const name of [source, path("copy")])
      expect(readFileSync(name, "utf8")).toBe("WKT,Name\nPOINT (7.25 50.5),Café\n");
  });

  it("leaves the old file whole on a failure, or skips the feature on request", async () => {
    const [target, features] = [saved("kept.csv", "old"), [point([1, 2]), readWKT(LINE)]];
    await expect(writeDataset(features, target, { xy: true })).rejects.toThrow(
      /^feature 1: options.xy takes only points/,
    );
    expect(readFileSync(target, "utf8")).toBe("old");
    expect(readdirSync(path(".")).filter((name) => name.endsWith(".tmp"))).toEqual([]);
    const codes = [];
    await writeDataset(features, target, { xy: true, onInvalid: ({ code }) => codes.push(code) });
    expect([readFileSync(target, "utf8"), codes]).toEqual(["x,y\n1,2\n", ["WRONG_TYPE"]]);
  });

  it("passes on a live source's first feature before the next has come", async () => {
    const stream = new PassThrough();
    const heard = once(stream, "data");
    async function* live() {
      yield point([1, 2]);
      await heard;
    }
    await writeDataset(live(), stream, { format: "wkt" });
    expect(String(await heard)).toBe("POINT (1 2)\n");
  });

  it.each([
    [new Error("gone"), /gone/],
    [undefined, /closed before all was written/],
  ])("fails if its stream is destroyed in the middle of a write, with %s", async (cause, message) => {
    const stream = new Writable({ write: () => stream.destroy(cause) });
    await expect(writeDataset([point([1, 2])], stream, { format: "wkt" })).rejects.toThrow(message);
  });

  it("passes on a stream's failure, and aborts a stream on its own", async () => {
    const full = new Writable({ write: (_chunk, _encoding, done) => done(new Error("full")) });
    await expect(writeDataset([point([1, 2])], full, { format: "wkt" })).rejects.toThrow("full");
    const { readable, writable } = new TransformStream();
    await expect(writeDataset([7], writable, { format: "wkt" })).rejects.toThrow(/feature 0/);
    await expect(readable.getReader().read()).rejects.toThrow(/feature 0/);
  });

  it.each([
    ["a.dxf", {}, /\.dxf is not a format that can be written: choose one with options.format/],
    ["a.twkb", { decimals: 8 }, /options.decimals 8 is out of range for twkb/],
    ["a.wkb", { decimals: 1 }, /WKB has no decimals/],
  ])("refuses %s with %j", async (name, options, message) => {
    await expect(writeDataset([], path(name), options)).rejects.toThrow(message);
    expect(existsSync(path(name))).toBe(false);
  });
});

it.runIf(existsSync("/dev/fd"))("no file stays open, however reading or writing ends", async () => {
  const long = saved("long.csv", `x,y\n${"1,2\n".repeat(40_000)}oops\n`);
  const openFiles = () => readdirSync("/dev/fd").length;
  const before = openFiles();
  const dataset = await openDataset(long);
  expect(openFiles()).toBe(before);
  for await (const _ of dataset) break;
  expect(openFiles()).toBe(before);
  await dataset[Symbol.asyncIterator]().next();
  expect(openFiles()).toBe(before + 1);
  await dataset.close();
  await expect(openDataset(long, { x: "none" })).rejects.toThrow(/no column/);
  await expect(writeDataset(dataset, path("failed.csv"))).rejects.toThrow(/line 40002/);
  expect(openFiles()).toBe(before);
});
