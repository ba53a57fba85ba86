import { expect, it } from "vitest";
import { workspace } from "#support/command";
import { ntv2 } from "#support/ntv2";

const { planimeter, file } = workspace();
const reproject = (...args) => planimeter(["reproject", ...args, "--decimals", "4"]);

const PRJ =
  'GEOGCS["GCS_ETRS_1989",DATUM["D_ETRS_1989",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';

it.each(["utf8", "utf16le"])("gives the result the code of a .prj file in %s", (encoding) => {
  const prj = file(`${encoding}.prj`, Buffer.from(`\uFEFF${PRJ}\r\n`, encoding));
  expect(reproject("SRID=4326;POINT (5 52)", "--crs", prj).out).toBe("SRID=4258;POINT (5 52)\n");
});

it("loads a grid from --grid, or from the path in a PROJ string", () => {
  const grid = file("shift.gsb", ntv2([{ box: [-4, 50, 0, 54], step: 2, shift: () => [36, 72] }]));
  for (const args of [["4277", "--grid", grid], [`+proj=longlat +ellps=airy +nadgrids=${grid}`]]) {
    expect(reproject("POINT (-1 51)", "--crs", "4326", "--from-crs", ...args).out).toBe(
      "SRID=4326;POINT (-0.99 51.02)\n",
    );
  }
});

it.each([
  ["+proj=longlat +ellps=airy +nadgrids=lost.gsb", /lost\.gsb.*--grid/],
  ["4610", /Xian 1980.*--allow-unknown-shift/],
  ["lost.prj", /cannot read lost\.prj/],
])("refuses %s on standard error alone", (crs, message) => {
  const result = reproject("SRID=4326;POINT (110 30)", "--crs", crs);
  expect(result).toMatchObject({ status: 1, out: "", err: expect.stringMatching(message) });
});

it("goes on without a shift if asked to", () => {
  expect(reproject("SRID=4326;POINT (110 30)", "--crs", "4610", "--allow-unknown-shift").out).toBe(
    "SRID=4610;POINT (110 30)\n",
  );
});

it("says how to name the system of input that has none, or the wrong one", () => {
  expect(reproject("POINT (7 50)", "--crs", "3857").err).toContain("has no SRID: give its system with --from-crs");
  const mislabelled = file("grid.geojson", '{"type":"Point","coordinates":[356670,5540547]}');
  expect(reproject(mislabelled, "--crs", "3857").err).toContain("give them their own SRID");
});
