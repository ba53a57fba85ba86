import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter, file, path } = workspace();
const TOWNS = "name,lon,lat\nÅby,16.25,58.5\nØst,10,60\n";
const SITE =
  'PROJCS["Site",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",1000],PARAMETER["False_Northing",2000],PARAMETER["Central_Meridian",7.25],PARAMETER["Scale_Factor",1],PARAMETER["Latitude_Of_Origin",50.5],UNIT["Meter",1]]';

it("summarises a dataset, and gives its features on request", () => {
  planimeter(["convert", "-o", "towns.shp"], TOWNS);
  expect(planimeter(["info", "towns.shp"]).out).toBe(`format    shp

layer     towns
count     2
geometry  Point (2)
system    EPSG:4326, WGS 84
extent    10 58.5 16.25 60
fields    name: text (4)
`);
  expect(JSON.parse(planimeter(["info", "towns.shp", "--each", "--json"]).out)).toHaveLength(2);
  expect(JSON.parse(planimeter(["info", "--summary", "--json"], TOWNS).out)).toMatchObject({
    format: "csv",
    layers: [{ count: 2, fields: [{ name: "name", type: "text" }] }],
  });
});

it("summarises each layer of a folder, and asks for one to convert", () => {
  for (const name of ["a", "b"]) planimeter(["convert", "-o", `${name}.shp`], TOWNS);
  expect(planimeter(["info", "."]).out).toMatch(/layer +a\ncount +2[\s\S]*layer +b\ncount +2/);
  expect(planimeter(["convert", "."])).toMatchObject({ status: 1, err: expect.stringMatching(/--layer: "a", "b"/) });
});

it("pipes a shapefile as a zip, and filters one to GeoJSON", () => {
  const { bytes } = planimeter(["convert", "--to", "shp"], TOWNS);
  const { features } = JSON.parse(planimeter(["filter", "--intersects", "POINT (10 60)"], bytes).out);
  expect(features.map(({ properties }) => properties)).toEqual([{ name: "Øst" }]);
});

it("reprojects to and from a system with no code, and says where that is lost", () => {
  planimeter(["reproject", "SRID=4326;POINT (7.25 50.5)", "--crs", file("grid.prj", SITE), "-o", "site.shp"]);
  expect(readFileSync(path("site.prj"), "utf8")).toBe(SITE);
  expect(planimeter(["convert", "site.shp", "--decimals", "3"])).toMatchObject({
    out: "POINT (1000 2000)\n",
    err: expect.stringMatching(/no EPSG code, so it is left out/),
  });
  expect(planimeter(["reproject", "site.shp", "--crs", "4326", "--decimals", "7"])).toMatchObject({
    out: "SRID=4326;POINT (7.25 50.5)\n",
    err: expect.not.stringMatching(/EPSG/),
  });
});
