// Arcs as GDAL writes them and as it makes lines of them. Needs ogr2ogr on the PATH, and python3-gdal.
import { execFileSync } from "node:child_process";
import { distance, point } from "@planimeter/core";
import { readFeatures, readWKT } from "@planimeter/io";
import { expect, test } from "vitest";

const OPTIONS = { curves: "linearize" };
const SHAPES = [
  "CIRCULARSTRING (0 0, 1 3, 9 2, 12 -1, 11 -4)",
  "CIRCULARSTRING Z (0 0 1, 10 0 2, 0 0 3)",
  "COMPOUNDCURVE ((-5 0, 0 0), CIRCULARSTRING (0 0, 7 7, 1 -2))",
  "CURVEPOLYGON (CIRCULARSTRING (-9 0, 9 0, -9 0), COMPOUNDCURVE (CIRCULARSTRING (0 0, 2 2, 4 0), (4 0, 0 0)))",
  "MULTICURVE ((0 0, 5 5), CIRCULARSTRING (4 0, 4 4, 8 4))",
  "MULTISURFACE (CURVEPOLYGON (CIRCULARSTRING (0 0, 4 0, 4 4, 0 4, 0 0)), ((10 10, 14 12, 11 10, 10 10)))",
];
const TABLE = `WKT,n\n${SHAPES.map((shape, i) => `"${shape}",${i}\n`).join("")}`;

function fromGDAL(...flags) {
  const written = execFileSync("ogr2ogr", [...flags, "/vsistdout/", "CSV:/vsistdin/"], { input: TABLE, stdio: "pipe" });
  return readFeatures(written, OPTIONS).map(({ geometry }) => geometry);
}

test("GDAL's finest lines are within the tolerance of ours", () => {
  // ogr2ogr 3.6 leaves an arc with Z as it is, so this calls GDAL's library.
  const script = `import sys
from osgeo import ogr
for shape in sys.argv[1:]: print(ogr.CreateGeometryFromWkt(shape).GetLinearGeometry(0.25).ExportToIsoWkt())`;
  const written = execFileSync("/usr/bin/python3", ["-c", script, ...SHAPES]);
  const fine = readFeatures(written).map(({ geometry }) => geometry);
  SHAPES.forEach((shape, i) => {
    const ours = readWKT(shape, OPTIONS);
    expect([ours.type, ours.layout]).toEqual([fine[i].type, fine[i].layout]);
    expect(ours.length / fine[i].length).toBeCloseTo(1, 4);
    // No radius is over 10.
    expect(Math.max(...[...fine[i].coordinates()].map((vertex) => distance(point(vertex), ours)))).toBeLessThan(4e-4);
  });
});

test("GDAL's GML gives what the WKT does", () => {
  const read = fromGDAL("-f", "GML", "-dsco", "FORMAT=GML3.2");
  SHAPES.forEach((shape, i) => {
    const ours = readWKT(shape, OPTIONS);
    expect(read[i].type).toBe(ours.type);
    expect([read[i].length, read[i].area]).toEqual([expect.closeTo(ours.length, 3), expect.closeTo(ours.area, 3)]);
  });
});
