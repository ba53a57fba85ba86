// What a run loads, as V8's coverage report lists it.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { BIN, workspace } from "#support/command";
import { ROOT } from "#support/examples";

const { path } = workspace();
let runs = 0;

/** Something that the code of each part has, and no other code. */
const PARTS = {
  proj4: /\+proj=longlat \+ellps/,
  register: /^27700\|/m,
  GeographicLib: /Geodesic\.prototype\.Inverse\b/,
  topology: /function (?:relate|buffer|unionAll)\(/,
  plot: /function marksOn\(/,
  WKB: /function readWKB\(/,
  TWKB: /function readTWKB\(/,
  GeoJSON: /function readGeoJSONFeatures\(/,
  KML: /function kmlReader\(/,
  GPX: /function gpxReader\(/,
  CSV: /function findHeader\(/,
  SVG: /function writeSVG\(/,
};

function partsLoadedBy(...args) {
  const folder = path(`coverage-${runs++}`);
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: "pipe", env: { ...process.env, NODE_V8_COVERAGE: folder } });
  const { result } = JSON.parse(readFileSync(`${folder}/${readdirSync(folder)[0]}`, "utf8"));
  const files = result.map(({ url }) => url).filter((url) => /^file:.*js$/.test(url));
  const code = files.map((url) => readFileSync(fileURLToPath(url), "utf8")).join("\n");
  return Object.keys(PARTS).filter((name) => PARTS[name].test(code));
}

it.each([
  [["info", "POINT (1 2)"], []],
  [["info", "POINT (1 2)", "--geodesic"], ["GeographicLib"]],
  [
    ["convert", "docs/data/towns.csv", "--to", "geojson"],
    ["GeoJSON", "CSV"],
  ],
  [["convert", '<wpt lat="1" lon="2"/>'], ["GPX"]],
  [
    ["convert", "<Point><coordinates>1,2</coordinates></Point>", "--to", "wkb"],
    ["WKB", "TWKB", "KML"],
  ],
  [["buffer", "POINT (1 2)", "--distance", "1"], ["topology"]],
  [
    ["plot", "POINT (1 2)"],
    ["plot", "SVG"],
  ],
  [
    ["reproject", "SRID=4326;POINT (1 2)", "--crs", "3857"],
    ["proj4", "register", "GeographicLib"],
  ],
])("%j loads only %j", (args, parts) => {
  expect(partsLoadedBy(BIN, ...args)).toEqual(parts);
});

it("the library leaves proj4 until it is used, and planimeter/files each format", () => {
  expect(partsLoadedBy("--input-type=module", "-e", 'import "planimeter"')).not.toContain("proj4");
  expect(partsLoadedBy("--input-type=module", "-e", 'import "planimeter/files"')).toEqual([]);
});
