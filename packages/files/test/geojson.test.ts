import { openDataset } from "@planimeter/files";
import { expect, test } from "vitest";
import { workspace } from "#support/command";

const { file, path, planimeter } = workspace();

/** Longer than a stream holds back in case a `crs` follows. */
const LATE_CRS = JSON.stringify({
  features: Array(90).fill({
    type: "Feature",
    properties: { filler: "x".repeat(50_000), crs: "EPSG:3857" },
    geometry: { type: "Point", coordinates: [155_000, 463_000] },
  }),
  crs: { type: "name", properties: { name: "EPSG:28992" } },
  type: "FeatureCollection",
});

async function sridsOf(source, options = {}) {
  const srids = new Set();
  for await (const { geometry } of await openDataset(source, options)) srids.add(geometry.srid);
  return [...srids];
}

test("a crs at the end of a long file applies from its first feature", async () => {
  const utf16 = Buffer.from(`\ufeff${LATE_CRS}`, "utf16le");
  for (const source of [path(file("late.geojson", LATE_CRS)), new Blob([LATE_CRS]), utf16])
    expect(await sridsOf(source)).toEqual([28992]);
});

test("in a long stream it is an error, unless the SRID is given", async () => {
  await expect(sridsOf([Buffer.from(LATE_CRS)])).rejects.toMatchObject({ code: "SRID_MISMATCH" });
  expect(await sridsOf([Buffer.from(LATE_CRS)], { srid: 28992 })).toEqual([28992]);
});

const OPEN = '{"type":"Polygon","coordinates":[[[0,0],[4,0],[4,4]]]}';

test("the command names --close-rings, and make-valid needs no telling", () => {
  expect(planimeter(["convert", OPEN]).err).toMatch(/--close-rings closes it/);
  expect(planimeter(["convert", OPEN, "--close-rings"]).out).toBe("POLYGON ((0 0, 4 0, 4 4, 0 0))\n");
  expect(planimeter(["make-valid", "POLYGON ((0 0, 4 0, 4 4))"]).out).toBe("POLYGON ((0 0, 4 0, 4 4, 0 0))\n");
});

test("the command reads GeoSPARQL's WKT, and writes SQL Server's", () => {
  const literal = "<http://www.opengis.net/def/crs/EPSG/0/4326> POINT M (50 4 7)";
  expect(planimeter(["convert", literal, "--to", "sqlserver"]).out).toBe("POINT (4 50 NULL 7)\n");
});
