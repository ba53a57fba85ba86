// Every option of GDAL's GPX driver that changes a file's structure. Needs ogr2ogr on the PATH.
import { readFeatures, readWKT, writeFeatures } from "@planimeter/io";
import { expect, test } from "vitest";
import { convertByGDAL } from "./ogr.js";

const LINE = "LINESTRING (1 42, 3 44)";
const EXTENSIONS = "-dsco GPX_USE_EXTENSIONS=YES";

function writtenByGDAL(features, options) {
  const text = writeFeatures(features, { format: "geojson" });
  return readFeatures(convertByGDAL(text, "geojson", "gpx", ["-f", "GPX", ...options.split(" ")]));
}

function readByGDAL(features, layer) {
  const text = writeFeatures(features, { format: "gpx" });
  return readFeatures(convertByGDAL(text, "gpx", "geojson", ["-f", "GeoJSON"], [layer]));
}

test.each([
  [LINE, "-dsco LINEFORMAT=CRLF", "route"],
  [LINE, "-lco FORCE_GPX_TRACK=YES", undefined],
  ["MULTILINESTRING ((1 42, 3 44))", "-dsco LINEFORMAT=LF", undefined],
  ["MULTILINESTRING ((1 42, 3 44))", "-lco FORCE_GPX_ROUTE=YES", "route"],
])("we read GDAL's %s with %s", (wkt, options, kind) => {
  const [{ geometry, properties, gpx }] = writtenByGDAL(
    [{ geometry: readWKT(wkt), properties: { name: "é" } }],
    options,
  );
  expect([String(geometry), properties, gpx?.kind]).toEqual([LINE, { name: "é" }, kind]);
});

test.each([
  [EXTENSIONS, "ogr", "http://osgeo.org/gdal"],
  [`${EXTENSIONS} -dsco GPX_EXTENSIONS_NS=app -dsco GPX_EXTENSIONS_NS_URL=urn:example:app`, "app", "urn:example:app"],
])("extensions written with %s go back to GDAL", (options, prefix, namespace) => {
  const features = writtenByGDAL([{ geometry: readWKT("POINT (1 42)"), properties: { kind: "well" } }], options);
  expect(features[0].gpx.namespaces).toEqual({ [prefix]: namespace });
  expect(readByGDAL(features, "waypoints")[0].properties[`${prefix}_kind`]).toBe("well");
});

test.each([
  ["route_points", { route_fid: 0 }],
  ["track_points", { track_fid: 0, track_seg_id: 0 }],
])("the values of each point survive GDAL's layer %s", (layer, keys) => {
  const values = [
    { name: "Start", hdop: 1.5, link1_href: "a.jpg" },
    { name: "End", hdop: 2.5, link1_href: "b.jpg" },
  ];
  const points = values.map((own, i) => ({ geometry: readWKT(`POINT (${i} 42)`), properties: { ...keys, ...own } }));
  const features = writtenByGDAL(points, `-nln ${layer}`);
  expect(features[0].properties.coordinateProperties).toEqual({
    name: ["Start", "End"],
    hdop: ["1.5", "2.5"],
    link: ["a.jpg", "b.jpg"],
  });
  expect(readByGDAL(features, layer)).toMatchObject(values.map((properties) => ({ properties })));
});

test("GDAL finds our heart rates in Garmin's extension", () => {
  const points = readByGDAL(
    [{ geometry: readWKT(LINE), properties: { coordinateProperties: { hr: [90, 95] } } }],
    "track_points",
  );
  expect(points[1].properties.gpxtpx_TrackPointExtension).toContain("<gpxtpx:hr>95</gpxtpx:hr>");
});
