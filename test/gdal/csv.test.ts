import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter, file, path } = workspace();
const ogr2ogr = (...args) => execFileSync("ogr2ogr", args, { cwd: path("."), encoding: "utf8" });
const essentials = (text) => JSON.parse(text).features.map(({ geometry, properties }) => [geometry, properties.name]);

const FEATURES = JSON.stringify({
  type: "FeatureCollection",
  features: [
    {
      type: "Feature",
      properties: { name: 'Café "Noord", 1' },
      geometry: { type: "Point", coordinates: [4.5, 52.25] },
    },
    {
      type: "Feature",
      properties: { name: "two\nlines" },
      geometry: {
        type: "LineString",
        coordinates: [
          [0, 0, 1],
          [3, 4, 2],
        ],
      },
    },
  ],
});

it.each(["csv", "tsv"])("GDAL reads our %s", (extension) => {
  planimeter(["convert", "-o", `ours.${extension}`], FEATURES);
  expect(essentials(ogr2ogr("-f", "GeoJSON", "/vsistdout/", `ours.${extension}`))).toEqual(essentials(FEATURES));
});

let files = 0;
/** What we read from the table that GDAL writes with these layer options. */
function throughGDAL(features, options) {
  const name = `gdal-${files++}.csv`;
  ogr2ogr("-f", "CSV", name, file("in.geojson", features), ...options.split(" ").flatMap((each) => ["-lco", each]));
  const { out, err } = planimeter(["convert", name, "--to", "geojson"]);
  expect(err).toBe("");
  return essentials(out);
}

it.each([
  "SEPARATOR=COMMA",
  "SEPARATOR=SEMICOLON",
  "SEPARATOR=TAB",
  "SEPARATOR=SPACE",
  "LINEFORMAT=CRLF",
  "WRITE_BOM=YES",
  "STRING_QUOTING=IF_NEEDED",
  "STRING_QUOTING=ALWAYS",
  "CREATE_CSVT=YES GEOMETRY_NAME=outline",
  "SEPARATOR=SPACE STRING_QUOTING=ALWAYS LINEFORMAT=CRLF WRITE_BOM=YES",
])("we read GDAL's WKT column with %s", (options) => {
  expect(throughGDAL(FEATURES, `GEOMETRY=AS_WKT ${options}`)).toEqual(essentials(FEATURES));
});

const collectionOf = (geometry, properties) =>
  JSON.stringify({ type: "FeatureCollection", features: [{ type: "Feature", properties, geometry }] });

it.each([
  ["GEOMETRY=AS_XY", [4.5, 52.25]],
  ["GEOMETRY=AS_YX", [4.5, 52.25]],
  ["GEOMETRY=AS_XYZ", [4.5, 52.25, -3]],
  ["GEOMETRY=AS_XYZ SEPARATOR=SPACE", [4.5, 52.25, -3]],
  ["GEOMETRY=AS_YX SEPARATOR=SEMICOLON STRING_QUOTING=ALWAYS WRITE_BOM=YES", [4.5, 52.25]],
])("we read GDAL's points with %s", (options, coordinates) => {
  const features = collectionOf({ type: "Point", coordinates }, { name: "Café Noord, 1" });
  expect(throughGDAL(features, options)).toEqual(essentials(features));
});

it.each(["GEOMETRY=AS_WKT", "GEOMETRY=AS_XY", "GEOMETRY=AS_WKT SEPARATOR=SPACE", "GEOMETRY=AS_YX SEPARATOR=SPACE"])(
  "we read GDAL's table of geometry alone with %s",
  (options) => {
    const features = collectionOf({ type: "Point", coordinates: [4.5, 52.25] }, {});
    expect(throughGDAL(features, options)).toEqual(essentials(features));
  },
);

it("we refuse the table that GDAL writes by default, which has no geometry", () => {
  ogr2ogr("-f", "CSV", "bare.csv", file("in.geojson", FEATURES));
  expect(planimeter(["convert", "bare.csv"])).toMatchObject({ status: 1, err: expect.stringMatching(/found "name"/) });
});

it("GDAL reads our columns of coordinates", () => {
  const features = collectionOf({ type: "Point", coordinates: [4.5, 52.25, -3] }, { name: "a" });
  planimeter(["convert", "--xy", "-o", "xyz.csv"], features);
  const names = [..."xyz"].flatMap((axis) => ["-oo", `${axis.toUpperCase()}_POSSIBLE_NAMES=${axis}`]);
  expect(essentials(ogr2ogr("-f", "GeoJSON", "/vsistdout/", "xyz.csv", ...names))).toEqual(essentials(features));
});
