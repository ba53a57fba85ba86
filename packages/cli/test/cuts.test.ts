import { expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter } = workspace();
const feature = (name, coordinates, hr) => ({
  type: "Feature",
  properties: { name, coordinateProperties: { hr } },
  geometry: { type: "LineString", coordinates },
});
const RUNS = JSON.stringify({
  type: "FeatureCollection",
  features: [
    feature(
      "east",
      [
        [0, 0],
        [4, 0],
      ],
      [100, 140],
    ),
    feature(
      "north",
      [
        [1, -1],
        [1, 3],
      ],
      [60, 100],
    ),
  ],
});

it.each([
  [
    ["split", "-", "POINT (3 0)"],
    ["east 100,130", "east 130,140", "north 60,100"],
  ],
  [["node-lines"], ["east 100,110", "east 110,140", "north 60,70", "north 70,100"]],
  [["clip", "--bbox", "2,-1,3,1"], ["east 120,130"]],
  [
    ["snap", "-", "POINT (3 0.1)", "--tolerance", "0.5"],
    ["east 100,130,140", "north 60,100"],
  ],
  [["shared-paths", "-", "LINESTRING (1 2, 1 1)"], ["north 80,90"]],
])("%j keeps properties, and the values of vertices", (args, expected) => {
  const { status, out, err } = planimeter([...args, "--to", "geojson"], RUNS);
  const reminder =
    "planimeter: the input is longitude and latitude, so lengths are in degrees; reproject it to work in metres\n";
  expect([status, err]).toEqual([0, args.includes("--tolerance") ? reminder : ""]);
  const summary = ({ properties }) => `${properties.name} ${properties.coordinateProperties.hr}`;
  expect(JSON.parse(out).features.map(summary)).toEqual(expected);
});

it("largest-empty-circle gives a circle for each feature of a boundary", () => {
  const { out } = planimeter(["largest-empty-circle", "POINT (0 3)", "--boundary", "-", "--to", "geojson"], RUNS);
  const found = JSON.parse(out).features.map(({ properties: { name, radius } }) => [name, radius]);
  expect(found).toEqual([
    ["east", 5],
    ["north", expect.closeTo(Math.sqrt(17), 12)],
  ]);
});

it("clip refuses a box whose sides are the wrong way round", () => {
  expect(planimeter(["clip", "POINT (0 0)", "--bbox", "170,0,-170,1"]).status).toBe(2);
});
