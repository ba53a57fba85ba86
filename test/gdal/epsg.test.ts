// The generated lists of axes, against the dataset and against GDAL. Needs ogr2ogr, sqlite3 and proj-data.
import { readFileSync } from "node:fs";
import { readFeatures } from "@planimeter/io";
import { expect, test } from "vitest";
import { axesModule } from "../../packages/build/src/epsg/axes.js";
import { query } from "../../packages/build/src/epsg/database.js";
import { convertByGDAL } from "./ogr.js";

test("the lists are those that the script makes", () => {
  const generated = new URL("../../packages/io/src/common/epsg-axes.generated.ts", import.meta.url);
  expect(readFileSync(generated, "utf8")).toBe(axesModule());
});

test("every system has its axes in GDAL's order", { timeout: 300_000 }, () => {
  const codes = query("SELECT code FROM crs_view WHERE auth_name = 'EPSG' AND type != 'vertical'").map(
    ({ code }) => code,
  );
  const member = (code) =>
    `<gml:featureMember><site><at><gml:Point srsName="urn:ogc:def:crs:EPSG::${code}"><gml:pos>1 2</gml:pos></gml:Point></at></site></gml:featureMember>`;
  const gml = `<FeatureCollection xmlns:gml="http://www.opengis.net/gml">${codes.map(member).join("\n")}</FeatureCollection>`;
  const swappedIn = (text) => readFeatures(text).flatMap(({ geometry }, i) => (geometry.x === 2 ? [codes[i]] : []));
  const byGDAL = swappedIn(convertByGDAL(gml, "gml", "geojson", ["-f", "GeoJSON"]));
  expect(byGDAL.length).toBeGreaterThan(2000);
  // GDAL 3.6 overlooks the order in a compound of a projected system, so its horizontal part stands in for it.
  const compounds = query("SELECT code, horiz_crs_code AS part FROM compound_crs WHERE auth_name = 'EPSG'");
  const parts = new Map(compounds.map(({ code, part }) => [code, part]));
  expect(swappedIn(gml)).toEqual(codes.filter((code) => byGDAL.includes(parts.get(code) ?? code)));
});
