import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { BIN, workspace } from "#support/command";

const { planimeter, file, path } = workspace();
const GOOD = "POINT (1 2)\nLINESTRING (0 0, 3 4)\n";
const BAD = "POINT (1 2)\nPOINT (3\nPOINT (5 6)\n";

it.each([
  "wkt",
  "ewkt",
  "wkb",
  "ewkb",
  "twkb",
  "hex",
  "geojson",
  "geojsonl",
  "kml",
  "gpx",
  "georss",
  "atom",
  "gml",
  "csv",
  "tsv",
])("reads back the .%s that it writes", (extension) => {
  expect(planimeter(["convert", "-o", `out.${extension}`], GOOD)).toMatchObject({ status: 0, out: "" });
  expect(planimeter(["convert", `out.${extension}`])).toMatchObject({ status: 0, out: GOOD });
});

it("stops at a bad row and leaves the old file whole", () => {
  const result = planimeter(["convert", file("bad.wkt", BAD), "-o", file("kept.wkt", "old")]);
  expect(result).toMatchObject({
    status: 1,
    err: expect.stringMatching(/bad.wkt: WKT at line 2, column 9: expected another ordinate/),
  });
  expect(readFileSync(path("kept.wkt"), "utf8")).toBe("old");
  expect(readdirSync(path(".")).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

it("reports and skips bad rows on request, whether in reading or in writing", () => {
  const { status, out, err } = planimeter(
    ["convert", "--skip-invalid", "--to", "twkb", "--decimals", "0"],
    `${BAD}POINT (NaN 1)`,
  );
  expect([status, out]).toEqual([0, "01000204\n01000A0C\n"]);
  expect(err).toMatch(/line 2[\s\S]*line 4: TWKB holds only finite[\s\S]*skipped 2 of 4 rows/);
});

it("can replace its own input", () => {
  planimeter(["convert", file("same.wkt", "point(1.26 2)"), "--decimals", "1", "-o", "same.wkt"]);
  expect(readFileSync(path("same.wkt"), "utf8")).toBe("POINT (1.3 2)\n");
});

it("ends quietly when the reader of its output goes away", async () => {
  const child = spawn(process.execPath, [BIN, "along", "LINESTRING (0 0, 1e8 0)", "--every", "1"]);
  let err = "";
  child.stderr.on("data", (text) => (err += text));
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect([(await once(child, "close"))[0], err]).toEqual([0, ""]);
});

it.each([
  [["convert", "-o", "out.dxf"], GOOD, 2, /\.dxf is not a format/],
  [["convert", "-o", "nowhere/out.wkt"], GOOD, 1, /cannot write nowhere\/out.wkt: no such file/],
  [["convert"], Buffer.from("SQLite format 3\0 and so on"), 1, /GeoPackage/],
  [["convert"], "E100AFEFD14690B3C8E202", 1, /--format twkb/],
  [["distance", "-", "-"], GOOD, 2, /only one input/],
])("%j explains itself", (args, input, status, message) => {
  expect(planimeter(args, input)).toMatchObject({ status, err: expect.stringMatching(message) });
});

it("plots layers, with the user's text as text", () => {
  const stops = file("stops.csv", "name,x,y\n<b>&,1,1");
  const { out } = planimeter([
    "plot",
    file("road.wkt", "LINESTRING (0 0, 4 0)"),
    stops,
    "--label",
    "name",
    "--every",
    "2",
  ]);
  expect(out).toMatch(/^<svg[\s\S]*road\.wkt[\s\S]*<\/svg>\n$/);
  expect(out).toContain("&lt;b&gt;&amp;");
});

it("lays a grid", () => {
  const { out } = planimeter(["grid", "--bbox", "0,0,4,2", "--cell-size", "2", "--as", "centres", "--to", "csv"]);
  expect(out).toBe("WKT,row,column\nPOINT (1 1),0,0\nPOINT (3 1),0,1\n");
});

it("has a version, and help with examples", () => {
  const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));
  expect(planimeter(["--version"]).out).toBe(`${version}\n`);
  expect(planimeter(["along", "--help"])).toMatchObject({
    status: 0,
    out: expect.stringContaining("planimeter along route.wkt --at 250"),
  });
});
