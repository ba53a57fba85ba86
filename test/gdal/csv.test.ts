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

it.each(["COMMA", "SEMICOLON", "TAB"])("we read GDAL's CSV with %s", (separator) => {
  ogr2ogr(
    "-f",
    "CSV",
    `${separator}.csv`,
    file("in.geojson", FEATURES),
    "-lco",
    "GEOMETRY=AS_WKT",
    "-lco",
    `SEPARATOR=${separator}`,
  );
  expect(essentials(planimeter(["convert", `${separator}.csv`, "--to", "geojson"]).out)).toEqual(essentials(FEATURES));
});

it("we read GDAL's X and Y columns", () => {
  ogr2ogr("-f", "CSV", "xy.csv", file("in.geojson", FEATURES), "-lco", "GEOMETRY=AS_XY", "-limit", "1");
  expect(essentials(planimeter(["convert", "xy.csv", "--to", "geojson"]).out)).toEqual(
    essentials(FEATURES).slice(0, 1),
  );
});
