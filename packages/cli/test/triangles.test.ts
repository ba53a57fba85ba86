import { readFeatures } from "@planimeter/io";
import { expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter } = workspace();
const WELLS =
  "WKT,name,field\nPOINT (1 1),a,north\n,lost,north\nPOINT (5 1),b,north\nPOINT (1 1),c,north\nPOINT (1 7),d,north\n";
const PLOTS = 'WKT,name\n"POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))",a\n"POLYGON ((4 0, 6 0, 4 2, 4 0))",b\n';

/** The properties and the area of each feature that a command writes. */
function written(args, input) {
  const { status, out, err } = planimeter([...args, "--to", "geojson"], input);
  expect(status, err).toBe(0);
  return readFeatures(out).map(({ properties, geometry }) => `${Object.values(properties)}: ${geometry?.area}`);
}

it("gives each cell the properties of its site, past a feature with no geometry and a repeated site", () =>
  expect(written(["voronoi-polygons", "--extent", "0,0,10,2"], WELLS)).toEqual([
    "a,north: 6",
    "lost,north: undefined",
    "b,north: 14",
    "c,north: 6",
    "d,north: 0",
  ]));

it("gives a ring one cell for each corner", () =>
  expect(
    written(["voronoi-polygons"], PLOTS)
      .map(([name]) => name)
      .join(""),
  ).toBe("aaaabbb"));

it.each([[["delaunay-triangles"]], [["concave-hull", "--ratio", "0.5"]]])(
  "%j takes points together, and says what that drops",
  (args) => {
    expect(written(args, WELLS)).toEqual(["lost,north: undefined", "north: 12"]);
    expect(planimeter(args, WELLS).err).toMatch(/only the properties on which they agree/);
  },
);

it("takes other features one by one, unless it is told otherwise", () => {
  for (const name of ["triangulate", "delaunay-triangles"])
    expect(written([name], PLOTS)).toEqual(["a: 2", "a: 2", "b: 2"]);
  expect(written(["concave-hull", "--ratio", "1"], PLOTS)).toEqual(["a: 4", "b: 2"]);
  expect(written(["concave-hull", "--ratio", "1", "--together"], PLOTS)).toEqual([": 10"]);
});

it.each([
  [["concave-hull", "--ratio", "3"], /from 0 to 1/],
  [["voronoi-polygons", "--extent", "0,0,0,5"], /some area/],
  [["triangulate"], /takes polygons, found a Point/],
])("refuses %j", (args, message) => {
  const { status, err } = planimeter(args, WELLS);
  expect([status > 0, err]).toEqual([true, expect.stringMatching(message)]);
});
