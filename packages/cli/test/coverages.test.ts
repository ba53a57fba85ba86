import { expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter } = workspace();
const PLOTS = `WKT,owner
"POLYGON ((0 0, 6 0, 6 2, 0 2, 0 0))",mill
,unknown
"POLYGON ((5 0, 9 0, 9 2, 5 2, 5 0))",farm
"POLYGON ((20 0, 21 0, 21 1, 20 0))",well
`;

it("writes the faults with their features' properties, and exits with 1", () => {
  const { status, out, err } = planimeter(["validate-coverage"], PLOTS);
  expect(out).toMatch(/^WKT,owner\n"LINESTRING.*",mill\n"LINESTRING.*",farm\n$/);
  expect([status, err]).toEqual([1, expect.stringContaining("faults in 2 features")]);
});

it("cleans and simplifies every feature in its place, with or without a geometry", () => {
  const { out } = planimeter(["simplify-coverage", "--tolerance", "0.1"], planimeter(["clean-coverage"], PLOTS).out);
  expect(out.split("\n").slice(1, 3)).toEqual(['"POLYGON ((0 0, 5 0, 5 2, 0 2, 0 0))",mill', ",unknown"]);
  expect(out).toMatch(/farm\n.*well\n$/);
});

it("names the features that overlap too much to simplify, and a row that is no polygon", () => {
  expect(planimeter(["simplify-coverage", "--tolerance", "0.1"], PLOTS)).toMatchObject({
    status: 1,
    err: expect.stringContaining("polygons 0 and 2 overlap"),
  });
  expect(planimeter(["clean-coverage"], `${PLOTS}POINT (1 1),post\n`).err).toMatch(/6.*this is a Point/);
});
