// What a worker's thread keeps from one part to the next.
import { readFileSync, rmSync } from "node:fs";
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
