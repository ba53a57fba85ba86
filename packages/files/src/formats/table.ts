// Every format. Each is a folder beside this file, and only its detection is loaded before it is used.
import { HOLDS, isBinary, isZip, kindOfText } from "@planimeter/io/internal";
import { isTable } from "./csv/detect.js";
import type { FileFormat } from "./format.js";
import { hasShapes, isShapefile } from "./shp/detect.js";
import { isTopology } from "./topojson/detect.js";
import { isXMLOf } from "./xml/detect.js";

/** In the order in which they are listed to people, and tried in detection. */
export const FORMATS: readonly FileFormat[] = [
  {
    name: "wkt",
    aliases: { read: ["ewkt"] },
    extensions: ["wkt"],
    resembles: ({ head, text }) => !isBinary(head, undefined) && ["wkt", "blank"].includes(kindOfText(text)),
    loadReader: async () => (await import("./wkt/index.js")).read,
    loadWriter: async () => (await import("./wkt/index.js")).writer("iso"),
    holds: HOLDS.wkt,
  },
  {
    name: "ewkt",
    extensions: ["ewkt"],
    loadWriter: async () => (await import("./wkt/index.js")).writer("ewkt"),
    holds: HOLDS.ewkt,
  },
  {
    name: "sqlserver",
    extensions: [],
    loadWriter: async () => (await import("./wkt/index.js")).writer("sqlserver"),
    holds: HOLDS.sqlserver,
  },
  {
    name: "wkb",
    aliases: { read: ["ewkb"] },
    extensions: ["wkb"],
    resembles: ({ head, text }) => (isBinary(head, undefined) ? !isZip(head) : kindOfText(text) === "wkb"),
    loadReader: async () => (await import("./wkb/index.js")).read,
    loadWriter: async () => (await import("./wkb/index.js")).writer("iso"),
    isBinary: true,
    holds: HOLDS.wkb,
  },
  {
    name: "ewkb",
    extensions: ["ewkb"],
    hexExtensions: ["hex"],
    loadWriter: async () => (await import("./wkb/index.js")).writer("ewkb"),
    isBinary: true,
    holds: HOLDS.ewkb,
  },
  {
    name: "twkb",
    extensions: ["twkb"],
    trustsExtension: true,
    hasNoSignature: true,
    loadReader: async () => (await import("./twkb/index.js")).read,
    loadWriter: async () => (await import("./twkb/index.js")).write,
    isBinary: true,
    holds: HOLDS.twkb,
    decimals: [-7, 7],
  },
  {
    name: "geojson",
    aliases: { read: ["geojsonl"] },
    extensions: ["geojson", "json"],
    resembles: ({ text }) => kindOfText(text) === "geojson",
    loadReader: async () => (await import("./geojson/index.js")).read,
    loadWriter: async () => (await import("./geojson/index.js")).writeCollection,
    holds: HOLDS.geojson,
  },
  {
    name: "geojsonl",
    aliases: { write: ["ndjson"] },
    extensions: ["geojsonl", "jsonl", "ndjson"],
    loadWriter: async () => (await import("./geojson/index.js")).writeLines,
    holds: HOLDS.geojsonl,
  },
  {
    name: "topojson",
    extensions: ["topojson"],
    recognises: isTopology,
    loadReader: async () => (await import("./topojson/index.js")).read,
    loadWriter: async () => (await import("./topojson/index.js")).write,
    holds: HOLDS.topojson,
  },
  {
    name: "kml",
    aliases: { read: ["kmz"] },
    extensions: ["kml"],
    resembles: (input) => isZip(input.head) || isXMLOf(input, "kml"),
    loadReader: async () => (await import("./kml/index.js")).read,
    loadWriter: async () => (await import("./kml/index.js")).write,
    holds: HOLDS.kml,
  },
  {
    name: "kmz",
    extensions: ["kmz"],
    loadWriter: async () => (await import("./kml/index.js")).write,
    packedAs: "doc.kml",
    holds: HOLDS.kmz,
  },
  {
    name: "gpx",
    extensions: ["gpx"],
    resembles: (input) => isXMLOf(input, "gpx"),
    loadReader: async () => (await import("./gpx/index.js")).read,
    loadWriter: async () => (await import("./gpx/index.js")).write,
    holds: HOLDS.gpx,
  },
  {
    name: "georss",
    extensions: ["georss", "rss", "atom"],
    resembles: (input) => isXMLOf(input, "georss"),
    loadReader: async () => (await import("./georss/index.js")).read,
    loadWriter: async () => (await import("./georss/index.js")).write,
    holds: HOLDS.georss,
  },
  {
    name: "gml",
    extensions: ["gml"],
    resembles: (input) => isXMLOf(input, "gml"),
    loadReader: async () => (await import("./gml/index.js")).read,
    loadWriter: async () => (await import("./gml/index.js")).write,
    holds: HOLDS.gml,
  },
  {
    name: "csv",
    extensions: ["csv"],
    trustsExtension: true,
    recognises: isTable,
    loadReader: async () => (await import("./csv/reader.js")).read,
    loadWriter: async () => (await import("./csv/writer.js")).writer(","),
    holds: HOLDS.csv,
  },
  {
    name: "tsv",
    extensions: ["tsv"],
    trustsExtension: true,
    loadReader: async () => (await import("./csv/reader.js")).read,
    loadWriter: async () => (await import("./csv/writer.js")).writer("\t"),
    holds: HOLDS.tsv,
  },
  {
    name: "shp",
    aliases: { read: ["shp.zip", "shapefile"], write: ["shapefile"] },
    extensions: ["shp"],
    recognises: isShapefile,
    recognisesFolder: hasShapes,
    loadReader: async () => (await import("./shp/reader.js")).read,
    loadWriter: async () => (await import("./shp/writer.js")).write,
    isBinary: true,
    isContainer: true,
    holds: HOLDS.shp,
  },
  {
    name: "shp.zip",
    extensions: ["zip", "shz"],
    loadWriter: async () => (await import("./shp/writer.js")).writeZipped,
    isBinary: true,
    isContainer: true,
    holds: HOLDS.shp,
  },
  {
    name: "svg",
    extensions: ["svg"],
    loadWriter: async () => (await import("./svg/index.js")).write,
  },
];

/** The signatures of files that cannot be read, and what to say of each. */
export const FOREIGN_FORMATS: readonly [RegExp, string][] = [
  [/^SQLite format/, "a GeoPackage or SQLite database; export it with ogr2ogr"],
  [
    /^\xd0\xcf\x11\xe0|^PK[\s\S]*(?:\[Content_Types\]\.xml|xl\/(?:_rels|work|theme|styles|drawings|shared)|opendocument\.spreadsheet)/,
    "a spreadsheet; save it as CSV",
  ],
  [/^fgb\x03|^PAR1/, "FlatGeobuf or Parquet; convert it with ogr2ogr"],
];
