// Tables of vertices, tables with no geometry, and what writing a table keeps.
import { point } from "@planimeter/core";
import { writeDataset } from "@planimeter/files";
import { sourceOf, startReading } from "@planimeter/files/internal";
import { describe, expect, it } from "vitest";
import { readTable } from "#support/tables";

async function written(features, options = {}) {
  const { readable, writable } = new TransformStream();
  const [text, notes] = [new Response(readable).text(), []];
  await writeDataset(features, writable, { format: "csv", onLoss: (note) => notes.push(note), ...options });
  return { text: await text, notes };
}

describe("orderBy", () => {
  const byOrder = { lineId: "id", orderBy: "n" };

  it("gathers lines that are interleaved and shuffled, in numeric order", async () => {
    const { shapes, features, notes } = await readTable(
      "id,n,x,y\n07,10,3,0\n7,2,6,6\n07,9,2,0\n7,1,5,5\n07,-1,1,0",
      byOrder,
    );
    expect(shapes).toEqual(["LINESTRING (1 0, 2 0, 3 0)", "LINESTRING (5 5, 6 6)"]);
    const n = ["-1", "9", "10"];
    expect([features[0].properties, notes]).toEqual([{ id: "07", n, coordinateProperties: { n } }, []]);
  });

  it("orders clock times within the day that a column of dates gives", async () => {
    const night = (first, second) => `id,date,n,x,y\na,${second},00:01,2,0\na,${first},23:59,1,0`;
    for (const text of [night("2025-05-31", "2025-06-01"), night("20250531", "20250601")]) {
      expect(await readTable(text, byOrder)).toMatchObject({ shapes: ["LINESTRING (1 0, 2 0)"], notes: [] });
    }
    expect((await readTable(night("5/6/25", "6/6/25"), byOrder)).notes).toEqual([expect.stringMatching(/ISO dates/)]);
  });

  it.each([
    ["10,5", "9,75"],
    ["2024-03-01T09:30:00Z", "2024-03-01T10:00:00+01:00"],
    ["2024-10-01", "2024-09-30 23:59"],
    ["24:10:00", "9:05:00"],
  ])("puts %s after %s", async (later, earlier) => {
    const { shapes } = await readTable(`n;x;y\n${later};2;0\n${earlier};1;0`, { orderBy: "n" });
    expect(shapes).toEqual(["LINESTRING (1 0, 2 0)"]);
  });

  it("takes a measure", async () => {
    expect((await readTable("x,y,m\n2,0,8\n1,0,4", { orderBy: "M" })).shapes).toEqual(["LINESTRING M (1 0 4, 2 0 8)"]);
  });

  it("keeps rows with the same number, and says so once", async () => {
    const { shapes, notes } = await readTable("id,n,x,y\na,2,3,0\na,1,1,0\na,1,2,0\nb,1,0,0\nb,1,1,1", byOrder);
    expect(shapes[0]).toBe("LINESTRING (1 0, 2 0, 3 0)");
    expect(notes).toEqual([expect.stringMatching(/lines 3 and 4 have the same "n"/)]);
  });

  it("refuses what has no order", async () => {
    await expect(readTable("id,n,x,y\na,1,0,0\na,,1,1", byOrder)).rejects.toThrow(
      /line 3: expected a number in column "n"/,
    );
    await expect(readTable("id,x,y\na,0,0", byOrder)).rejects.toThrow(/there is no column "n"/);
  });

  it("finds the shell among shuffled rings, and has a value for each closing vertex", async () => {
    const rows = "r,n,x,y\nh,2,2,1\ns,3,0,9\nh,1,1,1\ns,1,0,0\nh,3,1,2\ns,2,9,0";
    const { shapes, features } = await readTable(rows, { ringId: "r", orderBy: "n" });
    expect(shapes).toEqual(["POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))"]);
    expect(features[0].properties.coordinateProperties).toEqual({ n: [..."12311231"] });
  });

  it("is suggested where the rows of a line are apart", async () => {
    const { shapes, notes } = await readTable("id,x,y\na,0,0\na,1,1\nb,2,2\nb,3,3\na,4,4\na,5,5", { lineId: "id" });
    expect([shapes.length, notes]).toEqual([3, [expect.stringMatching(/"a" are not together.*options.orderBy/)]]);
  });
});

describe("values for each vertex", () => {
  const track = "trip,x,y,Time,hr\na,0,0,2024-03-01 09:00:00+01,\na,1,1,,131\na,2,2,2024-03-01T08:02:00Z,135";

  it("go in times and coordinateProperties", async () => {
    const [{ properties }] = (await readTable(track, { lineId: "trip" })).features;
    expect(properties.times).toEqual(["2024-03-01T09:00:00+01:00", null, "2024-03-01T08:02:00Z"]);
    expect(properties.coordinateProperties).toEqual({ hr: [null, "131", "135"] });
    expect(properties.hr).toEqual(["", "131", "135"]);
  });

  it("come back from a table as lists", async () => {
    const { features } = await readTable(track, { lineId: "trip" });
    const { text, notes } = await written(features);
    expect([(await readTable(text)).features[0].properties, notes]).toEqual([features[0].properties, []]);
  });

  it("are not seen in other text", async () => {
    const [{ properties }] = (await readTable("WKT,times,note\nPOINT (1 2),[often],[1]")).features;
    expect(properties).toEqual({ times: "[often]", note: "[1]" });
  });
});

it("closeRings reaches the WKT in a cell", async () => {
  const table = 'WKT\n"POLYGON ((0 0, 4 0, 0 4))"';
  await expect(readTable(table)).rejects.toThrow(/line 2/);
  expect((await readTable(table, { closeRings: true })).shapes).toEqual(["POLYGON ((0 0, 4 0, 0 4, 0 0))"]);
});

it("the writer says once what a table cannot keep", async () => {
  const feature = {
    geometry: point([1, 2], { srid: 27700 }),
    properties: { WKT: "a", tags: ["b"], seen: new Date(0) },
    foreignMembers: { title: "c" },
  };
  const { text, notes } = await written([feature, feature]);
  expect(text.split("\n", 2)).toEqual(["WKT,WKT_,tags,seen", 'POINT (1 2),a,"[""b""]",1970-01-01T00:00:00.000Z']);
  expect(notes).toEqual(
    [/"tags"/, /SRID/, /foreign members/, /"WKT_"/].map((pattern) => expect.stringMatching(pattern)),
  );
});

describe("a table that is read for its properties alone", () => {
  const open = async (text, keyColumns) =>
    startReading(await sourceOf(new Blob([text])), { keyColumns, nameOf: String, onLoss() {}, closeRings: false });

  it("has the same dialects and numbers, and keeps every cell as text", async () => {
    const reading = await open("Crashes, 2024\n\nRoute;MP;x;y\n007;1.234,5;1;2\n", ["route", "mp"]);
    const rows = [];
    for await (const batch of reading.batches) rows.push(...batch);
    const properties = { Route: "007", MP: "1.234,5", x: "1", y: "2" };
    expect(rows).toEqual([{ line: 4, feature: { geometry: null, properties } }]);
    expect(reading.numbersIn(["mp"])(properties.MP, "MP")).toBe(1234.5);
  });

  it("must have the columns that are asked for", async () => {
    await expect(open("route,km\nA,1\n", ["route", "mp"])).rejects.toThrow(
      'there is no column "mp", only "route", "km"',
    );
  });
});
