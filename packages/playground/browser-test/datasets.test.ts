import { readFileSync } from "node:fs";
import { writeDataset } from "@planimeter/files";
import { readWKT } from "@planimeter/io";
import { expect, test } from "vitest";
import { workspace } from "#support/command";
import { described, opened, written } from "#support/datasets";
import { FORMATS } from "../../files/src/formats/table.js";
import { drop, output, page, run, saved, usePlayground } from "./harness.js";

const LINE = "LINESTRING ZM (0 0 1 5, 3 4 2 6)";
const ROAD = { geometry: readWKT(`SRID=25832;${LINE}`), properties: { osm: 2n ** 55n + 1n, built: "1999-12-31" } };
const ROADS = described([ROAD], { layer: "roads", fields: [{ name: "built", type: "date" }] });
const SITE_GRID =
  'PROJCS["Site",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",7.25],UNIT["metre",1]]';

const { path } = workspace();
usePlayground();

/** The parts of a loose shapefile, by name. */
async function shapefile(stem: string, features, extensions = ["shp", "shx", "dbf", "prj", "cpg"]) {
  await writeDataset(features, path(`${stem}.shp`));
  return Object.fromEntries(extensions.map((each) => [`${stem}.${each}`, readFileSync(path(`${stem}.${each}`))]));
}

test("every format in the table is offered, but for loose shapefiles and SQL Server's WKT", async () => {
  const offered = await page.$$eval("#output-format option", (all) => all.map((each) => each.getAttribute("value")));
  const written = FORMATS.filter(({ loadWriter }) => loadWriter).map(({ name }) => name);
  expect([...offered, "shp", "sqlserver"].sort()).toEqual(written.sort());
});

test("each binary format opens what the last one saved, and nothing is lost", async () => {
  await run("convert", "");
  await drop(await shapefile("roads", ROADS));
  for (const format of ["parquet", "gpkg", "fgb", "arrow", "arrows", "shp.zip"]) {
    const { name, bytes } = await saved(format);
    const { features, fields } = await opened(bytes);
    expect([name, features], format).toMatchObject([`roads.${format}`, [{ properties: ROAD.properties }]]);
    expect([String(features[0].geometry), features[0].geometry.srid]).toEqual([LINE, 25832]);
    expect(fields[0]).toMatchObject({ name: "built", type: "date" });
    await drop({ [name]: bytes });
  }
  await page.selectOption("#output-format", "ewkt");
  expect(await output()).toBe(`SRID=25832;${LINE}`);
}, 300_000);

test("the other formats are saved, compressed or not, and open again", async () => {
  await run("convert", "POINT (7 8)");
  for (const [format, packing, expected] of [
    ["topojson", "", "result.topojson"],
    ["kmz", ".gz", "features.kmz"],
    ["geojson", ".gz", "features.geojson.gz"],
    ["csv", ".zip", "features.csv.zip"],
    ["wkb", "", "features.wkb"],
  ]) {
    await page.selectOption("#packing", packing);
    const { name, bytes } = await saved(format);
    expect([name, String((await opened(bytes)).features[0].geometry)]).toEqual([expected, "POINT (7 8)"]);
    await drop({ [name]: bytes });
    expect(await page.textContent("#note-a"), name).toMatch(/^Point · XY · 1 vertex/);
  }
}, 300_000);

test("a layer is chosen from a list, which goes with its file", async () => {
  const layers = page.getByLabel("Layer of A");
  await run("convert", "");
  await drop({
    ...(await shapefile("roads", ROADS)),
    ...(await shapefile("wells", [readWKT("SRID=4326;POINT (7 8)")])),
  });
  expect([await layers.locator("option").allTextContents(), await output()]).toEqual([["roads", "wells"], LINE]);
  await layers.selectOption("wells");
  expect(await output()).toBe("POINT (7 8)");
  expect((await opened((await saved("gpkg")).bytes)).layers).toEqual(["wells"]);
  await page.selectOption("#output-format", "wkt");
  await run("convert", "POINT (1 2)");
  expect([await layers.isHidden(), await output()]).toEqual([true, "POINT (1 2)"]);
}, 300_000);

test("what is missing, left out or refused is said", async () => {
  await run("convert", "");
  await drop(await shapefile("roads", ROADS, ["shp", "dbf", "shx"]));
  expect(await page.textContent("#note-a")).toMatch(/no \.prj file/);
  expect(await page.textContent("#note-result")).toMatch(/no place for properties/);
  await drop({ "a.wkt": Buffer.from(LINE), "b.wkt": Buffer.from(LINE) });
  expect(await page.textContent("#note-a.problem")).toMatch(/no \.shp file/);
  await page.selectOption("#output-format", "shp.zip");
  await run("convert", `POINT (1 2)\n${LINE}`);
  expect(await page.textContent("#note-result.problem")).toMatch(/feature 1/);
  expect(await page.isDisabled("#save")).toBe(true);
}, 300_000);

test("a system with no EPSG code is kept, and can be reprojected", async () => {
  const site = described([readWKT("POINT (0 0)")], { definition: SITE_GRID });
  await run("centroid", "");
  await drop({ "site.gpkg": (await written(site, { format: "gpkg" })).bytes });
  expect((await opened((await saved("fgb")).bytes)).definition).toBe(SITE_GRID);
  await page.selectOption("#operation", "reproject");
  await page.fill('#fields [name="to"]', "4326");
  const [{ geometry }] = (await opened((await saved("fgb")).bytes)).features;
  expect([geometry.srid, geometry.equalsExact(readWKT("POINT (7.25 0)"), 1e-9)]).toEqual([4326, true]);
}, 300_000);
