// What a worker's thread keeps from one part to the next, and what all parts have alike.
import { readFileSync, rmSync } from "node:fs";
import { DuckDBInstance } from "@duckdb/node-api";
import { point } from "@planimeter/core";
import { openDataset, writeDataset } from "@planimeter/files";
import { expect, it } from "vitest";
import { workspace } from "#support/command";
import { runPart } from "../src/queue/part.js";

const { file, path } = workspace();
const ROAD = {
  type: "Feature",
  properties: { id: "A", times: [5, 6] },
  geometry: { type: "LineString", coordinates: [0, 9].map((x) => [x, 0]) },
};
const ROADS = [ROAD, { ...ROAD, geometry: null }].map((each) => JSON.stringify(each)).join("\n");
const input = path(file("rows.csv", 'id,mp,WKT\nA,3,"LINESTRING (3 -1, 3 1)"\nA,4,POINT (4 0)\n'));

async function part(line, secondKey) {
  const args = line.split(" ").map((word) => ({ ROADS: path("roads.geojsonl"), ROWS: input })[word] ?? word);
  const outcome = await runPart({ args: [...args, "-o", path("part.geojsonl")], input, secondKey });
  return { ...outcome, text: readFileSync(path("part.geojsonl"), "utf8") };
}

it.each([
  "locate ROADS ROWS --route-id id",
  "events ROADS ROWS --route-id id --at mp",
  "join ROWS ROADS",
  "filter ROWS --within-distance=2 --within-distance ROADS",
  "intersection ROWS ROADS --each",
  "split ROWS ROADS",
])("%s gives the same part and notes without its second file, until the key changes", async (line) => {
  file("roads.geojsonl", ROADS);
  const first = await part(line, line);
  expect([first.failure, first.notes[0]]).toEqual([undefined, expect.stringContaining("no geometry in 1 of 2")]);
  rmSync(path("roads.geojsonl"));
  expect(await part(line, line)).toEqual(first);
  expect((await part(line, "another")).failure).toContain("roads.geojsonl");
});

it.each([
  [
    "locate ROUTES ROWS --route-id id --within 1",
    "offset real, input_offset real, route integer, measure real, side text",
  ],
  ["join ROWS ROUTES --distance 1 --drop-unmatched", "offset real, id integer, joined_offset real"],
])("%s gives its columns the same types, whichever rows a part has", async (line, expected) => {
  const routes = [1, 2.5].map((offset, id) => ({
    ...ROAD,
    properties: { id, offset },
    geometry: { type: "LineString", coordinates: [0, 9].map((x) => [x, 10 * id]) },
  }));
  const names = { ROUTES: path(file("routes.geojsonl", routes.map((each) => JSON.stringify(each)).join("\n"))) };
  const rows = [point([3, 0]), point([4.5, 10.25]), point([0, 99])].map((geometry, i) => ({
    geometry,
    properties: { offset: i / 2 },
  }));
  await writeDataset(rows, path("rows.parquet"));
  for (const box of ["3,0,3,0", "4,10,5,11", "0,99,0,99"]) {
    const [one, output] = [path("one.parquet"), path("part.parquet")];
    await runPart({ args: ["convert", path("rows.parquet"), "--bbox", box, "-o", one], input, secondKey: "" });
    const args = line.split(" ").map((word) => ({ ...names, ROWS: one })[word] ?? word);
    expect((await runPart({ args: [...args, "-o", output], input: one, secondKey: line })).failure).toBeUndefined();
    const { fields } = await openDataset(output);
    expect(fields.map(({ name, type }) => `${name} ${type}`).join(", ")).toBe(expected);
  }
});

it("keeps the unit and the zone of a timestamp in a part that has no rows, or only whole seconds", async () => {
  const duck = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" });
  const connection = await duck.connect();
  const [table, between, output] = ["times.parquet", "between.arrow", "timed.parquet"].map((name) => path(name));
  await connection.run(`COPY (SELECT 'POINT (1 1)' AS wkt, '2024-05-01 10:00:00'::TIMESTAMP_NS AS t) TO '${table}'`);
  for (const box of ["0,0,2,2", "5,5,6,6"]) {
    await runPart({ args: ["convert", table, "--bbox", box, "-o", between], input: table, secondKey: "" });
    await runPart({ args: ["convert", between, "-o", output], input: between, secondKey: "" });
    const described = await connection.runAndReadAll(`DESCRIBE SELECT t FROM '${output}'`);
    expect(described.getRows()[0][1]).toBe("TIMESTAMP_NS");
    rmSync(output);
  }
  duck.closeSync();
});
