// Every option of GDAL's GML driver that changes a file's structure. Needs ogr2ogr on the PATH.
import { readFeatures, readWKT, writeFeatures } from "@planimeter/io";
import { expect, test } from "vitest";
import { convertByGDAL } from "./ogr.js";

// The flat line has six numbers, as has the one with Z, so only the stated dimension tells them apart.
const SHAPES = [
  "POINT (4.25 50.5)",
  "LINESTRING (1 42, 3 44, 5 46)",
  "LINESTRING Z (1 42 3, 4 45 6)",
  "POLYGON ((0 40, 9 40, 9 49, 0 40), (5 41, 7 42, 7 41, 5 41))",
  "MULTIPOINT ((1 42), (3 44))",
  "MULTILINESTRING Z ((1 42 7, 3 44 8), (5 46 9, 7 48 9))",
  "MULTIPOLYGON (((0 40, 1 40, 1 41, 0 40)), ((5 40, 6 40, 6 41, 5 40)))",
  "GEOMETRYCOLLECTION (POINT (1 42), LINESTRING (1 42, 3 44))",
];

const featuresIn = (srid) =>
  [...SHAPES, null].map((wkt, i) => ({
    geometry: wkt && readWKT(wkt).withSRID(srid),
    properties: { kind: `<é> ${i}` },
  }));
const rowsOf = (features) =>
  features.map(({ geometry, properties }) => [String(geometry), geometry?.srid, properties.kind]);

function writtenByGDAL(features, options) {
  const text = writeFeatures(features, { format: "geojson" });
  return readFeatures(convertByGDAL(text, "geojson", "gml", ["-f", "GML", ...options]));
}

const creation = (options) => options.split(" ").flatMap((option) => ["-dsco", option]);

const IN_ANY_VERSION = [
  "XSISCHEMA=OFF",
  "XSISCHEMAURI=urn:example:schema",
  "PREFIX=app TARGET_NAMESPACE=urn:example:app",
  "STRIP_PREFIX=YES",
  "SPACE_INDENTATION=NO",
  "NAME=Sites DESCRIPTION=All",
];
const IN_VERSION_3 = [
  "GML_FEATURE_COLLECTION=YES",
  "GML3_LONGSRS=NO",
  ...["SHORT", "OGC_URN", "OGC_URL"].map((form) => `SRSNAME_FORMAT=${form}`),
  "WRITE_FEATURE_BOUNDED_BY=NO",
  "SRSDIMENSION_LOC=GEOMETRY",
  "SRSDIMENSION_LOC=GEOMETRY,POSLIST",
];

test.each([
  ...["GML2", "GML3", "GML3Deegree", "GML3.2"].map((format) => `FORMAT=${format}`),
  ...["GML2", "GML3.2"].flatMap((format) => IN_ANY_VERSION.map((option) => `FORMAT=${format} ${option}`)),
  ...["GML3", "GML3.2"].flatMap((format) => IN_VERSION_3.map((option) => `FORMAT=${format} ${option}`)),
  "GML_ID=sites",
])("we read GDAL's GML with %s", (options) => {
  expect(rowsOf(writtenByGDAL(featuresIn(4326), creation(options)))).toEqual(rowsOf(featuresIn(4326)));
});

test.each(["FORMAT=GML3.2", "WRITE_FEATURE_BOUNDED_BY=NO", "PREFIX=app TARGET_NAMESPACE=urn:example:app"])(
  "GDAL's flat lines in a system of three axes stay flat with %s",
  (options) => expect(rowsOf(writtenByGDAL(featuresIn(4979), creation(options)))).toEqual(rowsOf(featuresIn(4979))),
);

test("XSISCHEMA=INTERNAL makes a file with two roots, which is not XML", () => {
  expect(() => writtenByGDAL(featuresIn(4326), creation("XSISCHEMA=INTERNAL"))).toThrow(
    /expected the end of the document/,
  );
});

test.each(["Point", "member", "clubMember"])("we read a layer called %s", (name) => {
  expect(rowsOf(writtenByGDAL(featuresIn(4326), ["-nln", name]))).toEqual(rowsOf(featuresIn(4326)));
});

test.each([4979, 2326, 5555, 5845])("GDAL reads our axes in EPSG:%i", (srid) => {
  const gml = writeFeatures(featuresIn(srid).slice(1, 3), { format: "gml" });
  const read = readFeatures(convertByGDAL(gml, "gml", "geojson", ["-f", "GeoJSON", "-dim", "XY"]));
  expect(read.map(({ geometry }) => String(geometry))).toEqual([SHAPES[1], "LINESTRING (1 42, 4 45)"]);
});
