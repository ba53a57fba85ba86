// The XML formats against GDAL, in both directions. Needs ogr2ogr on the PATH.
import { readFeatures, readWKT, writeFeatures } from "@planimeter/io";
import { expect, test } from "vitest";
import { detectXMLFormat } from "../../packages/io/src/xml-formats/detect.js";
import { readXMLFeatures } from "../../packages/io/src/xml-formats/documents.js";
import { convertByGDAL } from "./ogr.js";

function readByGDAL(features, format, layers) {
  const text = writeFeatures(features, { format });
  return readFeatures(convertByGDAL(text, format === "georss" ? "xml" : format, "geojson", ["-f", "GeoJSON"], layers));
}

function writtenByGDAL(features, format, options) {
  const text = convertByGDAL(writeFeatures(features, { format: "geojson" }), "geojson", format, options.split(" "));
  expect(detectXMLFormat(text)).toBe(format);
  return readXMLFeatures(text, format);
}

const POINT = "POINT (4.25 50.5)";
const LINE = "LINESTRING (1 42, 3 44)";
const LINES = "MULTILINESTRING ((1 42, 3 44), (5 46, 7 48))";
const SIMPLE = [POINT, LINE, "POLYGON ((0 40, 9 40, 9 49, 0 40))"];
const ALL = [
  ...SIMPLE,
  LINES,
  "POLYGON ((0 40, 9 40, 9 49, 0 40), (5 41, 7 42, 7 41, 5 41))",
  "MULTIPOINT ((1 42), (3 44))",
  "MULTIPOLYGON (((0 40, 1 40, 1 41, 0 40)), ((5 40, 6 40, 6 41, 5 40)))",
  `GEOMETRYCOLLECTION (${POINT}, ${LINE})`,
];
const WITH_Z = ["POINT Z (1 42 3)", "LINESTRING Z (1 42 3, 4 45 6)"];

const featuresOf = (shapes, srid = 4326) =>
  shapes.map((wkt, i) => ({
    geometry: readWKT(wkt).withSRID(srid),
    properties: { name: `<é> & ${i}`, kind: `k${i}` },
  }));

/** Drivers rename fields and add their own, so `names` says where `name` and `kind` went. */
function expectSame(actual, expected, names = ["name", "kind"]) {
  const rows = (features, keys) =>
    features.map(({ geometry, properties }) => [
      String(geometry),
      geometry.srid,
      ...keys.map((key) => properties[key]),
    ]);
  expect(rows(actual, names)).toEqual(rows(expected, ["name", "kind"]));
}

test.each([
  ["kml", [...ALL, ...WITH_Z], ["Name", "kind"], []],
  ["gpx", [POINT], ["name", "pm_kind"], ["waypoints"]],
  ["gpx", [LINES], ["name", "pm_kind"], ["tracks"]],
  ["georss", [...ALL.slice(0, -1), ...WITH_Z], ["title", "pm_kind"], []],
  ["gml", ALL, ["name", "kind"], []],
  ["gml", WITH_Z, ["name", "kind"], []],
])("GDAL reads our %s (%#)", (format, shapes, names, layers) => {
  expectSame(readByGDAL(featuresOf(shapes), format, layers), featuresOf(shapes), names);
});

const GPX = "-f GPX -dsco GPX_USE_EXTENSIONS=YES";
const GEORSS = "-f GeoRSS -dsco USE_EXTENSIONS=YES";
const GML_VERSIONS = ["GML2", "GML3", "GML3.2"].map((version) => `-f GML -dsco FORMAT=${version}`);

test.each([
  ["kml", "-f KML", [...ALL, ...WITH_Z]],
  ["kml", "-f LIBKML", WITH_Z],
  ["gpx", GPX, [POINT]],
  // Z on a route only: GDAL 3.6 writes no elevation for the Z of a waypoint.
  ["gpx", GPX, [WITH_Z[1]]],
  ["gpx", GPX, [LINE]],
  ["gpx", GPX, [LINES]],
  ["georss", GEORSS, SIMPLE],
  // Not GEOM_DIALECT=GML: GDAL 3.6 writes that longitude first, and reads it back swapped itself.
  ["georss", `${GEORSS} -dsco FORMAT=ATOM`, SIMPLE],
  ["georss", `${GEORSS} -dsco GEOM_DIALECT=W3C_GEO`, [POINT]],
  ...GML_VERSIONS.map((options) => ["gml", options, [...ALL, ...WITH_Z]]),
  ["gml", `${GML_VERSIONS[2]} -dsco SRSNAME_FORMAT=OGC_URL`, ALL],
])("we read GDAL's %s (%s)", (format, options, shapes) => {
  expectSame(writtenByGDAL(featuresOf(shapes), format, options), featuresOf(shapes));
});

test.each([4258, 4269, 7844, 3857, 25832, 3035, 31467, 2180])("GML in EPSG:%i has its axes in GDAL's order", (srid) => {
  const features = featuresOf([LINE], srid);
  expectSame(readByGDAL(features, "gml"), features);
  expectSame(writtenByGDAL(features, "gml", GML_VERSIONS[2]), features);
});
